// What the statistics make of an element: series of marks, in the units of the data.
import type { Element, Field } from '../model/chart-graph.js';
import type { ChartStyle } from '../model/chart-style.js';
import type { Datum } from '../model/data-frame.js';
import { valueOf, type Case } from './cases.js';
import type { Palette } from './palette.js';
import type { BoxSummary } from './statistics/hinges.js';
import type { Observation } from './statistics/summary.js';
import type { Range } from './ticks.js';

export interface CaseObservation extends Observation {
  readonly of: Case;
}

export interface Mark {
  x: Datum;
  y: Datum;
  /** The cases that it stands for. Only an empty bin has none. */
  readonly cases: readonly Case[];
  readonly cluster?: Datum;
  readonly bin?: Range;
  /** Where on y it starts and ends, if it is stacked or is a range. */
  span?: Range;
  readonly box?: BoxSummary<CaseObservation>;
  /** Its place among the marks that would otherwise cover each other. */
  pile?: { readonly index: number; readonly count: number };
  /** The points that an edge joins. */
  readonly ends?: readonly [Mark, Mark];
}

/** A function of x that was fitted to a series. */
export interface Trace {
  /** One line, or the two limits of a confidence band. */
  readonly lines: readonly ((x: number) => number)[];
  /** The range of the data. */
  readonly range: Range;
  /** Whether it stops with the data, rather than at the ends of the axis. */
  readonly bounded: boolean;
  readonly straight: boolean;
  /** Values of x that must be among those drawn, such as a peak. */
  readonly landmarks?: readonly number[];
  /** The numbers that define it, where a few do. */
  readonly facts?: Readonly<Record<string, number>>;
}

/** The cases of one panel that are in the same category of every aesthetic. */
export interface Series {
  readonly column: number;
  readonly row: number;
  /** Its place among the series of the layer, the same in every panel. */
  readonly rank: number;
  /** The label of its category of each of the layer's `groupings`. */
  readonly labels: readonly string[];
  readonly cases: readonly Case[];
  marks: Mark[];
  trace?: Trace;
}

export interface Layer {
  readonly element: Element;
  readonly groupings: readonly Field[];
  readonly series: readonly Series[];
  readonly palettes: readonly Palette[];
}

export function styleOf({ element, palettes }: Layer, cases: readonly Case[]): ChartStyle {
  return palettes.reduce((style, palette) => ({ ...style, ...palette.styleOf(cases) }), element.style);
}

/** Where on y a mark ends. */
export function topOf(mark: Mark): Datum {
  return mark.span?.[1] ?? mark.y;
}

/** An element without variables or statistics only carries a label for its panel. */
export function isCaption({ type, x, y, summary }: Element): boolean {
  return type === 'interval' && !x && !y && !summary;
}

/** The numbers that `pick` finds in the cases, with their weights. */
export function observe(cases: readonly Case[], pick: (one: Case) => Datum): CaseObservation[] {
  const observations: CaseObservation[] = [];
  for (const one of cases) {
    const value = pick(one);
    if (typeof value === 'number') observations.push({ value, weight: one.weight, of: one });
  }
  return observations;
}

/** The same for a field. The weight variable itself is not weighted again, and no field at all counts 1 a case. */
export function observeField(
  cases: readonly Case[],
  field: Field | undefined,
  termOf = (one: Case) => one.term,
): CaseObservation[] {
  const { values, weights } = field?.[0]!.variable ?? {};
  return observe(cases, values === weights ? () => 1 : (one) => valueOf(field, { row: one.row, term: termOf(one) }));
}
