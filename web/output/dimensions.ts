// The names by which controls offer a table's dimensions and categories.
import { formatValue } from '../../lib/format/value.js';
import type { Limits } from '../../lib/model/limits.js';
import { leafPaths, type PivotTable } from '../../lib/model/table.js';

export function dimensionName(table: PivotTable, dimension: number, limits: Limits): string {
  return formatValue(table.dimensions[dimension]!.name, table.settings, limits).trim() || `Dimension ${dimension + 1}`;
}

/** Each leaf after its groups, in the order shown. */
export function layerChoices(table: PivotTable, dimension: number, limits: Limits): { index: number; name: string }[] {
  return leafPaths(table.dimensions[dimension]!.categories).map(({ leaf, groups }) => {
    const labels = [...groups, leaf].map(({ name }) => formatValue(name, table.settings, limits).trim());
    return { index: leaf.index, name: labels.filter(Boolean).join(' / ') };
  });
}
