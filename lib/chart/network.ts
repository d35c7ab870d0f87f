// Nodes and the edges between them, as in a dendrogram or a diagram of pairwise comparisons.
import type { Element } from '../model/chart-graph.js';
import { valueAt, valueOf } from './cases.js';
import type { Layer, Mark, Series } from './layer.js';
import { notUnderstood } from './setting.js';

/** Places nodes evenly round a circle, clockwise from the top. */
export function placeOnCircle({ marks }: Series): void {
  marks.forEach((mark, i) => {
    const angle = (2 * Math.PI * i) / marks.length;
    [mark.x, mark.y] = [Math.sin(angle), Math.cos(angle)];
  });
}

/** Gives each series of an edge element its marks. `layers` must include the one with the nodes. */
export function linkNodes(
  { target, key, ends }: NonNullable<Element['link']>,
  all: readonly Series[],
  layers: readonly Layer[],
): void {
  const nodes =
    layers.find(({ element }) => element.id === target) ?? notUnderstood('attach', `with target="${target}"`);
  const name = ({ column, row }: Series, value: unknown): string => `${column},${row},${String(value)}`;
  const found = new Map<string, Mark>();
  for (const series of nodes.series) {
    for (const mark of series.marks) found.set(name(series, mark.cases[0] && valueOf(key, mark.cases[0])), mark);
  }
  for (const series of all) {
    series.marks = series.cases.flatMap((one) => {
      const keys = ends.map(({ variable }) => valueAt(variable, one.row));
      if (keys.includes(null)) return [];
      const [from, to] = keys.map(
        (value) => found.get(name(series, value)) ?? notUnderstood('edge', 'without its node'),
      );
      return { x: keys[0]!, y: keys[1]!, cases: [one], ends: [from!, to!] as const };
    });
  }
}
