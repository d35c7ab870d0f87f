// What trees and models share: they are PMML, or SPSS's StatXML, which borrows from it.
import type { Archive } from '../model/document.js';
import type { Limits } from '../model/limits.js';
import { SpvError, within } from '../model/problem.js';
import { child, children, parseXml, type XmlElement } from './xml.js';

export interface FieldValue {
  readonly value: string;
  readonly label?: string;
  /** False for a user-missing value. */
  readonly valid: boolean;
}

export interface Field {
  /** The variable's label, or its name if it has none. */
  readonly label: string;
  readonly numeric: boolean;
  /** `categorical`, `ordinal` or `continuous`. */
  readonly level?: string;
  /** In the dictionary's order, by `valueKey`. */
  readonly values: ReadonlyMap<string, FieldValue>;
}

/** A finite number, or `undefined` for any other text. */
export function parseNumber(text: string | undefined): number | undefined {
  if (text === undefined || !/^\s*[-+]?[\d.]+(?:e[-+]?\d+)?\s*$/i.test(text)) return undefined;
  return Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** One spelling for a value, which a numeric field may give as `1` in one place and as `1.0` in another. */
export function valueKey(value: string, numeric: boolean): string {
  return numeric ? String(parseNumber(value) ?? value) : value.trimEnd();
}

/** SPSS's have at most 256 bytes. A tree repeats its labels in every node, so a huge one would multiply. */
const LONGEST_LABEL = 2000;

function readLabel(text = ''): string | undefined {
  if (text.length > LONGEST_LABEL) throw new SpvError('damaged', `a label has ${text.length} characters`);
  return text.trim() || undefined;
}

export function readField(element: XmlElement): Field {
  const { name = '', displayName, dataType, optype } = element.attributes;
  const numeric = dataType !== 'string';
  const values = children(element, 'Value').map(({ attributes }): [string, FieldValue] => {
    const value = valueKey(attributes.value ?? '', numeric);
    const valid = (attributes.property ?? 'valid') === 'valid';
    return [value, { value, label: readLabel(attributes.displayValue), valid }];
  });
  return { label: readLabel(displayName) ?? name, numeric, level: optype, values: new Map(values) };
}

/** The fields of the `DataDictionary` under `parent`, by name. An unknown name gives a field that is only that name. */
export function readFields(parent: XmlElement | undefined): (name: string | undefined) => Field {
  const fields = new Map(
    children(child(parent, 'DataDictionary'), 'DataField').map((one) => [one.attributes.name, readField(one)]),
  );
  return (name) => fields.get(name) ?? { label: name ?? '', numeric: false, values: new Map() };
}

/** The name of the field that a model predicts. */
export function findTarget(model: XmlElement): string | undefined {
  const target = children(child(model, 'MiningSchema'), 'MiningField').find(
    ({ attributes: { usageType } }) => usageType === 'predicted' || usageType === 'target',
  );
  return target?.attributes.name;
}

/** The entries of an `Array` element, which are separated by spaces and quoted if they hold one. */
export function readArray(array: XmlElement | undefined): string[] {
  const entries = array?.text.matchAll(/"((?:[^"\\]|\\.)*)"|\S+/g) ?? [];
  return Array.from(entries, ([entry, quoted]) => quoted?.replaceAll('\\"', '"') ?? entry);
}

/** The name of the member that a child such as `path` of a structure element names. */
export function memberName(element: XmlElement, path: string): string | undefined {
  return child(element, path)?.text.trim() || undefined;
}

export function parseMember(archive: Archive, member: string, limits: Limits): XmlElement {
  return within({ member }, () => parseXml(archive.read(member), limits));
}
