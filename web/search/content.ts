// What search looks at inside an item.
import { blocksOf } from '../../lib/api/blocks.js';
import { formatValue } from '../../lib/format/value.js';
import { GridTexts } from '../../lib/layout/grid-text.js';
import type { Limits } from '../../lib/model/limits.js';
import { showLayer } from '../../lib/model/pivot.js';
import { plainText } from '../../lib/model/rich-text.js';
import { cellCoordinates, type Category, type PivotTable } from '../../lib/model/table.js';
import type { Value } from '../../lib/model/value.js';
import type { Leaf } from '../items.js';
import { layerChoices } from '../output/dimensions.js';

/** Ignores case, and takes any white space for a space, since SPSS fills its logs with no-break spaces. */
export function patternOf(query: string): RegExp | undefined {
  const words = query.split(/\s+/).filter(Boolean);
  const escaped = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return words.length > 0 ? new RegExp(escaped.join('\\s+'), 'iu') : undefined;
}

export function tablesOf(item: Leaf): readonly PivotTable[] {
  if (item.type === 'table') return [item.load()];
  return item.type === 'model' ? item.load() : [];
}

function labelsOf(categories: readonly Category[]): Value[] {
  return categories.flatMap((one) => ('children' in one ? [one.name, ...labelsOf(one.children)] : one.name));
}

/** The text of every layer. */
function tableTexts(table: PivotTable, limits: Limits): string[] {
  const texts = new GridTexts(table, limits);
  return [
    table.showTitle ? table.title : undefined,
    table.showCaption ? table.caption : undefined,
    table.corner,
    ...table.footnotes.map(({ text, show }) => (show ? text : undefined)),
    ...table.dimensions.flatMap(({ name, showName, showLabels, categories }) =>
      showLabels ? [showName ? name : undefined, ...labelsOf(categories)] : [],
    ),
    ...table.cells.values(),
  ].map((value) => texts.format(value));
}

async function textsOf(item: Leaf, limits: Limits): Promise<string[]> {
  if (item.type === 'text') return [plainText(item.load())];
  if (item.type === 'tree') return (await import('../../lib/tree/index.js')).treeOutline(item.load());
  if (item.type !== 'chart') return tablesOf(item).flatMap((table) => tableTexts(table, limits));
  const [block] = await blocksOf(item, 0, { figures: 'data', limits, warn: () => undefined });
  if (block?.kind !== 'chart') return [];
  return [block.chart.title, ...block.chart.data.flatMap(({ columns }) => columns)];
}

/** One string in which no match runs from one cell into the next. */
export async function contentOf(item: Leaf, limits: Limits): Promise<string> {
  // An item that cannot be read says so where it is shown, and can still be found by its label.
  return (await textsOf(item, limits).catch(() => [])).join('\0');
}

/** The table turned to a layer that has a match, or the table itself if no layer's cells or name have one. */
export function onLayerWith(table: PivotTable, pattern: RegExp, limits: Limits): PivotTable {
  const { layers } = table.axes;
  if (layers.length === 0) return table;
  for (const [index, value] of table.cells) {
    if (value.hidden || !pattern.test(formatValue(value, table.settings, limits))) continue;
    const coordinates = cellCoordinates(table.dimensions, index);
    return { ...table, currentLayer: layers.map((dimension) => coordinates[dimension]!) };
  }
  for (const dimension of layers) {
    const choice = layerChoices(table, dimension, limits).find(({ name }) => pattern.test(name));
    if (choice) return showLayer(table, dimension, choice.index);
  }
  return table;
}
