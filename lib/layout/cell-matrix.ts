import type { Grid, GridCell } from './grid.js';

/** For each row and column, the cell that covers it. */
export type CellMatrix = readonly (readonly GridCell[])[];

export function cellMatrix({ rows, columnCount }: Grid): CellMatrix {
  const matrix = rows.map(() => new Array<GridCell>(columnCount));
  for (const cells of rows) {
    for (const cell of cells) {
      for (let row = cell.row; row < cell.row + cell.rowSpan; row++) {
        matrix[row]!.fill(cell, cell.column, cell.column + cell.columnSpan);
      }
    }
  }
  return matrix;
}
