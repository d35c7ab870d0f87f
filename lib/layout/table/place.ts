// Breaks one grid into parts that fit pages: first into strips across, then each strip down.
import type { Alignment } from '../../model/style.js';
import { NO_BREAKS } from '../../model/table.js';
import { columnRanges } from '../columns.js';
import type { Grid } from '../grid.js';
import { placeBands, stack, type Band } from '../pages/bands.js';
import type { Body, Flow, Placement } from '../pages/flow.js';
import { heightOf, SLACK } from '../text-lines.js';
import { BreakRules } from './breaks.js';
import { cellsBand, type Canvas } from './draw-cells.js';
import { RowCursor } from './rows.js';
import { cutStrips, fitWidths, stripEnds, sum, type Strip } from './strips.js';
import { framed, paddingOf, surroundOf, type Surround } from './surround.js';

export interface TableSettings extends Canvas {
  /** Overrides what each table's look says. */
  readonly wideTables?: 'wrap' | 'shrink';
  readonly textScale: number;
}

// Shares of a page's height.
/** A table up to this tall moves to the next page instead of breaking. */
const KEPT_WHOLE = 0.5;
/** A table that must break does not start in less room than this. */
const LEAST_START = 0.15;
/** A title taller than this is not repeated, and notes taller than this need not stay with the last row. */
const LONG_TEXT = 0.3;
/** A table shrinks if what each part repeats would take more than this. */
const MOST_REPEATED = 0.7;

export function* placeGrid(given: Grid, align: Alignment, flow: Flow, settings: TableSettings): Generator<Body> {
  const grid = flow.height === Infinity ? { ...given, rowBreaks: NO_BREAKS, columnBreaks: NO_BREAKS } : given;
  const { measurer, wideTables = grid.look.print.shrinkToWidth ? 'shrink' : 'wrap' } = settings;
  const frame = 2 * paddingOf(grid);
  const roomAt = (scale: number): number => flow.width / scale - frame;

  let scale = settings.textScale;
  const widths = fitWidths(grid, columnRanges(grid, measurer), roomAt(scale));
  const widest = widths.slice(grid.headingColumns).reduce((most, width) => Math.max(most, width), 0);
  const unbroken = wideTables === 'shrink' ? sum(widths) : sum(widths.slice(0, grid.headingColumns)) + widest;
  scale = Math.min(scale, flow.width / (unbroken + frame));
  if (grid.look.print.shrinkToLength) {
    const [whole] = cutStrips(grid, widths, [grid.columnCount], measurer);
    const surround = surroundOf(grid, sum(widths), flow.width / scale, settings);
    scale = Math.min(scale, (flow.roomAfterTurn - SLACK) / (fullHeight(whole!, surround) + frame));
  }

  const ends = stripEnds(grid, widths, roomAt(scale));
  let left = ends.length;
  for (const strip of cutStrips(grid, widths, ends, measurer)) {
    const surround = surroundOf(grid, strip.edges.at(-1)!, flow.width / scale, settings);
    const own = { ...surround, below: --left === 0 ? surround.below : [] };
    yield* placeStrip(grid, strip, own, flow, { scale, align }, settings);
  }
}

function fullHeight(strip: Strip, { above, below }: Surround): number {
  return heightOf(above) + new RowCursor(strip).height() + heightOf(below);
}

/** The height of the tallest thing in the rows that cannot be cut. */
function tallestLine({ rows }: Strip): number {
  let tallest = 0;
  for (const row of rows) {
    for (const { cell, lines, height } of row) {
      tallest = Math.max(tallest, cell.rotated ? height : height - heightOf(lines) + (lines[0]?.height ?? 0));
    }
  }
  return tallest;
}

function* placeStrip(
  grid: Grid,
  strip: Strip,
  surround: Surround,
  flow: Flow,
  placement: Placement,
  canvas: Canvas,
): Generator<Body> {
  const frame = 2 * paddingOf(grid);
  const total = fullHeight(strip, surround) + frame;
  const rows = new RowCursor(strip);
  const head = rows.take(grid.headingRows);
  const { below, continued, continues } = surround;
  let { above } = surround;
  let { scale } = placement;

  const page = flow.roomAfterTurn - SLACK;
  if (total * scale > page) {
    if (heightOf(above) * scale > page * LONG_TEXT) {
      yield* placeBands(above, flow, placement);
      above = [];
    }
    const repeated = frame + heightOf([...above, ...continued, ...continues]) + head.edges.at(-1)!;
    scale = Math.min(scale, Math.max(page / total, (page * MOST_REPEATED) / (repeated + tallestLine(strip))));
  }
  const notes = heightOf(below) * scale > page * LONG_TEXT && total * scale > page ? [] : below;
  const count = grid.rows.length;
  let rules: BreakRules | undefined;

  /** Where the next part ends on this page, and whether that is a place where it may end. */
  const plan = (top: readonly Band[]): { end: number; good: boolean; room: number } => {
    const whole = flow.room / scale - frame - heightOf(top) - head.edges.at(-1)!;
    const room = whole - heightOf(continues);
    const fits = whole >= heightOf(notes) && rows.limit(whole - heightOf(notes)) === count;
    if (fits && grid.rowBreaks.after.length === 0) return { end: count, good: true, room };
    rules ??= new BreakRules(grid, 'rows');
    const limit = Math.max(rows.next, Math.min(rows.limit(room), count - 1));
    const end = rules.forced(rows.next, limit) ?? (fits ? count : undefined);
    if (end !== undefined) return { end, good: true, room };
    const best = rules.best(rows.next, limit);
    const worthStarting = total * scale > page * KEPT_WHOLE && flow.room > page * LEAST_START;
    return { end: best ?? limit, good: best !== undefined && worthStarting && !grid.look.print.shrinkToLength, room };
  };

  for (let top = above; ; top = [...above, ...continued]) {
    let part = plan(top);
    if (!part.good && !flow.fresh) {
      yield flow.turn();
      part = plan(top);
    }
    // The last row must leave room for the notes.
    const room = rows.next === count - 1 ? part.room - heightOf(notes) : part.room;
    const body = part.end > rows.next || rows.done ? rows.take(part.end) : rows.slice(room);
    const bands = [...top, framed(cellsBand(grid, strip, head, body, canvas), grid), ...(rows.done ? notes : continues)];
    flow.place(stack(bands), { ...placement, scale });
    if (rows.done) break;
    yield flow.turn();
  }
  if (notes !== below) yield* placeBands(below, flow, { ...placement, scale });
}
