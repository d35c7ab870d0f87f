import type { LightValue, Modifier, StylePair } from '../../../grammars/light/value.js';
import { unpackFormat } from '../../format/print-format.js';
import { parseColor } from '../../model/color.js';
import { POINTS_PER_PIXEL } from '../../model/length.js';
import { familyName, type CellStyle, type Sides } from '../../model/style.js';
import { FORMAT_CODES, type Value } from '../../model/value.js';
import { HORIZONTAL, SHOW, VERTICAL } from './codes.js';

/** Decodes a string in the table's character set. */
export type Decoder = (bytes: Uint8Array) => string;

const SYSTEM_MISSING = -Number.MAX_VALUE;

/** A damaged size must not become a page of a mile or of nothing. */
export function fontSize(pixels: number): number {
  return pixels >= 1 && pixels <= 255 ? pixels * POINTS_PER_PIXEL : 9;
}

export function pixelLength(pixels: number): number {
  return Math.min(Math.max(pixels, 0), 10_000) * POINTS_PER_PIXEL;
}

export function marginsOf({ top, right, bottom, left }: Sides<number>): Sides<number> {
  return { top: pixelLength(top), right: pixelLength(right), bottom: pixelLength(bottom), left: pixelLength(left) };
}

export function readStyle({ font, cell }: StylePair, text: Decoder): Partial<CellStyle> | undefined {
  if (!font && !cell) return undefined;
  const color = font && parseColor(text(font.color));
  const background = font && parseColor(text(font.background));
  return {
    ...(font && {
      font: {
        family: familyName(text(font.typeface)),
        size: fontSize(font.size),
        bold: font.bold !== 0,
        italic: font.italic !== 0,
        underline: font.underline !== 0,
      },
    }),
    ...(color && { color }),
    ...(background && { background }),
    ...(cell && {
      align: HORIZONTAL[cell.horizontal] ?? 'mixed',
      verticalAlign: VERTICAL[cell.vertical] ?? 'top',
      decimalOffset: cell.decimalOffset > 0 && cell.decimalOffset < 1000 ? cell.decimalOffset : 0,
      margins: marginsOf(cell),
    }),
  };
}

function annotate(value: Value, { footnotes, subscripts, v3 }: Modifier, text: Decoder): void {
  if (footnotes.length > 0) value.footnotes = footnotes;
  if (subscripts.length > 0) value.subscripts = subscripts.map(text);
  const style = v3 && readStyle(v3.style, text);
  if (style) value.style = style;
  if (v3?.style.font?.show === 0) value.hidden = true;
}

function numberOf(stored: number): number | null {
  return stored === SYSTEM_MISSING ? null : stored;
}

function content(raw: LightValue, text: Decoder): Value {
  switch (raw.kind) {
    case 'number':
      return { type: 'number', number: numberOf(raw.number), format: unpackFormat(raw.format) };
    case 'labelledNumber':
      return {
        type: 'number',
        number: numberOf(raw.number),
        format: unpackFormat(raw.format),
        variable: text(raw.variable),
        label: text(raw.label),
        show: SHOW[raw.show],
      };
    case 'text':
    case 'fixedText':
      return { type: 'text', text: text(raw.local), english: text(raw.english), id: text(raw.id) };
    case 'string':
      return {
        type: 'string',
        string: text(raw.string),
        hex: raw.format >>> 16 === FORMAT_CODES.AHEX,
        variable: text(raw.variable),
        label: text(raw.label),
        show: SHOW[raw.show],
      };
    case 'variable':
      return { type: 'variable', variable: text(raw.variable), label: text(raw.label), show: SHOW[raw.show] };
    case 'template':
      return {
        type: 'template',
        template: text(raw.template),
        args: raw.args.map((values) => (Array.isArray(values) ? values : [values]).map((one) => readValue(one, text))),
      };
  }
}

export function readValue(raw: LightValue, text: Decoder): Value {
  const value = content(raw, text);
  if (raw.modifier) annotate(value, raw.modifier, text);
  return value;
}
