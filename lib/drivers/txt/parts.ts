// Fits a table to the width of the page: by wrapping its cells, and then by breaking it between columns.
import type { Grid } from '../../layout/grid.js';
import { fit, leastWidth, naturalWidth, type TextCell } from './cells.js';

/** A space, a rule and a space. */
export const COLUMN_GAP = 3;

export interface Part {
  /** The grid's columns that it shows: all the row headings, then some of the data. */
  readonly columns: readonly number[];
  readonly widths: readonly number[];
}

function total(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width + COLUMN_GAP, 1);
}

/** Lowers the widest columns first, but none below its floor, until they fit or cannot go lower. */
function squeeze(widths: readonly number[], floors: readonly number[], room: number): number[] {
  const capped = (cap: number): number[] => widths.map((width, i) => Math.max(Math.min(width, cap), floors[i]!));
  let [low, high] = [1, widths.reduce((most, width) => Math.max(most, width), 1)];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (total(capped(middle)) <= room) low = middle;
    else high = middle - 1;
  }
  return capped(low);
}

export function splitIntoParts(grid: Grid, cells: readonly TextCell[], pageWidth: number): Part[] {
  const { columnCount, headingColumns } = grid;
  const gaps = new Array<number>(columnCount).fill(COLUMN_GAP);
  const widthsBy = (need: (cell: TextCell) => number): number[] =>
    fit(
      columnCount,
      cells.map((one) => ({ start: one.cell.column, span: one.cell.columnSpan, need: need(one) })),
      gaps,
    );
  const natural = widthsBy(naturalWidth);
  const all = natural.map((_, i) => i);
  if (total(natural) <= pageWidth) return [{ columns: all, widths: natural }];

  const least = widthsBy(leastWidth);
  const headings = all.slice(0, headingColumns);
  const pick = (widths: readonly number[], columns: readonly number[]): number[] => columns.map((i) => widths[i]!);
  const groups: number[][] = [[...headings]];
  for (const column of all.slice(headingColumns)) {
    const last = groups.at(-1)!;
    if (last.length > headingColumns && total(pick(least, [...last, column])) > pageWidth)
      groups.push([...headings, column]);
    else last.push(column);
  }
  return groups.map((columns) => {
    const widths = squeeze(pick(natural, columns), pick(least, columns), pageWidth);
    // Where whole words cannot fit, they break. Two columns hold any character.
    return {
      columns,
      widths:
        total(widths) <= pageWidth
          ? widths
          : squeeze(
              widths,
              widths.map((width) => Math.min(width, 2)),
              pageWidth,
            ),
    };
  });
}
