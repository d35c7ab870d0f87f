import type { KERNELS } from '../../model/chart-graph.js';
import type { WeightedPoint } from './polynomial.js';

type Kernel = (typeof KERNELS)[number];

/** The weight of a neighbour at a distance from 0 to 1. */
const WEIGHTS: Readonly<Record<Kernel, (distance: number) => number>> = {
  uniform: () => 1,
  epanechnikov: (distance) => 1 - distance ** 2,
  biweight: (distance) => (1 - distance ** 2) ** 2,
  triweight: (distance) => (1 - distance ** 2) ** 3,
  tricube: (distance) => (1 - distance ** 3) ** 3,
  gaussian: (distance) => Math.exp(-0.5 * distance ** 2),
  cauchy: (distance) => 1 / (1 + distance ** 2),
};

/** Local regression: at each x, the line through the nearest `proportion` of the points. A call takes linear time. */
export function loess(points: readonly WeightedPoint[], kernel: Kernel, proportion: number): (x: number) => number {
  const sorted = points.toSorted((a, b) => a.x - b.x);
  const size = Math.min(sorted.length, Math.max(3, Math.ceil(proportion * sorted.length)));
  return (x) => {
    let first = 0;
    while (first + size < sorted.length && x - sorted[first]!.x >= sorted[first + size]!.x - x) first++;
    // A little beyond the furthest neighbour, so that it keeps some weight and its ties are in as well.
    const reach = Math.max(x - sorted[first]!.x, sorted[first + size - 1]!.x - x) * (1 + 1e-6);
    let [total, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
    for (const point of sorted) {
      const offset = point.x - x;
      if (Math.abs(offset) > reach) continue;
      const weight = point.weight * WEIGHTS[kernel](reach > 0 ? Math.abs(offset) / reach : 0);
      total += weight;
      sumX += weight * offset;
      sumY += weight * point.y;
      sumXX += weight * offset ** 2;
      sumXY += weight * offset * point.y;
    }
    const spread = sumXX - sumX ** 2 / total;
    const slope = spread > 1e-9 * sumXX ? (sumXY - (sumX * sumY) / total) / spread : 0;
    return (sumY - slope * sumX) / total;
  };
}
