// A chart's data: in its binary member, in rows inside the XML, or in a CSV member.
import type { Variable } from '../../model/chart.js';
import type { Datum } from '../../model/data-frame.js';
import { checkLimit, type Limits } from '../../model/limits.js';
import { SpvError } from '../../model/problem.js';
import { isMissing, parseDatum } from '../legacy/formats.js';
import { parseTime } from '../legacy/times.js';
import { children, type XmlElement } from '../xml.js';

export type Columns = ReadonlyMap<string, readonly Datum[]>;

/** What C libraries print for the result of a division by zero, which SPSS then stores as a string. */
const NOT_A_NUMBER = /^(?:[-+]?(?:1[.,]#\w+|nan(?:\(\w*\))?|inf(?:inity)?)|\.)?$/i;

/** Strings lose their padding, or in a scale variable become numbers. Numbers that cannot be drawn become missing. */
export function cleanColumn(
  values: readonly Datum[],
  { categorical, format }: Pick<Variable, 'categorical' | 'format'>,
): Datum[] {
  const toNumber = (text: string): Datum =>
    NOT_A_NUMBER.test(text.trim()) ? null : ((format.time && parseTime(text, format.time)) ?? parseDatum(text));
  return values.map((stored) => {
    const value = typeof stored === 'string' && !categorical ? toNumber(stored) : stored;
    if (typeof value === 'string') return value.trimEnd();
    return value === null || !Number.isFinite(value) || isMissing(value) ? null : value;
  });
}

function toColumns(names: readonly string[], rows: readonly string[][], isText: (i: number) => boolean): Columns {
  const number = (text: string): Datum => (text.trim() === '' ? null : Number(text));
  return new Map(names.map((name, i) => [name, rows.map((row) => (isText(i) ? row[i]! : number(row[i]!)))]));
}

/** Returns `undefined` if the rows do not match the names, as when a string holds the separator. */
export function readEmbedded(source: XmlElement, limits: Limits): Columns | undefined {
  let count = 0;
  const fieldsOf = ({ text }: XmlElement): string[] => {
    const fields = text.split(';', Math.min(limits.records + 1, 2 ** 31));
    checkLimit(limits, 'records', (count += fields.length), "values in the chart's data");
    return fields;
  };
  const [names] = children(source, 'names').map(fieldsOf);
  const [types = []] = children(source, 'types').map(fieldsOf);
  const rows = children(source, 'row').map(fieldsOf);
  if (!names || rows.some((row) => row.length !== names.length)) return undefined;
  const holdsText = (i: number): boolean => (types[i] ? types[i] === 'string' : hasText(rows, i));
  return toColumns(names, rows, holdsText);
}

function hasText(rows: readonly string[][], column: number): boolean {
  return rows.some((row) => row[column]!.trim() !== '' && typeof parseDatum(row[column]!) === 'string');
}

function splitCsv(text: string, limits: Limits): string[][] {
  let count = 0;
  const rows: string[][] = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"([^"]*(?:""[^"]*)*)"|([^,\r\n]*))(,|\r\n?|\n|$)/gy)) {
    checkLimit(limits, 'records', ++count, "values in the chart's data");
    rows.at(-1)!.push(quoted?.replaceAll('""', '"') ?? plain!);
    if (end === '') break;
    if (end !== ',') rows.push([]);
  }
  return rows.filter((row) => row.length > 1 || row[0]);
}

/** The first line names the columns. */
export function readCsv(bytes: Uint8Array, limits: Limits): Columns {
  const [names = [], ...rows] = splitCsv(new TextDecoder().decode(bytes), limits);
  const uneven = rows.findIndex((row) => row.length !== names.length);
  if (uneven >= 0) throw new SpvError('damaged', `row ${uneven + 1} of the data does not have ${names.length} fields`);
  return toColumns(names, rows, (i) => hasText(rows, i));
}
