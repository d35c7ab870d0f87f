// The positions along one axis of a pivot table: every combination of its dimensions' leaves.
import { leafPaths, type Dimension, type LeafPath, type PivotTable } from '../model/table.js';

export interface AxisDimension {
  readonly dimension: Dimension;
  /** In the order shown. */
  readonly paths: readonly LeafPath[];
  /** From a leaf's index to its place in `paths`. */
  readonly places: ReadonlyMap<number, number>;
  /** What one step in this dimension adds to a cell's index. */
  readonly stride: number;
}

/** A position is a number that counts through the combinations in the order shown. Only those in use are ever made. */
export class AxisPositions {
  /** Outermost first. */
  readonly dimensions: readonly AxisDimension[];
  readonly count: number;

  constructor(table: PivotTable, indexes: readonly number[]) {
    const strides: number[] = [];
    table.dimensions.reduceRight((stride, { size }, i) => (strides[i] = stride) * size, 1);
    this.dimensions = indexes.map((index) => {
      const dimension = table.dimensions[index]!;
      const paths = leafPaths(dimension.categories);
      const places = new Map<number, number>();
      paths.forEach(({ leaf }, place) => places.set(leaf.index, place));
      return { dimension, paths, places, stride: strides[index]! };
    });
    this.count = this.dimensions.reduce((count, { paths }) => count * paths.length, 1);
  }

  /** The position of a cell, or NaN if one of its categories was deleted. */
  ofCell(cellIndex: number): number {
    let position = 0;
    for (let i = 0; i < this.dimensions.length; i++) {
      const { dimension, paths, places, stride } = this.dimensions[i]!;
      position = position * paths.length + (places.get(Math.floor(cellIndex / stride) % dimension.size) ?? NaN);
    }
    return position;
  }

  /** The position of these leaf indexes. The first leaf stands in for one that does not exist. */
  ofLeaves(leafIndexes: readonly number[]): number {
    return this.dimensions.reduce(
      (position, { paths, places }, i) => position * paths.length + (places.get(leafIndexes[i] ?? -1) ?? 0),
      0,
    );
  }

  /** The leaf of each dimension at a position. */
  pathsAt(position: number): LeafPath[] {
    const found = new Array<LeafPath>(this.dimensions.length);
    for (let i = found.length - 1, rest = position; i >= 0; i--) {
      const { paths } = this.dimensions[i]!;
      found[i] = paths[rest % paths.length]!;
      rest = Math.floor(rest / paths.length);
    }
    return found;
  }

  /** This axis's share of the index of the cells at these leaves. */
  indexOf(paths: readonly LeafPath[]): number {
    return paths.reduce((index, { leaf }, i) => index + leaf.index * this.dimensions[i]!.stride, 0);
  }
}
