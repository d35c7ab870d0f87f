import {
  cellCoordinates,
  cellIndex,
  leafPaths,
  type Category,
  type Dimension,
  type PivotTable,
} from '../../model/table.js';

/** For each leaf's index, its rank among those of the dimension. */
function ranksOf({ categories }: Dimension): Map<number, number> {
  const indexes = leafPaths(categories).map(({ leaf }) => leaf.index);
  return new Map(indexes.sort((a, b) => a - b).map((index, rank) => [index, rank]));
}

/** A light member numbers the leaves of a dimension without gaps. Returns the table itself if it has none. */
export function withoutIndexGaps(table: PivotTable): PivotTable {
  const ranks = table.dimensions.map(ranksOf);
  if (table.dimensions.every(({ size }, i) => size === ranks[i]!.size)) return table;

  const dimensions = table.dimensions.map((dimension, i) => {
    const renumber = (category: Category): Category =>
      'children' in category
        ? { ...category, children: category.children.map(renumber) }
        : { ...category, index: ranks[i]!.get(category.index)! };
    return { ...dimension, categories: dimension.categories.map(renumber), size: ranks[i]!.size };
  });
  const rekey = <T>(cells: Iterable<[number, T]>): Map<number, T> => {
    const moved = new Map<number, T>();
    for (const [index, content] of cells) {
      const coordinates = cellCoordinates(table.dimensions, index).map((leaf, i) => ranks[i]!.get(leaf) ?? NaN);
      // A cell under a deleted category can never be shown.
      if (!coordinates.includes(NaN)) moved.set(cellIndex(dimensions, coordinates), content);
    }
    return moved;
  };
  return {
    ...table,
    dimensions,
    currentLayer: table.axes.layers.map((dimension, i) => ranks[dimension]!.get(table.currentLayer[i]!) ?? 0),
    cells: rekey(table.cells),
    emptyCellStyles: rekey(table.emptyCellStyles ?? []),
  };
}
