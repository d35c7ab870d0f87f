import { extremes, Ranking, type Observation } from './summary.js';

export interface BoxSummary<T extends Observation> {
  readonly count: number;
  readonly median: number;
  readonly hinges: readonly [lower: number, upper: number];
  /** The furthest values that are not outliers. */
  readonly whiskers: readonly [lower: number, upper: number];
  /** More than 1.5 box lengths from the box, and at most 3. */
  readonly outliers: readonly T[];
  readonly extremes: readonly T[];
}

/** Tukey's hinges: the medians of the two halves of the cases, which share the middle case if there is one. */
export function boxSummary<T extends Observation>(observations: readonly T[]): BoxSummary<T> {
  const ranking = new Ranking(observations);
  const { count, unit, median } = ranking;
  const depth = (Math.floor((count / unit + 3) / 2 + 1e-9) / 2) * unit;
  const [lower, upper] = [ranking.at(depth), ranking.at(count + unit - depth)];
  // Without some slack, the error of a subtraction would decide about a value that lies just on a fence.
  const length = (upper - lower) * (1 + 1e-9);
  const distance = ({ value }: T): number => Math.max(lower - value, value - upper);
  const [least, greatest] = extremes(observations.filter((one) => distance(one) <= 1.5 * length));
  return {
    count,
    median,
    hinges: [lower, upper],
    whiskers: [Math.min(least, lower), Math.max(greatest, upper)],
    outliers: observations.filter((one) => distance(one) > 1.5 * length && distance(one) <= 3 * length),
    extremes: observations.filter((one) => distance(one) > 3 * length),
  };
}
