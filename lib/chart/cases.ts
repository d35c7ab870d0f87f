// From an element's variables to the cases that it draws.
import type { CategoryRule, Variable } from '../model/chart.js';
import type { Element, Field, Graph } from '../model/chart-graph.js';
import type { Datum } from '../model/data-frame.js';
import { checkLimit, type Limits } from '../model/limits.js';
import { spelledValues } from './categories.js';
import { notUnderstood, type Setting } from './setting.js';

/** A row of the source, as seen through one term of the element's blends. */
export interface Case {
  readonly row: number;
  /** The term of x, and of every other field but y. */
  readonly term: number;
  readonly yTerm: number;
  readonly x: Datum;
  readonly y: Datum;
  readonly weight: number;
}

export function valueAt({ source, values }: Variable, row: number): Datum {
  return values[source === undefined ? 0 : row] ?? null;
}

export function variableOf(field: Field, term: number): Variable {
  return field[term % field.length]!.variable;
}

export function valueOf(field: Field | undefined, { row, term }: Pick<Case, 'row' | 'term'>): Datum {
  return field ? valueAt(variableOf(field, term), row) : null;
}

export function isCategorical(field: Field | undefined): boolean {
  return field?.[0]!.variable.categorical ?? false;
}

/** The fields that place a case. A case that lacks one of them cannot be drawn. */
function placingFields(element: Element, { columns, rows }: Graph): Field[] {
  const { cluster } = element.coordinates.dimensions[0]!;
  const fields = [element.x, element.z, element.nodes, element.x && cluster, ...columns.fields, ...rows.fields];
  return fields.filter((field) => field !== undefined);
}

/** Rows are matched by their number, so all the variables must be of one source. This gives one of them. */
function findSource(element: Element, fields: readonly (Field | undefined)[]): Variable | undefined {
  const variables = fields
    .flatMap((field) => field ?? [])
    .flatMap(({ variable, nest }) => (nest ? [variable, nest] : variable));
  const stored = variables.filter(({ source }) => source !== undefined);
  if (stored.some(({ source }) => source !== stored[0]!.source)) notUnderstood(element.type, 'with several sources');
  return stored[0];
}

/** A test for each field that has categories removed. */
function removals(element: Element, fields: readonly Field[]): ((one: Case) => boolean)[] {
  const [first, second] = element.coordinates.dimensions;
  const rules: [Field | undefined, CategoryRule | undefined][] = [
    [element.x, first?.domain?.categories],
    [element.y, second?.domain?.categories],
    ...element.aesthetics.map((one): (typeof rules)[0] => [one.field, one.domain?.categories]),
    ...fields.map((field): (typeof rules)[0] => [field, field[0]!.variable.categories]),
  ];
  return rules.flatMap(([field, rule]) => {
    if (!field || !rule?.removed.length) return [];
    const removed = spelledValues(rule.removed);
    return (one: Case) => removed.has(valueOf(field, one));
  });
}

/** The terms of x and y that go together. */
function termPairs({ x, y, paired }: Element, limits: Limits): [term: number, yTerm: number][] {
  const [across, up] = [x?.length ?? 1, y?.length ?? 1];
  if (paired || across === 1 || up === 1) return Array.from({ length: Math.max(across, up) }, (_, i) => [i, i]);
  checkLimit(limits, 'divisions', across * up, 'pairs of variables');
  return Array.from({ length: across * up }, (_, i) => [i % across, Math.floor(i / across)]);
}

function checkNumbers(element: Element, field: Field | undefined): void {
  for (const { variable } of field ?? []) {
    if (variable.categorical !== isCategorical(field))
      notUnderstood(element.type, 'with a blend of numbers and categories');
    if (!variable.categorical && variable.values.some((value) => typeof value === 'string')) {
      notUnderstood(element.type, `with text in the scale variable "${variable.label}"`);
    }
  }
}

/** The cases that have a weight and a place. Their y may be missing, which breaks a line. */
export function readCases(element: Element, graph: Graph, setting: Setting): Case[] {
  const { x, y, z, aesthetics, splits, labelings, link } = element;
  const placing = placingFields(element, graph);
  const fields = [...placing, ...aesthetics.map(({ field }) => field), ...splits, ...(y ? [y] : [])];
  const source = findSource(element, [...fields, link?.ends, ...labelings.map(({ field }) => field)]);
  for (const field of [x, y, z]) checkNumbers(element, field);
  const removed = removals(element, fields);
  const pairs = termPairs(element, setting.limits);
  const rowCount = source?.values.length ?? 1;
  // Blends and elements multiply the cases, so the size of the data member does not bound them.
  setting.countCases(pairs.length * rowCount);

  const cases: Case[] = [];
  for (const [term, yTerm] of pairs) {
    for (let row = 0; row < rowCount; row++) {
      const weight = source?.weights ? source.weights[row] : 1;
      if (typeof weight !== 'number' || weight <= 0) continue;
      const one = { row, term, yTerm, weight, x: valueOf(x, { row, term }), y: valueOf(y, { row, term: yTerm }) };
      if (placing.every((field) => valueOf(field, one) !== null) && !removed.some((test) => test(one))) cases.push(one);
    }
  }
  return cases;
}
