// The text of a table's cell, title or footnote as lines.
import type { TableLook } from '../model/look.js';
import type { Font } from '../model/style.js';
import type { TextMeasurer } from '../scene/scene.js';
import type { GridCell, GridText } from './grid.js';
import { widestWord, wrapSpans, type Span, type TextLine } from './text-lines.js';

/** In ems of the cell's font. */
const [SCRIPT_SIZE, SUPERSCRIPT_RISE, SUBSCRIPT_RISE] = [0.78, 0.33, -0.18];
/** A rotated label wraps at this length. */
export const ROTATED_LENGTH = 144;

const scriptFonts = new WeakMap<Font, Font>();

function scriptFont(font: Font): Font {
  let small = scriptFonts.get(font);
  if (!small) scriptFonts.set(font, (small = { ...font, size: font.size * SCRIPT_SIZE, underline: false }));
  return small;
}

/** The spans of each line that the text itself breaks. Subscripts and markers follow the last. */
function paragraphsOf({ text, subscripts, markers, style }: GridText, look: TableLook): Span[][] {
  const { font, color } = style;
  const lines = /[\n\r]/.test(text) ? text.trimEnd().split(/\r\n?|\n/) : [text];
  const paragraphs = lines.map((line): Span[] => [{ text: line, font, color }]);
  const add = (parts: readonly string[], rise: number): void => {
    if (parts.length === 0) return;
    paragraphs.at(-1)!.push({ text: parts.join(','), font: scriptFont(font), color, rise: rise * font.size });
  };
  add(subscripts, SUBSCRIPT_RISE);
  add(markers, look.markerPosition === 'subscript' ? SUBSCRIPT_RISE : SUPERSCRIPT_RISE);
  return paragraphs;
}

/** `width` is that of the text, without the style's margins. */
export function wrapText(text: GridText, width: number, look: TableLook, measurer: TextMeasurer): TextLine[] {
  const paragraphs = paragraphsOf(text, look);
  if (paragraphs.length === 1) return wrapSpans(paragraphs[0]!, width, measurer);
  return paragraphs.flatMap((spans) => wrapSpans(spans, width, measurer));
}

export function widestWordOf(text: GridText, look: TableLook, measurer: TextMeasurer): number {
  return paragraphsOf(text, look).reduce((widest, spans) => Math.max(widest, widestWord(spans, measurer)), 0);
}

/**
 * The room to leave between a line that is set from the right and the cell's edge. Markers after a number hang into
 * the margin so that digits stay in line, and decimal alignment puts the mark `decimalOffset` inside the margin.
 */
export function rightInset(cell: GridCell, line: TextLine, decimalMark: string, measurer: TextMeasurer): number {
  const { margins, align, decimalOffset, font } = cell.style;
  const [first] = line.pieces;
  if (cell.number === undefined || !first) return margins.right;
  let hanging = line.width - first.width;
  let inset = margins.right;
  if (align === 'decimal') {
    const mark = first.text.lastIndexOf(decimalMark);
    const fraction = mark >= 0 ? first.text.slice(mark) : (/(?<=\d)\D*$/.exec(first.text)?.[0] ?? '');
    hanging += measurer.width(fraction, font);
    inset += decimalOffset;
  }
  return Math.max(inset - hanging, Math.min(margins.right, 1));
}
