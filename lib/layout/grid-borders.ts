import type { BorderName, TableLook } from '../model/look.js';
import type { Border, Sides } from '../model/style.js';
import type { GridCell } from './grid.js';
import type { Headings } from './headings.js';

interface Frame {
  readonly rows: Headings;
  readonly columns: Headings;
  readonly headingRows: number;
  readonly headingColumns: number;
}

/** Whether a rule between two levels of labels also parts two dimensions. */
function startsBand({ bands }: Headings, level: number): boolean {
  return bands.some((band) => band.level === level);
}

/** Returns the function that gives a cell's four rules. */
export function bordersFor(look: TableLook, frame: Frame): (cell: GridCell) => Sides<Border> {
  const { rows, columns, headingRows, headingColumns } = frame;

  const above = (row: number): BorderName => {
    if (row === 0) return 'topInnerFrame';
    if (row === headingRows + rows.starts.length) return 'bottomInnerFrame';
    if (row === headingRows) return 'dataAreaTop';
    if (row < headingRows) {
      return startsBand(columns, row) ? 'horizontalDimensionBorderColumns' : 'horizontalCategoryBorderColumns';
    }
    return rows.divisions[row - headingRows] === 'dimension'
      ? 'horizontalDimensionBorderRows'
      : 'horizontalCategoryBorderRows';
  };

  const before = (column: number): BorderName => {
    if (column === 0) return 'leftInnerFrame';
    if (column === headingColumns + columns.starts.length) return 'rightInnerFrame';
    if (column === headingColumns) return 'dataAreaLeft';
    if (column < headingColumns) {
      return startsBand(rows, column) ? 'verticalDimensionBorderRows' : 'verticalCategoryBorderRows';
    }
    return columns.divisions[column - headingColumns] === 'dimension'
      ? 'verticalDimensionBorderColumns'
      : 'verticalCategoryBorderColumns';
  };

  const known = new Map<string, Sides<Border>>();
  const unique = new Map<string, Border>();
  const border = (name: BorderName): Border => {
    const { kind, color } = look.borders[name];
    if (!unique.has(kind + color)) unique.set(kind + color, look.borders[name]);
    return unique.get(kind + color)!;
  };
  let horizontal: BorderName[] | undefined;
  let vertical: BorderName[] | undefined;

  return ({ row, column, rowSpan, columnSpan }) => {
    horizontal ??= Array.from({ length: headingRows + rows.starts.length + 1 }, (_, i) => above(i));
    vertical ??= Array.from({ length: headingColumns + columns.starts.length + 1 }, (_, i) => before(i));
    const [top, bottom] = [horizontal[row]!, horizontal[row + rowSpan]!];
    const [left, right] = [vertical[column]!, vertical[column + columnSpan]!];
    const key = top + right + bottom + left;
    let sides = known.get(key);
    if (!sides)
      known.set(key, (sides = { top: border(top), right: border(right), bottom: border(bottom), left: border(left) }));
    return sides;
  };
}
