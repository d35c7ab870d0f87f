import type { Element, Facet, Field } from '../model/chart-graph.js';
import type { Datum } from '../model/data-frame.js';
import { valueAt, valueOf, type Case } from './cases.js';
import { Categories } from './categories.js';
import { notUnderstood, type Setting } from './setting.js';

/** The columns, or the rows, of a graph's panels: one for each combination of categories that has cases. */
export class Strip {
  /** What each column or row is of. */
  readonly labels: readonly string[];
  /** Whether they come from nested terms, as in a matrix. */
  readonly nested: boolean;
  readonly title: string;
  readonly #levels: readonly Categories[];
  readonly #indexes: ReadonlyMap<number, number>;

  constructor(
    readonly facet: Facet,
    private readonly position: 'x' | 'y',
    cases: ReadonlyMap<Element, readonly Case[]>,
    setting: Setting,
  ) {
    const terms = [...cases.keys()].flatMap((element) => element[position] ?? []);
    const nests: Field = terms.flatMap(({ nest }) => (nest ? { variable: nest } : []));
    this.nested = nests.length > 0;
    if (this.nested && nests.length < terms.length) notUnderstood('expressionVariable', 'with only some terms nested');
    this.title = facet.fields.map((field) => field[0]!.variable.label).join(', ');
    this.#levels = [
      ...facet.fields.map((field) => Categories.of(field, setting)),
      ...(this.nested ? [Categories.of(nests, setting)] : []),
    ];

    const found = new Map<number, string>();
    for (const [element, list] of this.#levels.length > 0 ? cases : []) {
      for (const one of list) {
        const key = this.#key(element, one);
        if (found.has(key)) continue;
        found.set(
          key,
          this.#values(element, one)
            .map((value, i) => this.#levels[i]!.labelOf(value))
            .join(', '),
        );
      }
    }
    const keys = [...found.keys()].sort((a, b) => a - b);
    this.#indexes = new Map(keys.map((key, index) => [key, index]));
    this.labels = keys.length > 0 ? keys.map((key) => found.get(key)!) : [''];
  }

  get isDivided(): boolean {
    return this.#levels.length > 0;
  }

  indexOf(element: Element, one: Case): number {
    return this.isDivided ? this.#indexes.get(this.#key(element, one))! : 0;
  }

  /** The value that the case's term is nested in. */
  nestOf(element: Element, one: Case): Datum {
    const field = element[this.position];
    const nest = field?.[(this.position === 'x' ? one.term : one.yTerm) % field.length]!.nest;
    return nest ? valueAt(nest, one.row) : null;
  }

  #values(element: Element, one: Case): Datum[] {
    const values = this.facet.fields.map((field) => valueOf(field, one));
    return this.nested ? [...values, this.nestOf(element, one)] : values;
  }

  #key(element: Element, one: Case): number {
    return this.#values(element, one).reduce<number>((key, value, i) => this.#levels[i]!.refine(key, value), 0);
  }
}
