import { SpvError } from '../model/problem.js';
import { didYouMean } from '../model/spelling.js';
import { CLASSES } from './classes.js';

/**
 * Which items to take. An item must meet every criterion that is given.
 *
 * Names match in any letter case, and a final `*` stands for any ending. A leading `^` turns a name, and all that
 * follow it, into names to leave out.
 */
export interface Selection {
  /** Names from `CLASSES`, or `all`. */
  readonly classes?: readonly string[];
  /** English command identifiers, such as `Frequencies`. */
  readonly commands?: readonly string[];
  /** English kinds of table, such as `Coefficients`. */
  readonly subtypes?: readonly string[];
  /** Labels in the outline. */
  readonly labels?: readonly string[];
  /** Which of the commands that match `commands`, from 1. */
  readonly nthCommands?: readonly number[];
  /** Which of each command's matching items, from 1. */
  readonly instances?: readonly (number | 'last')[];
  /** Names of zip members that the item is stored in. */
  readonly members?: readonly string[];
  readonly showHidden?: boolean;
  /** Only items that cannot be read. */
  readonly errors?: boolean;
}

export interface NameFilter {
  /** Whether something with these names passes. */
  accepts(...names: string[]): boolean;
  /** Whether a `^` leaves this name out. */
  excludes(name: string): boolean;
}

function matcher(patterns: readonly string[]): (name: string) => boolean {
  const folded = patterns.map((pattern) => pattern.replace(/^\^/, '').trim().toLowerCase());
  return (name) => {
    const text = name.trim().toLowerCase();
    return folded.some((pattern) => (pattern.endsWith('*') ? text.startsWith(pattern.slice(0, -1)) : text === pattern));
  };
}

export function nameFilter(patterns: readonly string[] = []): NameFilter {
  if (patterns.length === 0) return { accepts: () => true, excludes: () => false };
  const caret = patterns.findIndex((pattern) => pattern.startsWith('^'));
  const wanted = caret < 0 ? patterns : patterns.slice(0, caret);
  const includes = matcher(wanted);
  const excludes = matcher(patterns.slice(wanted.length));
  return { accepts: (...names) => (wanted.length === 0 || names.some(includes)) && !names.some(excludes), excludes };
}

export function classFilter(patterns: readonly string[] = []): NameFilter {
  const expanded = patterns.map((pattern) => pattern.replace(/^(\^?)all$/i, '$1*'));
  for (const pattern of expanded) {
    if (CLASSES.some(matcher([pattern]))) continue;
    const name = pattern.replace(/^\^/, '');
    const hint = didYouMean(name, CLASSES) || ` (known: ${CLASSES.join(', ')})`;
    throw new SpvError('usage', `unknown class "${name}"${hint}`);
  }
  return nameFilter(expanded);
}

export function checkOrdinals({ nthCommands = [], instances = [] }: Selection): void {
  const ordinals = [...nthCommands, ...instances.filter((instance) => instance !== 'last')];
  const wrong = ordinals.find((ordinal) => !Number.isInteger(ordinal) || ordinal < 1);
  if (wrong !== undefined) throw new SpvError('usage', `commands and instances are counted from 1, not "${wrong}"`);
}
