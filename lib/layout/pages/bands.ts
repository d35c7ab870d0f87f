// A band is a slice of content, such as a line of text, that a page break may follow but never cuts.
import type { RichText } from '../../model/rich-text.js';
import type { Font } from '../../model/style.js';
import type { Scene, Shape, TextMeasurer } from '../../scene/scene.js';
import type { Size } from '../page-geometry.js';
import { drawLine, heightOf, widthOf, wrapSpans, type Span } from '../text-lines.js';
import { alignedOffset, type Body, type Flow, type Placement } from './flow.js';

export interface Band extends Size {
  draw(top: number, shapes: Shape[]): void;
}

export const DEFAULT_FONT: Font = { family: 'SansSerif', size: 10, bold: false, italic: false, underline: false };
const TAB_STOP = 8;
/** Fewer bands than this are not left alone at the foot of a page. */
const FEWEST_BANDS = 2;
/** Bands that take up to this share of a page, such as a stem-and-leaf plot, stay together. */
const KEPT_WHOLE = 0.25;

export function stack(bands: readonly Band[]): Scene {
  const shapes: Shape[] = [];
  let height = 0;
  for (const band of bands) {
    band.draw(height, shapes);
    height += band.height;
  }
  return { shapes, width: widthOf(bands), height };
}

/** Places as many bands on each page as it has room for. */
export function* placeBands(bands: readonly Band[], flow: Flow, placement: Placement): Generator<Body> {
  const tallest = bands.reduce((most, { height }) => Math.max(most, height), 0);
  const scale = Math.min(placement.scale, flow.roomAfterTurn / tallest);
  const fewest = heightOf(bands) * scale <= flow.height * KEPT_WHOLE ? bands.length : FEWEST_BANDS;
  for (let start = 0; start < bands.length;) {
    let end = start;
    for (let left = flow.room / scale; end < bands.length && (left -= bands[end]!.height) >= 0;) end++;
    if (flow.fresh || end - start >= Math.min(fewest, bands.length - start)) {
      end = Math.max(end, start + 1);
      const keepWithNext = placement.keepWithNext && end === bands.length;
      flow.place(stack(bands.slice(start, end)), { ...placement, scale, keepWithNext });
      start = end;
    }
    if (start < bands.length) yield flow.turn();
  }
}

/** A band for each line, wrapped at `width`. Blank lines at either end are left out. */
export function richTextBands(text: RichText, width: number, measurer: TextMeasurer): Band[] {
  const inked = ({ runs }: RichText[number]): boolean => runs.some((run) => run.text.trim() !== '');
  const lines = text.slice(Math.max(0, text.findIndex(inked)), text.findLastIndex(inked) + 1);
  let blank: Span = { text: '', font: DEFAULT_FONT, color: '#000000' };
  return lines.flatMap(({ runs, align }) => {
    if (runs[0]) blank = { ...runs[0], text: '' };
    return wrapSpans(runs[0] ? withPlainSpaces(runs) : [blank], width, measurer).map((line): Band => {
      const left = alignedOffset(align, width - line.width);
      return {
        width: left + line.width,
        height: line.height,
        draw: (top, shapes) => drawLine(line, left, top, shapes),
      };
    });
  });
}

/** SPSS writes every space of a log as a no-break space, which would leave a long line nowhere to wrap. */
function withPlainSpaces(runs: readonly Span[]): Span[] {
  let column = 0;
  return runs.map((run) => {
    const text = run.text.replace(/\t|[^\t]+/g, (part) => {
      const spaced = part === '\t' ? ' '.repeat(TAB_STOP - (column % TAB_STOP)) : part.replaceAll('\u00a0', ' ');
      column += spaced.length;
      return spaced;
    });
    return { ...run, text };
  });
}
