import type { Area } from '../model/look.js';
import type { CellStyle } from '../model/style.js';
import type { Category, Dimension, PivotTable } from '../model/table.js';
import type { Value } from '../model/value.js';

/** Gives the new style of one cell, or `undefined` to leave it to its area. */
type StyleChange = (style: Partial<CellStyle>, area: Area) => Partial<CellStyle> | undefined;

/** The area that a dimension's categories are shown in, and the one that its name is. */
export function areasOfDimension(table: PivotTable, dimension: number): { labels: Area; name: Area } {
  if (table.axes.layers.includes(dimension)) return { labels: 'layers', name: 'layers' };
  if (table.axes.columns.includes(dimension)) return { labels: 'columnLabels', name: 'columnLabels' };
  return { labels: 'rowLabels', name: table.look.rowLabelsInCorner ? 'cornerLabels' : 'rowLabels' };
}

/** Changes every style that a single cell, label or note of the table has of its own. */
export function changeCellStyles(table: PivotTable, change: StyleChange): PivotTable {
  const restyle = (value: Value, area: Area): Value =>
    value.style ? { ...value, style: change(value.style, area) } : value;
  const restyleCategory = (category: Category, area: Area): Category => {
    const name = restyle(category.name, area);
    if (!('children' in category)) return { ...category, name };
    return { ...category, name, children: category.children.map((child) => restyleCategory(child, area)) };
  };
  const restyleDimension = (dimension: Dimension, i: number): Dimension => {
    const areas = areasOfDimension(table, i);
    const categories = dimension.categories.map((category) => restyleCategory(category, areas.labels));
    return { ...dimension, name: restyle(dimension.name, areas.name), categories };
  };

  const cells = new Map<number, Value>();
  for (const [index, value] of table.cells) cells.set(index, restyle(value, 'data'));
  const emptyCellStyles = new Map<number, Partial<CellStyle>>();
  for (const [index, style] of table.emptyCellStyles ?? []) {
    const changed = change(style, 'data');
    if (changed) emptyCellStyles.set(index, changed);
  }
  return {
    ...table,
    title: table.title && restyle(table.title, 'title'),
    caption: table.caption && restyle(table.caption, 'caption'),
    corner: table.corner && restyle(table.corner, 'cornerLabels'),
    footnotes: table.footnotes.map((footnote) => ({ ...footnote, text: restyle(footnote.text, 'footnotes') })),
    dimensions: table.dimensions.map(restyleDimension),
    cells,
    emptyCellStyles,
  };
}
