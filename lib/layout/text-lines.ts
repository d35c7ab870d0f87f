// Wraps styled text into lines and turns lines into shapes.
import { RIGHT_TO_LEFT, startsRightToLeft } from '../fonts/characters.js';
import type { Run } from '../model/rich-text.js';
import type { Shape, TextMeasurer } from '../scene/scene.js';
import { breakOpportunities } from './line-break.js';

export interface Span extends Run {
  /** How far above the baseline it stands. A raised or lowered span never starts a line. */
  readonly rise?: number;
}

export interface TextLine {
  readonly pieces: readonly { readonly span: Span; readonly text: string; readonly width: number }[];
  readonly width: number;
  readonly height: number;
  /** From the top of the line. */
  readonly baseline: number;
  /** That of the paragraph, if it holds right-to-left text at all. */
  readonly direction?: 'ltr' | 'rtl';
}

/** In ems. */
export const LINE_HEIGHT = 1.18;
const BASELINE = 0.93;
/** Sums of widths that were measured in other pieces differ by rounding. */
export const SLACK = 0.01;

/** One paragraph, whose spans hold no line breaks, as a string that can be measured and cut anywhere. */
class Paragraph {
  readonly text: string;
  readonly #direction?: 'ltr' | 'rtl';
  readonly #starts: number[] = [];

  constructor(
    private readonly spans: readonly Span[],
    private readonly measurer: TextMeasurer,
  ) {
    let text = '';
    for (const span of spans) {
      this.#starts.push(text.length);
      text += span.text;
    }
    this.text = text;
    if (RIGHT_TO_LEFT.test(text)) this.#direction = startsRightToLeft(text) ? 'rtl' : 'ltr';
  }

  #spanAt(offset: number): number {
    let [low, high] = [0, this.spans.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  line(start: number, end: number): TextLine {
    const pieces = [];
    const first = this.#spanAt(start);
    let width = 0;
    let size = this.spans[first]!.font.size;
    for (let i = first; i < this.spans.length && this.#starts[i]! < end; i++) {
      const span = this.spans[i]!;
      const text = span.text.slice(Math.max(0, start - this.#starts[i]!), end - this.#starts[i]!);
      if (text === '') continue;
      const piece = { span, text, width: this.measurer.width(text, span.font) };
      pieces.push(piece);
      width += piece.width;
      size = Math.max(size, span.font.size);
    }
    return { pieces, width, height: size * LINE_HEIGHT, baseline: size * BASELINE, direction: this.#direction };
  }

  /** Leaves out the spaces at the end, which may hang past the edge. */
  trimmedLine(start: number, end: number): TextLine {
    while (end > start && this.text[end - 1] === ' ') end--;
    return this.line(start, end);
  }

  /** Where each word ends, with the spaces after it. */
  wordEnds(): number[] {
    const { text } = this;
    return breakOpportunities(text).filter((end) => end === text.length || !this.spans[this.#spanAt(end)]!.rise);
  }

  /** Where each letter ends, with its marks. */
  letterEnds(start: number, end: number): number[] {
    const letters = this.text.slice(start, end).matchAll(/.[\p{M} ]*/gsu);
    return Array.from(letters, (letter) => start + letter.index + letter[0].length);
  }
}

/** Breaks between words, and inside a word that is wider than `width` by itself. There is always a line. */
export function wrapSpans(spans: readonly Span[], width: number, measurer: TextMeasurer): TextLine[] {
  const paragraph = new Paragraph(spans, measurer);
  const whole = paragraph.trimmedLine(0, paragraph.text.length);
  if (whole.width <= width + SLACK) return [whole];

  const lines: TextLine[] = [];
  let [start, end, used] = [0, 0, 0];
  const add = (next: number, ink: number): void => {
    if (used + ink > width + SLACK && end > start) {
      lines.push(paragraph.trimmedLine(start, end));
      [start, used] = [end, 0];
    }
    used += paragraph.line(end, next).width;
    end = next;
  };
  for (const next of paragraph.wordEnds()) {
    const ink = paragraph.trimmedLine(end, next).width;
    if (ink <= width + SLACK) add(next, ink);
    else for (const letter of paragraph.letterEnds(end, next)) add(letter, paragraph.trimmedLine(end, letter).width);
  }
  lines.push(paragraph.trimmedLine(start, end));
  return lines;
}

/** The one line of left-to-right text that has no spaces to trim: most cells, without the cost of a `Paragraph`. */
export function plainLine(span: Span, measurer: TextMeasurer): TextLine {
  const { text, font } = span;
  const width = text === '' ? 0 : measurer.width(text, font);
  const pieces = text === '' ? [] : [{ span, text, width }];
  return { pieces, width, height: font.size * LINE_HEIGHT, baseline: font.size * BASELINE, direction: undefined };
}

/** The least width in which no word is broken. */
export function widestWord(spans: readonly Span[], measurer: TextMeasurer): number {
  const paragraph = new Paragraph(spans, measurer);
  const ends = paragraph.wordEnds();
  return ends.reduce((widest, end, i) => Math.max(widest, paragraph.trimmedLine(ends[i - 1] ?? 0, end).width), 0);
}

export function heightOf(boxes: readonly { readonly height: number }[]): number {
  return boxes.reduce((sum, { height }) => sum + height, 0);
}

export function widthOf(boxes: readonly { readonly width: number }[]): number {
  return boxes.reduce((widest, { width }) => Math.max(widest, width), 0);
}

/** Adds to `shapes` the line whose top left corner is at `left` and `top`. */
export function drawLine(line: TextLine, left: number, top: number, shapes: Shape[]): void {
  const reversed = line.direction === 'rtl';
  let x = left;
  for (const { span, text, width } of reversed ? line.pieces.toReversed() : line.pieces) {
    const { font, color, rise = 0 } = span;
    const y = top + line.baseline - rise;
    // A painter judges each piece by its own first letter, unless a mark tells it the paragraph's direction.
    const mark = !line.direction || startsRightToLeft(text) === reversed ? '' : reversed ? '\u200f' : '\u200e';
    shapes.push({ type: 'text', x, y, text: mark + text, font, color });
    if (span.strike) {
      shapes.push({ type: 'rectangle', x, y: y - font.size * 0.3, width, height: font.size * 0.06, fill: color });
    }
    x += width;
  }
}
