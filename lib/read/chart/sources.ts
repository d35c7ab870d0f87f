// A chart's data: in its binary member, in rows inside the XML, or in a CSV member.
import type { Datum } from '../../model/data-frame.js';
import { SpvError } from '../../model/problem.js';
import { isMissing, parseDatum } from '../legacy/formats.js';
import { child, children, type XmlElement } from '../xml.js';

export type Columns = ReadonlyMap<string, readonly Datum[]>;

/** What C libraries print for the result of a division by zero, which SPSS then stores as a string. */
const NOT_A_NUMBER = /^\s*(?:[-+]?(?:1[.,]#\w+|nan(?:\(\w*\))?|inf(?:inity)?)|\.)?\s*$/i;

/** Strings lose their padding, and numbers that cannot be drawn become missing. */
export function cleanColumn(values: readonly Datum[], categorical: boolean): Datum[] {
  return values.map((value) => {
    if (typeof value === 'string') return !categorical && NOT_A_NUMBER.test(value) ? null : value.trimEnd();
    return value === null || !Number.isFinite(value) || isMissing(value) ? null : value;
  });
}

function toColumns(names: readonly string[], rows: readonly string[][], isText: (i: number) => boolean): Columns {
  const number = (text: string): Datum => (text.trim() === '' ? null : Number(text));
  return new Map(names.map((name, i) => [name, rows.map((row) => (isText(i) ? row[i]! : number(row[i]!)))]));
}

/** Returns `undefined` if the rows do not match the names, as when a string holds the separator. */
export function readEmbedded(source: XmlElement): Columns | undefined {
  const names = child(source, 'names')?.text.split(';');
  const types = child(source, 'types')?.text.split(';') ?? [];
  const rows = children(source, 'row').map(({ text }) => text.split(';'));
  if (!names || rows.some((row) => row.length !== names.length)) return undefined;
  const holdsText = (i: number): boolean => (types[i] ? types[i] === 'string' : hasText(rows, i));
  return toColumns(names, rows, holdsText);
}

function hasText(rows: readonly string[][], column: number): boolean {
  return rows.some((row) => row[column]!.trim() !== '' && typeof parseDatum(row[column]!) === 'string');
}

function splitCsv(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"([^"]*(?:""[^"]*)*)"|([^,\r\n]*))(,|\r\n?|\n|$)/gy)) {
    rows.at(-1)!.push(quoted?.replaceAll('""', '"') ?? plain!);
    if (end === '') break;
    if (end !== ',') rows.push([]);
  }
  return rows.filter((row) => row.length > 1 || row[0]);
}

/** The first line names the columns. */
export function readCsv(bytes: Uint8Array): Columns {
  const [names = [], ...rows] = splitCsv(new TextDecoder().decode(bytes));
  const uneven = rows.findIndex((row) => row.length !== names.length);
  if (uneven >= 0) throw new SpvError('damaged', `row ${uneven + 1} of the data does not have ${names.length} fields`);
  return toColumns(names, rows, (i) => hasText(rows, i));
}
