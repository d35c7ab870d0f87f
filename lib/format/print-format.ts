import { FORMAT_CODES, type FormatType, type PrintFormat } from '../model/value.js';

/** The widest that a numeric format may be, and what most cells have. */
export const MAX_WIDTH = 40;
export const MAX_DECIMALS = 16;

/** In a pivot table, the code that MTIME has elsewhere means F with a rule for small numbers. */
const SCIENTIFIC_IF_SMALL = 40;

const TYPES = new Map<number, FormatType>(
  Object.entries(FORMAT_CODES).map(([type, code]) => [code, type as FormatType]),
);

/** The cells of a table share a handful of formats, so they share the objects too. */
const unpacked = new Map<number, PrintFormat>();
const MOST_CACHED = 4096;

/** Reads a format as a table stores it: a byte each for type, width and decimals. An unknown type is taken as F. */
export function unpackFormat(packed: number): PrintFormat {
  let format = unpacked.get(packed);
  if (!format) {
    format = unpack(packed);
    if (unpacked.size < MOST_CACHED) unpacked.set(packed, format);
  }
  return format;
}

function unpack(packed: number): PrintFormat {
  const [code, width, decimals] = [(packed >> 16) & 0xff, (packed >> 8) & 0xff, packed & 0xff];
  if (code === SCIENTIFIC_IF_SMALL) return { type: 'F', width, decimals, scientificIfSmall: true };
  // SPSS leaves the format blank on some numbers, and shows them with two decimals.
  if (width === 0 && code <= FORMAT_CODES.A) return { type: 'F', width: MAX_WIDTH, decimals: 2 };
  return { type: TYPES.get(code) ?? 'F', width, decimals };
}

export function packFormat({ type, width, decimals, scientificIfSmall }: PrintFormat): number {
  // MTIME's own code is taken, and TIME is the nearest that a table can hold.
  if (type === 'MTIME') return packFormat({ type: 'TIME', width: Math.min(width + 3, MAX_WIDTH), decimals });
  const code = scientificIfSmall ? SCIENTIFIC_IF_SMALL : FORMAT_CODES[type];
  return (code << 16) | (Math.min(width, 0xff) << 8) | Math.min(decimals, 0xff);
}

/** As syntax writes it: `F8.2`, `F8.0`, `DATE11`. */
export function formatName(format: PrintFormat): string {
  const { type, width, decimals } = format;
  const showsZero = formatCategory(format) === 'number' && !['A', 'AHEX', 'PIBHEX', 'RBHEX'].includes(type);
  return decimals > 0 || showsZero ? `${type}${width}.${decimals}` : `${type}${width}`;
}

export type FormatCategory = 'number' | 'date' | 'duration' | 'name';

// prettier-ignore
const CATEGORIES: Partial<Record<FormatType, FormatCategory>> = {
  DATE: 'date', ADATE: 'date', EDATE: 'date', JDATE: 'date', SDATE: 'date', QYR: 'date', MOYR: 'date', WKYR: 'date',
  DATETIME: 'date', YMDHMS: 'date', TIME: 'duration', DTIME: 'duration', MTIME: 'duration', WKDAY: 'name', MONTH: 'name',
};

/** What a number means under a format. A `name` is that of a weekday or a month. */
export function formatCategory(format: PrintFormat): FormatCategory {
  return CATEGORIES[format.type] ?? 'number';
}
