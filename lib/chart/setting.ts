import type { Punctuation } from '../model/chart-design.js';
import type { Limits } from '../model/limits.js';
import { SpvError } from '../model/problem.js';

/** What holds for the whole of one chart. */
export interface Setting {
  readonly limits: Limits;
  readonly punctuation: Punctuation;
  /** Refuses the chart once its elements together have too many cases. */
  countCases(count: number): void;
}

/** Gives up on a chart, rather than draw it wrong. `use` says what about the element is the trouble. */
export function notUnderstood(element: string, use: string): never {
  throw new SpvError('unsupported', `the element "${element}" ${use} is not understood`);
}

/** Adds `item` to the list at `key`. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
