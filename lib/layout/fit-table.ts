// Fits a table to a text width, for formats whose own program breaks the pages but would cut a wide table off.
import { cellMatrix, type CellMatrix } from './cell-matrix.js';
import type { ColumnRange } from './columns.js';
import type { Grid, GridCell } from './grid.js';

/** A cell's place in one row of a part. A cell that spans rows has a slot in each. */
export interface Slot {
  readonly cell: GridCell;
  /** Counted within the part. */
  readonly column: number;
  readonly columnSpan: number;
  readonly width: number;
}

/** The row labels and a run of the data columns. */
export interface TablePart {
  /** What to multiply font sizes and cell margins by. Widths already are. */
  readonly scale: number;
  readonly widths: readonly number[];
  readonly rows: readonly (readonly Slot[])[];
}

/** Word's limit. */
const MOST_COLUMNS = 63;
/** A table is split rather than set smaller than this, in points or as a share, unless its look asks for shrinking. */
const [SMALLEST_FONT, SMALLEST_SCALE, SMALLEST_SHRUNK_FONT] = [7, 0.7, 4];
/** The most of the width that the repeated row labels of a split table take. */
const LABEL_SHARE = 0.55;

/** A table with no more rows than this is kept on one page. */
const SHORT_TABLE = 16;

/** Whether the cell may be taller than a page can spare. */
export const isLong = ({ text }: GridCell): boolean => text.length > 200 || text.split('\n').length > 6;

export function isShort({ rows }: TablePart): boolean {
  return rows.length <= SHORT_TABLE && !rows.flat().some(({ cell }) => isLong(cell));
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, n) => total + n, 0);

/** Labels wrap more than they would by choice, but not at every word. */
const snug = ({ least, preferred }: ColumnRange): number => (least + preferred) / 2;

/** Narrows the columns to `width`: first toward their least widths, then all alike. */
function squeeze(ranges: readonly ColumnRange[], width: number): number[] {
  const [least, preferred] = [sum(ranges.map((one) => one.least)), sum(ranges.map((one) => one.preferred))];
  if (preferred <= width) return ranges.map((one) => one.preferred);
  if (least >= width) return ranges.map((one) => (one.least * width) / least);
  const share = (width - least) / (preferred - least);
  return ranges.map((one) => one.least + (one.preferred - one.least) * share);
}

function part(matrix: CellMatrix, columns: readonly number[], widths: readonly number[], scale: number): TablePart {
  const rows = matrix.map((cells) => {
    const slots: { -readonly [Key in keyof Slot]: Slot[Key] }[] = [];
    columns.forEach((gridColumn, column) => {
      const cell = cells[gridColumn]!;
      if (slots.at(-1)?.cell !== cell) slots.push({ cell, column, columnSpan: 0, width: 0 });
      slots.at(-1)!.columnSpan++;
      slots.at(-1)!.width += widths[column]!;
    });
    return slots;
  });
  return { scale, widths, rows };
}

/** For each column, how many headings and groups that the user keeps together a break before it would cut. */
function breakCosts(grid: Grid, matrix: CellMatrix): number[] {
  const { columnCount, headingRows, headingColumns, columnBreaks } = grid;
  const keptUntil = new Array<number>(columnCount).fill(0);
  for (const { start, count } of columnBreaks.keeps) {
    const first = headingColumns + start;
    if (first in keptUntil) keptUntil[first] = Math.max(keptUntil[first]!, first + count);
  }
  let kept = 0;
  return keptUntil.map((until, column) => {
    const cut = matrix.slice(0, headingRows).filter((cells) => cells[column]!.column < column).length;
    const cost = cut + (column < kept ? headingRows + 1 : 0);
    kept = Math.max(kept, until);
    return cost;
  });
}

function* split(grid: Grid, matrix: CellMatrix, ranges: readonly ColumnRange[], width: number): Generator<TablePart> {
  const { columnCount, headingColumns } = grid;
  const labelRanges = ranges.slice(0, headingColumns);
  // Row labels that would leave no room for data are split like any other columns.
  const repeats = headingColumns < MOST_COLUMNS / 2 && sum(labelRanges.map(({ least }) => least)) < width * 0.85;
  const labels = repeats ? squeeze(labelRanges, width * LABEL_SHARE) : [];
  const room = width - sum(labels);
  const forced = new Set(grid.columnBreaks.after.map((line) => headingColumns + line + 1));
  const costs = breakCosts(grid, matrix);

  const endOfPart = (start: number): number => {
    let [end, used] = [start + 1, snug(ranges[start]!)];
    const hasRoom = (): boolean => used + snug(ranges[end]!) <= room && labels.length + end - start < MOST_COLUMNS;
    while (end < columnCount && !forced.has(end) && hasRoom()) used += snug(ranges[end++]!);
    if (end === columnCount || forced.has(end)) return end;
    // A last part of one column looks lost.
    let best = end === columnCount - 1 && end - start > 2 ? end - 1 : end;
    for (let other = best - 1; other >= (start + end) / 2; other--) if (costs[other]! < costs[best]!) best = other;
    return best;
  };

  for (let start = labels.length, end; start < columnCount; start = end) {
    end = endOfPart(start);
    const columns = [...labels.keys(), ...Array.from({ length: end - start }, (_, i) => start + i)];
    yield part(matrix, columns, [...labels, ...squeeze(ranges.slice(start, end), room)], 1);
  }
}

/**
 * Wraps labels more tightly, then sets the table smaller, and if that is not enough splits it between columns, repeating
 * the row labels. No part is wider than `width`.
 */
export function* fitTable(grid: Grid, ranges: readonly ColumnRange[], width: number): Generator<TablePart> {
  if (grid.rows.length === 0) return;
  const { look, columnCount, headingColumns, columnBreaks } = grid;
  const matrix = cellMatrix(grid);
  const { size } = look.areas.data.font;
  const smallest = look.print.shrinkToWidth
    ? SMALLEST_SHRUNK_FONT / size
    : Math.max(SMALLEST_FONT / size, SMALLEST_SCALE);
  const scale = Math.min(1, Math.max(smallest, width / sum(ranges.map(snug))));
  const fits = columnCount <= MOST_COLUMNS && sum(ranges.map(({ least }) => least)) * scale <= width + 0.01;
  const isBroken = columnBreaks.after.some((line) => headingColumns + line + 1 < columnCount);
  if ((fits && !isBroken) || (columnCount === headingColumns && columnCount < MOST_COLUMNS)) {
    const widths = squeeze(ranges, width / scale).map((one) => one * scale);
    yield part(matrix, [...ranges.keys()], widths, scale);
  } else {
    yield* split(grid, matrix, ranges, width);
  }
}
