// Breaks one grid into parts that fit pages: first into strips across, then each strip down.
import type { Alignment } from '../../model/style.js';
import { NO_BREAKS } from '../../model/table.js';
import { columnRanges } from '../columns.js';
import type { Grid } from '../grid.js';
import type { Body, Flow } from '../pages/flow.js';
import { SLACK } from '../text-lines.js';
import { BreakRules } from './breaks.js';
import type { Canvas } from './draw-cells.js';
import { fullHeight, StripPlacer } from './place-strip.js';
import { cutStrips, fitWidths, stripEnds, sum } from './strips.js';
import { paddingOf, surroundOf } from './surround.js';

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
    const [whole] = cutStrips(grid, widths, [grid.columnCount], measurer);
    const surround = surroundOf(grid, sum(widths), flow.width / scale, settings);
    scale = Math.min(scale, (flow.roomAfterTurn - SLACK) / fullHeight(grid, whole!, surround));
  }

  const ends = stripEnds(grid, widths, roomAt(scale));
  let rowRules: BreakRules | undefined;
  const rules = (): BreakRules => (rowRules ??= new BreakRules(grid, 'rows'));
  let done = 0;
  for (const strip of cutStrips(grid, widths, ends, measurer)) {
    const surround = surroundOf(grid, strip.edges.at(-1)!, flow.width / scale, settings);
    const [first, last] = [done === 0, ++done === ends.length];
    const own = {
      ...surround,
      above: first ? surround.above : [...surround.above, ...surround.continued],
      continued: first ? surround.continued : [],
      below: last ? surround.below : surround.continues,
    };
    yield* new StripPlacer({ grid, strip, surround: own, rules }, flow, settings).place({ scale, align });
  }
}
