// A strip is the row headings of a table with as many of its other columns as fit across a page.
import type { TextMeasurer } from '../../scene/scene.js';
import { ROTATED_LENGTH, ROTATED_PADDING, wrapText } from '../cell-text.js';
import type { ColumnRange } from '../columns.js';
import type { Grid, GridCell } from '../grid.js';
import { heightOf, LINE_HEIGHT, SLACK, widthOf, type TextLine } from '../text-lines.js';
import { BreakRules } from './breaks.js';

export interface StripCell {
  readonly cell: GridCell;
  /** The strip's own columns that it starts in and ends before. */
  readonly left: number;
  readonly right: number;
  readonly lines: readonly TextLine[];
  /** What the lines need, with the margins. */
  readonly height: number;
}

export interface Strip {
  /** The position of each column's left edge, then of the last one's right edge. */
  readonly edges: readonly number[];
  readonly rowCount: number;
  /** The cells that start in a row. They are wrapped at each call, so that a long table is never held as lines. */
  cellsOf(row: number): readonly StripCell[];
}

/** A table narrows by up to this share, by wrapping its labels more, to stay in one piece. */
const MOST_SQUEEZED = 0.25;

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Takes up to `excess` from the columns, from each by what it can spare. */
function squeezed(columns: readonly ColumnRange[], excess: number): number[] {
  const spare = sum(columns.map(({ least, preferred }) => preferred - least));
  const share = excess > 0 && spare > 0 ? Math.min(1, excess / spare) : 0;
  return columns.map(({ least, preferred }) => preferred - (preferred - least) * share);
}

/** The widths to use on a page `room` wide, on which the headings must leave room for any one other column. */
export function fitWidths(grid: Grid, columns: readonly ColumnRange[], room: number): number[] {
  const total = sum(columns.map(({ preferred }) => preferred));
  const narrowest = Math.max(sum(columns.map(({ least }) => least)), total * (1 - MOST_SQUEEZED));
  if (total <= room) return squeezed(columns, 0);
  if (narrowest <= room && grid.columnWidths.length === 0) return squeezed(columns, total - room);

  const [headings, others] = [columns.slice(0, grid.headingColumns), columns.slice(grid.headingColumns)];
  const widest = others.reduce((most, { preferred }) => Math.max(most, preferred), 0);
  const kept = Math.min(widest, room / 2);
  const headingWidths = squeezed(headings, sum(headings.map(({ preferred }) => preferred)) + kept - room);
  const left = room - sum(headingWidths);
  return [...headingWidths, ...others.map(({ least, preferred }) => Math.max(least, Math.min(preferred, left)))];
}

/** The column at which each strip ends. */
export function stripEnds(grid: Grid, widths: readonly number[], room: number): number[] {
  const { headingColumns, columnCount } = grid;
  if (sum(widths) <= room + SLACK && grid.columnBreaks.after.length === 0) return [columnCount];
  const rules = new BreakRules(grid, 'columns');
  const beside = room + SLACK - sum(widths.slice(0, headingColumns));
  const ends: number[] = [];
  let start = headingColumns;
  do {
    let limit = Math.min(start + 1, columnCount);
    for (let used = widths[start] ?? 0; limit < columnCount && (used += widths[limit]!) <= beside;) limit++;
    start = rules.forced(start, limit) ?? (limit === columnCount ? limit : (rules.best(start, limit) ?? limit));
    ends.push(start);
  } while (start < columnCount);
  return ends;
}

/** The strip with the columns from `start` to before `end`. */
export function cutStrip(
  grid: Grid,
  widths: readonly number[],
  start: number,
  end: number,
  measurer: TextMeasurer,
): Strip {
  const { headingColumns } = grid;
  const edges = [0];
  for (const width of [...widths.slice(0, headingColumns), ...widths.slice(start, end)]) {
    edges.push(edges.at(-1)! + width);
  }
  const own = (column: number): number =>
    column <= headingColumns ? column : headingColumns + Math.min(Math.max(column, start), end) - start;
  const set = (cell: GridCell): StripCell => {
    const left = own(cell.column);
    const right = own(cell.column + cell.columnSpan);
    const { margins } = cell.style;
    const room = edges[right]! - edges[left]! - margins.left - margins.right;
    const width = cell.rotated ? ROTATED_LENGTH : cell.number === undefined ? room : Infinity;
    return withLines({ cell, left, right }, wrapText(cell, width, grid.look, measurer));
  };
  const cellsOf = (index: number): StripCell[] => {
    const row = grid.rows[index] ?? [];
    const cells: StripCell[] = [];
    while (cells.length < row.length && row[cells.length]!.column < headingColumns) cells.push(set(row[cells.length]!));
    const first = Math.max(cells.length, firstReaching(row, start));
    for (let i = first; i < row.length && row[i]!.column < end; i++) cells.push(set(row[i]!));
    return cells;
  };
  return { edges, rowCount: grid.rows.length, cellsOf };
}

/** The index of the first cell that reaches `column` or lies beyond it. */
function firstReaching(row: readonly GridCell[], column: number): number {
  let [low, high] = [0, row.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row[middle]!.column + row[middle]!.columnSpan > column) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The height of the tallest thing in the grid that cannot be cut: a line with its margins, or a rotated label. */
export function tallestLine(grid: Grid, measurer: TextMeasurer): number {
  let tallest = 0;
  for (const row of grid.rows) {
    for (const cell of row) {
      const height = cell.rotated
        ? widthOf(wrapText(cell, ROTATED_LENGTH, grid.look, measurer)) + 2 * ROTATED_PADDING
        : cell.style.font.size * LINE_HEIGHT;
      tallest = Math.max(tallest, topMargin(cell) + height + cell.style.margins.bottom);
    }
  }
  return tallest;
}

/** Older looks have so small a margin that text would touch the rule above it. */
export function topMargin({ style }: GridCell): number {
  return Math.max(style.margins.top, 1.5);
}

export function withLines(
  { cell, left, right }: Pick<StripCell, 'cell' | 'left' | 'right'>,
  lines: readonly TextLine[],
): StripCell {
  const height = cell.rotated ? widthOf(lines) + 2 * ROTATED_PADDING : heightOf(lines);
  return { cell, left, right, lines, height: topMargin(cell) + height + cell.style.margins.bottom };
}
