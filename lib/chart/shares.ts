import type { Summary } from '../model/chart-graph.js';
import type { Mark, Series } from './layer.js';

/** The marks with the same key add up to 100%. Dimensions 3 and 4 are the cluster and the panels, in that order. */
function baseKey({ base, acrossPanels }: Summary, { column, row, rank }: Series, mark: Mark): string {
  const panel = acrossPanels ? '' : `${column},${row}`;
  if (base === 'all') return panel;
  if (base === 'series') return `${panel}|${rank}`;
  if (base === 1) return `${panel}|${mark.x}`;
  const outer = mark.cluster === undefined ? [column, row] : [mark.cluster, column];
  return `${mark.cluster === undefined ? '' : panel}|${outer[base - 3]}`;
}

/** Each mark's amount as a percentage of its base. */
export function percentages(
  all: readonly Series[],
  summary: Summary,
  amountOf: (mark: Mark) => number,
): Map<Mark, number> {
  const totals = new Map<string, number>();
  const parts = all.flatMap((series) =>
    series.marks.map((mark) => ({ mark, key: baseKey(summary, series, mark), amount: amountOf(mark) })),
  );
  for (const { key, amount } of parts) totals.set(key, (totals.get(key) ?? 0) + amount);
  return new Map(parts.map(({ mark, key, amount }) => [mark, (100 * amount) / (totals.get(key) || Infinity)]));
}
