// Breaks one grid into parts that fit pages: first into strips across, then each strip down.
import type { Alignment } from '../../model/style.js';
import { NO_BREAKS } from '../../model/table.js';
import { columnRanges } from '../columns.js';
import type { Grid } from '../grid.js';
import type { Body, Flow } from '../pages/flow.js';
import { SLACK } from '../text-lines.js';
import { BreakRules } from './breaks.js';
import type { Canvas } from './draw-cells.js';
import { StripPlacer, type StripOfGrid } from './place-strip.js';
import { RowCursor } from './rows.js';
import { cutStrip, fitWidths, stripEnds, sum, tallestLine } from './strips.js';
import { paddingOf, surroundHeight, surroundOf } from './surround.js';

export interface TableSettings extends Canvas {
  /** Overrides what each table's look says. */
  readonly wideTables?: 'wrap' | 'shrink';
  readonly textScale: number;
}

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
    const rows = new RowCursor(cutStrip(grid, widths, grid.headingColumns, grid.columnCount, measurer));
    const surround = surroundOf(grid, sum(widths), flow.width / scale, settings);
    scale = Math.min(scale, (flow.roomAfterTurn - SLACK) / (surroundHeight(grid, surround) + rows.height()));
  }

  const ends = stripEnds(grid, widths, roomAt(scale));
  let shared: ReturnType<StripOfGrid['breaking']> | undefined;
  const breaking: StripOfGrid['breaking'] = () =>
    (shared ??= { rules: new BreakRules(grid, 'rows'), tallestLine: tallestLine(grid, measurer) });
  for (const [i, end] of ends.entries()) {
    const strip = cutStrip(grid, widths, ends[i - 1] ?? grid.headingColumns, end, measurer);
    const surround = surroundOf(grid, strip.edges.at(-1)!, flow.width / scale, settings);
    const [first, last] = [i === 0, i === ends.length - 1];
    const own = {
      ...surround,
      above: first ? surround.above : [...surround.above, ...surround.continued],
      continued: first ? surround.continued : [],
      below: last ? surround.below : surround.continues,
    };
    yield* new StripPlacer({ grid, strip, surround: own, breaking }, flow, { scale, align }, settings).place();
  }
}
