// The statistics that fit a function to the cases of a series.
import type { Curve, Element, Formula } from '../model/chart-graph.js';
import { isCategorical, type Case } from './cases.js';
import { observe, type Trace } from './layer.js';
import { notUnderstood } from './setting.js';
import { normalDensity } from './statistics/distributions.js';
import { loess } from './statistics/loess.js';
import { fitPolynomial } from './statistics/polynomial.js';
import { extremes, moments } from './statistics/summary.js';
import type { Range } from './ticks.js';

/** `area` gives the area under the curve for a number of cases, so that it matches the histogram behind it. */
function normalCurve(cases: readonly Case[], area: (count: number) => number): Trace | undefined {
  const observations = observe(cases, ({ x }) => x);
  const { count, mean, variance } = moments(observations);
  if (!(variance > 0)) return undefined;
  const [deviation, factor] = [Math.sqrt(variance), area(count)];
  return {
    lines: [(x) => factor * normalDensity(x, mean, deviation)],
    range: extremes(observations),
    bounded: false,
    straight: false,
    landmarks: Array.from({ length: 33 }, (_, i) => mean + (deviation * (i - 16)) / 4),
    facts: { mean, 'standard deviation': deviation, count },
  };
}

/** Returns `undefined` where the cases do not determine a curve. SPSS draws none there either. */
export function makeTrace(
  element: Element,
  curve: Curve,
  cases: readonly Case[],
  area: (count: number) => number,
): Trace | undefined {
  if (!element.x || isCategorical(element.x) || isCategorical(element.y) || (!element.y && curve.type !== 'normal')) {
    notUnderstood(element.type, `with a ${curve.type} curve through categories`);
  }
  if (curve.type === 'normal') return normalCurve(cases, area);
  const complete = cases.filter(({ y }) => y !== null);
  const points = complete.map(({ x, y, weight }) => ({ x: x as number, y: y as number, weight }));
  const range = extremes(observe(complete, ({ x }) => x));
  if (curve.type === 'loess') {
    if (!(range[1] > range[0])) return undefined;
    return { lines: [loess(points, curve.kernel, curve.proportion)], range, bounded: true, straight: false };
  }
  const fit = fitPolynomial(points, curve.degree);
  if (!fit) return undefined;
  if (curve.type === 'confidence') {
    const margin = fit.margin(curve.level, curve.individuals);
    return {
      lines: [(x) => fit.at(x) - margin(x), (x) => fit.at(x) + margin(x)],
      range,
      bounded: false,
      straight: false,
    };
  }
  const coefficients = Object.fromEntries(fit.coefficients.map((value, power) => [`b${power}`, value]));
  return {
    lines: [fit.at],
    range,
    bounded: curve.bounded,
    straight: curve.degree <= 1,
    facts: { ...coefficients, 'R squared': fit.rSquared },
  };
}

export const SAMPLES = 100;

/** The values of x, in order, at which a curve is drawn. */
export function samplesOf([min, max]: Range, landmarks: readonly number[] = []): number[] {
  const even = Array.from({ length: SAMPLES + 1 }, (_, i) => min + ((max - min) * i) / SAMPLES);
  return [...even, ...landmarks.filter((x) => x > min && x < max)].sort((a, b) => a - b);
}

export function evaluate(formula: Formula, x: number): number {
  if (typeof formula !== 'object') return formula === 'x' ? x : formula;
  const [a = NaN, b = NaN] = formula.operands.map((operand) => evaluate(operand, x));
  return formula.apply(a, b);
}
