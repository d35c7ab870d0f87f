// Round numbers for axes. SPSS first widens the data's range to round ends, then picks a step for the ticks on its
// own, so the last tick need not be at the end. The numbers below were fitted to the axes of its exports.
import { checkLimit, type Limits } from '../model/limits.js';
import { decimalsOf } from './format.js';

export type Range = readonly [min: number, max: number];

/** The leading digits of a step for the ends, each with what it costs. */
// prettier-ignore
const END_STEPS = [[1, 0], [5, 0.095], [2, 0.13], [2.5, 0.205], [3, 0.245]] as const;
const END_INTERVALS = { best: 4, costOfMore: 0.06, costOfFewer: 0.69 };
/** The data fills at least this much of the range, if any step allows it. */
const LEAST_COVERAGE = 0.7;

/** The leading digits of a step for ticks, each with the most intervals that it may make. */
// prettier-ignore
const TICK_STEPS = [[1, 6], [2, 6], [2.5, 5], [5, 6], [10, 6], [20, 6]] as const;

/** Forgives the error of a division, so that 0.3 is three steps of 0.1. */
const SLACK = 1e-9;

export const stepsBelow = (value: number, step: number): number => Math.floor(value / step + SLACK);
const stepsAbove = (value: number, step: number): number => Math.ceil(value / step - SLACK);

/** `base + count * step` without the error of floating point. */
export function multiple(count: number, step: number, base = 0): number {
  const value = base + count * step;
  if (Number.isInteger(value)) return value || 0;
  return Math.abs(value) < step * SLACK ? 0 : Number(value.toPrecision(15));
}

/** The range with round ends: those that waste the least room, in few steps of a simple size. */
export function niceRange([min, max]: Range): Range {
  const exponent = Math.floor(Math.log10(max - min));
  let best = { step: max - min, score: -Infinity };
  for (const power of [exponent - 1, exponent]) {
    for (const [digits, cost] of END_STEPS) {
      const step = Number(`${digits}e${power}`);
      const intervals = stepsAbove(max, step) - stepsBelow(min, step);
      const excess = intervals - END_INTERVALS.best;
      const penalty = excess > 0 ? excess * END_INTERVALS.costOfMore : -excess * END_INTERVALS.costOfFewer;
      const coverage = (max - min) / (intervals * step);
      const score = (coverage < LEAST_COVERAGE ? coverage - 1 : coverage) - cost - penalty;
      if (score > best.score) best = { step, score };
    }
  }
  return [multiple(stepsBelow(min, best.step), best.step), multiple(stepsAbove(max, best.step), best.step)];
}

/** The least round distance between ticks that makes few enough. It grows so that `maxDecimals` can write each. */
export function tickStep([min, max]: Range, maxDecimals = Infinity): number {
  const power = Math.floor(Math.log10(max - min)) - 1;
  const steps = TICK_STEPS.map(([digits, most]) => ({ size: Number(`${digits}e${power}`), most }));
  const step = steps.find(({ size, most }) => stepsBelow(max, size) - stepsAbove(min, size) <= most)?.size ?? max - min;
  if (decimalsOf(step) <= maxDecimals) return step;
  const unit = 10 ** -maxDecimals;
  const wider = multiple(stepsAbove(step, unit), unit);
  return wider <= max - min ? wider : step;
}

/** The values in the range that are a whole number of steps from `base`. */
export function multiplesWithin([min, max]: Range, step: number, base: number, limits: Limits): number[] {
  const first = stepsAbove(min - base, step);
  const count = stepsBelow(max - base, step) - first + 1;
  checkLimit(limits, 'divisions', count, 'ticks on an axis');
  const values: number[] = [];
  for (let i = 0; i < count; i++) values.push(multiple(first + i, step, base));
  return values;
}
