import type { Binning } from '../../model/chart-graph.js';
import { checkLimit, type Limits } from '../../model/limits.js';
import { multiple, niceRange, stepsBelow, tickStep, type Range } from '../ticks.js';
import { extremes, moments, type Observation } from './summary.js';

/** Bins of equal width. Each includes its lower edge. */
export class Bins {
  constructor(
    readonly start: number,
    readonly width: number,
    /** If given, the last bin includes its upper edge as well. */
    private readonly count = Infinity,
  ) {}

  indexOf(value: number): number {
    return Math.min(stepsBelow(value - this.start, this.width), this.count - 1);
  }

  edges(index: number): Range {
    return [multiple(index, this.width, this.start), multiple(index + 1, this.width, this.start)];
  }
}

/** The least distance between two values, if all of them are a whole number of such steps apart. */
export function granularity(values: Iterable<number>): number | undefined {
  const sorted = Float64Array.from(new Set(values)).sort();
  let step = Infinity;
  for (let i = 1; i < sorted.length; i++) step = Math.min(step, sorted[i]! - sorted[i - 1]!);
  const onGrid = (value: number): boolean => {
    const steps = (value - sorted[0]!) / step;
    return Math.abs(steps - Math.round(steps)) < 1e-6;
  };
  return step < Infinity && sorted.every(onGrid) ? Number(step.toPrecision(12)) : undefined;
}

/**
 * SPSS aims at Wilkinson's number of bins, 3 + log2(n) log10(n), and divides the axis's tick interval evenly to get
 * near it. Values on a coarse grid, such as ratings, each get a bin centred on them: bins that held one of them or two
 * by turns would show a comb that is not in the data.
 */
function automaticBins(observations: readonly Observation[], [min, max]: Range): Bins {
  if (min === max) return new Bins(min - 0.5, 1);
  const cases = Math.max(moments(observations).count, 1);
  const wanted = 3 + Math.log2(cases) * Math.log10(cases);
  const axis = niceRange([min, max]);
  const step = tickStep(axis);
  const width = step / Math.max(1, Math.floor((wanted * step) / (axis[1] - axis[0])));
  const grain = granularity(observations.map(({ value }) => value)) ?? 0;
  return 2 * grain > width * (1 + 1e-9) ? new Bins(min - grain / 2, grain) : new Bins(0, width);
}

/** There must be at least one observation. */
export function chooseBins(
  observations: readonly Observation[],
  { width, count, start }: Binning,
  limits: Limits,
): Bins {
  const [min, max] = extremes(observations);
  let bins: Bins;
  if (width !== undefined) bins = new Bins(start ?? 0, width);
  else if (count !== undefined && max > min)
    bins = new Bins(start ?? min, (max - min) / count, start === undefined ? count : undefined);
  else bins = automaticBins(observations, [min, max]);
  checkLimit(limits, 'divisions', (max - min) / bins.width, 'bins in a histogram');
  return start === undefined ? bins : new Bins(start, bins.width);
}

const DOTS_ACROSS = 50;

/** Wilkinson's dot plot: each value moves to the middle of the run of close values that it is in. */
export function gatherDots(values: readonly number[], width?: number): Map<number, number> {
  const sorted = Float64Array.from(new Set(values)).sort();
  const reach = width ?? (sorted.at(-1)! - sorted[0]!) / DOTS_ACROSS;
  const places = new Map<number, number>();
  for (let first = 0, end = 1; first < sorted.length; first = end++) {
    while (end < sorted.length && sorted[end]! - sorted[first]! < reach) end++;
    for (let i = first; i < end; i++) places.set(sorted[i]!, (sorted[first]! + sorted[end - 1]!) / 2);
  }
  return places;
}
