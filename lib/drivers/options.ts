// The declarations of `-O` options, from which checking, `--help` and the reference all come.
import { SpvError } from '../model/problem.js';
import { didYouMean } from '../model/spelling.js';

export interface OptionSpec<T = unknown> {
  /** One sentence. */
  readonly help: string;
  /** The form of the value, such as `true|false` or `LENGTH`. */
  readonly form: string;
  readonly default: T;
  /** Other spellings of the option's name. */
  readonly aliases?: readonly string[];
  /** Returns `undefined` for text that is not of the option's form. */
  parse(text: string): T | undefined;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;
export type OptionValues<Specs extends OptionSpecs> = { readonly [Name in keyof Specs]: Specs[Name]['default'] };
export type GivenOptions = Readonly<Record<string, string | number | boolean>>;

export function flag(help: string, initial: boolean): OptionSpec<boolean> {
  const parse = (text: string): boolean | undefined =>
    /^(true|on|yes|1)$/i.test(text) ? true : /^(false|off|no|0)$/i.test(text) ? false : undefined;
  return { help, form: 'true|false', default: initial, parse };
}

/** The first choice is the default. */
export function choice<const T extends string>(help: string, choices: readonly [T, ...T[]]): OptionSpec<T> {
  const parse = (text: string): T | undefined => choices.find((one) => canonical(one) === canonical(text));
  return { help, form: choices.join('|'), default: choices[0], parse };
}

export function text(help: string, form: string, initial: string): OptionSpec<string> {
  return { help, form, default: initial, parse: (given) => given };
}

/** An option that is `undefined` unless given. Its help says what happens then. */
export function optional<T>(
  help: string,
  form: string,
  parse: (text: string) => T | undefined,
): OptionSpec<T | undefined> {
  return { help, form, default: undefined, parse };
}

/** A choice that is `undefined` unless given. */
export function optionalChoice<const T extends string>(
  help: string,
  choices: readonly [T, ...T[]],
): OptionSpec<T | undefined> {
  return { ...choice(help, choices), default: undefined };
}

/** A parser of numbers from `min` to `max`. */
export function numberBetween(min: number, max: number): (text: string) => number | undefined {
  return (given) => (given.trim() !== '' && Number(given) >= min && Number(given) <= max ? Number(given) : undefined);
}

/** GNU's two generations of options differ in `-` and `_`. */
function canonical(name: string): string {
  return name.toLowerCase().replaceAll('_', '-');
}

/** GNU's newer options are TOML, so a script may pass `boxes="ascii"` with its quotes. */
function unquote(value: string): string {
  return /^(["']).+\1$/s.test(value) ? value.slice(1, -1) : value;
}

export function parseOptions<Specs extends OptionSpecs>(
  format: string,
  specs: Specs,
  given: GivenOptions,
): OptionValues<Specs> {
  const entries = Object.entries(specs);
  const values = Object.fromEntries(entries.map(([name, spec]) => [name, spec.default]));
  const spellings = ([name, spec]: [string, OptionSpec]): string[] => [name, ...(spec.aliases ?? [])];
  for (const [key, value] of Object.entries(given)) {
    const entry = entries.find((one) => spellings(one).some((name) => canonical(name) === canonical(key)));
    if (!entry) {
      throw new SpvError('usage', `${format} has no option "${key}"${didYouMean(key, entries.flatMap(spellings))}`);
    }
    const [name, spec] = entry;
    values[name] = spec.parse(unquote(String(value)));
    if (values[name] === undefined) throw new SpvError('usage', `option ${key} takes ${spec.form}, not "${value}"`);
  }
  return values as OptionValues<Specs>;
}
