import type { CategoryRule, Variable } from '../model/chart.js';
import type { Field } from '../model/chart-graph.js';
import type { Datum } from '../model/data-frame.js';
import { formatDatum } from './format.js';
import { notUnderstood, type Setting } from './setting.js';

/** Leaves room in an exact integer for the number of a panel. */
const MOST_COMBINATIONS = 2 ** 36;

/** Numbers come before strings. Strings go by their letters regardless of case, the same in every locale. */
function compare(a: Datum, b: Datum): number {
  if (typeof a === 'number' || typeof b === 'number') {
    return typeof a === typeof b ? (a as number) - (b as number) : typeof a === 'number' ? -1 : 1;
  }
  const [left, right] = [a?.toLowerCase() ?? '', b?.toLowerCase() ?? ''];
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Everything that the XML's spellings could stand for, since it writes numbers and strings alike. */
export function spelledValues(spellings: readonly string[]): Set<Datum> {
  return new Set(spellings.flatMap((text): Datum[] => (text === '' ? [text] : [text, Number(text)])));
}

/** The distinct values of some variables, in the order that a chart shows them. */
export class Categories {
  readonly values: readonly Datum[];
  readonly #indexes: ReadonlyMap<Datum, number>;

  constructor(
    found: Iterable<Datum>,
    private readonly variables: readonly Variable[],
    private readonly setting: Setting,
    rule: CategoryRule | undefined = variables.find(({ categories }) => categories)?.categories,
  ) {
    const distinct = new Set(found);
    distinct.delete(null);
    const numeric = typeof distinct.values().next().value !== 'string';
    const parse = (text: string): Datum =>
      numeric && text !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
    for (const text of rule?.included ?? []) distinct.add(parse(text));
    for (const text of rule?.removed ?? []) distinct.delete(parse(text));

    const rest = [...distinct];
    const sort = rule?.sort ?? (variables.every(({ source }) => source === undefined) ? 'data' : 'value');
    if (sort === 'label') rest.sort((a, b) => compare(this.labelOf(a), this.labelOf(b)));
    else if (sort === 'value') rest.sort(compare);
    const first = (rule?.order ?? []).map(parse).filter((value) => distinct.has(value));
    const values = [...new Set([...first, ...rest])];
    this.values = rule?.descending ? values.reverse() : values;
    this.#indexes = new Map(this.values.map((value, index) => [value, index]));
  }

  /** All that a field has. */
  static of(field: Field, setting: Setting, rule?: CategoryRule): Categories {
    const variables = field.map(({ variable }) => variable);

    return new Categories(
      variables.flatMap(({ values }) => values),
      variables,
      setting,
      rule,
    );
  }

  indexOf(value: Datum): number | undefined {
    return this.#indexes.get(value);
  }

  /** A sort key for combinations of categories: `key` with this value as a further digit. Missing comes last. */
  refine(key: number, value: Datum): number {
    const refined = key * (this.values.length + 1) + (this.indexOf(value) ?? this.values.length);
    return refined < MOST_COMBINATIONS ? refined : notUnderstood('graph', 'with this many combinations of categories');
  }

  labelOf(value: Datum): string {
    const variable = this.variables.find(({ format }) => format.labels?.has(value)) ?? this.variables.at(-1);
    return formatDatum(value, variable?.format ?? {}, this.setting.punctuation).trim();
  }
}
