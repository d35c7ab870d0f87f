import { CLASSES, type Selection } from '../lib/index.js';
import { Arguments, positiveInteger, type GivenOption } from './arguments.js';
import { suggest, usageError } from './messages.js';
import type { OptionName } from './options.js';

/** One selection for each side of an `--or`. */
export function selectionsOf(args: Arguments): Selection[] {
  const sets: GivenOption[][] = [[]];
  for (const option of args.options) {
    if (option.name === 'or') sets.push([]);
    else sets.at(-1)!.push(option);
  }
  return sets.map((options) => selectionOf(new Arguments(options, [])));
}

function selectionOf(set: Arguments): Selection {
  const listed = (name: OptionName): string[] => set.all(name).flatMap(splitList);
  return {
    classes: splitList(set.get('select') ?? '').map(checkClass),
    commands: names(set.all('commands')),
    subtypes: names(set.all('subtypes')),
    labels: names(set.all('labels')),
    members: names(set.all('members')),
    nthCommands: listed('nth-commands').map((text) => positiveInteger('nth-commands', text)),
    instances: listed('instances').map((text) => (text === 'last' ? text : positiveInteger('instances', text))),
    showHidden: set.has('show-hidden'),
    errors: set.has('errors'),
  };
}

function splitList(list: string): string[] {
  return list
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

/** Joins repeated lists, those with `^` last. A list also stands for itself, since a label may contain commas. */
function names(lists: readonly string[]): string[] {
  const ordered = [...lists.filter((list) => !list.startsWith('^')), ...lists.filter((list) => list.startsWith('^'))];
  return ordered.flatMap((list) => (list.includes(',') ? [...splitList(list), list] : splitList(list)));
}

/** The library would check this too, but only after a source has been read. */
function checkClass(text: string): string {
  const name = text.replace(/^\^/, '').toLowerCase();
  const matches = (known: string): boolean =>
    name.endsWith('*') ? known.startsWith(name.slice(0, -1)) : known === name;
  if (name === 'all' || CLASSES.some(matches)) return text;
  throw usageError(`unknown class "${name}"${suggest(name, CLASSES) || '; --select=help lists the classes'}`);
}
