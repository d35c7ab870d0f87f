import { checkLimit, type Limits } from '../model/limits.js';
import type { TemplateValue, Value } from '../model/value.js';

/** An escape, or a reference to a value: `^1`, or in a list `%1` in the first form and `$1` in the last. */
const CONVERSION = /\\(.?)|([\^%$])(\d+)/gs;

/** `[first:middle:last]1`: what a list shows for its first values, for its last, and for those between. */
interface ListForms {
  readonly first: string;
  readonly middle: string;
  readonly last: string;
}

type PlainValue = Exclude<Value, TemplateValue>;

/**
 * Expands `^1` and lists such as `[%1:, ^1: and $1]1`. `formatPlain` gives the text of an argument that is no
 * template. `onRead` is told how many characters of templates that took.
 */
export function expandTemplate(
  value: TemplateValue,
  formatPlain: (value: PlainValue) => string,
  limits: Limits,
  onRead?: (characters: number) => void,
): string {
  const expansion = new Expansion(formatPlain, limits);
  expansion.addValue(value, 0);
  onRead?.(expansion.read);
  return expansion.text;
}

/** Where `character` first stands unescaped from `start` on, or else the template's end. */
function find(character: string, template: string, start: number): number {
  let at = start;
  while (at < template.length && template[at] !== character) at += template[at] === '\\' ? 2 : 1;
  return Math.min(at, template.length);
}

/** `matchAll` would copy the expression for each form. */
function nextConversion(form: string, start: number): RegExpExecArray | null {
  CONVERSION.lastIndex = start;
  return CONVERSION.exec(form);
}

class Expansion {
  text = '';
  /** The characters of templates read. They are limited too, since references may multiply and give no text. */
  read = 0;

  constructor(
    private readonly formatPlain: (value: PlainValue) => string,
    private readonly limits: Limits,
  ) {}

  addValue(value: Value | undefined, depth: number): void {
    if (value?.type === 'template') this.#addTemplate(value, depth + 1);
    else if (value) this.#add(this.formatPlain(value));
  }

  #add(text: string): void {
    this.text += text;
    this.#check(this.text.length);
  }

  #check(characters: number): void {
    checkLimit(this.limits, 'templateCharacters', characters, 'characters in an expanded template');
  }

  #addTemplate({ template, args }: TemplateValue, depth: number): void {
    checkLimit(this.limits, 'nesting', depth, 'levels of nested values');
    this.#check((this.read += template.length));
    for (let at = 0; at < template.length;) {
      const start = find('[', template, at);
      this.#addForm(template.slice(at, start), '^', (index) => args[index]?.[0], depth);
      if (start === template.length) break;
      const firstEnd = find(':', template, start + 1);
      const middleEnd = find(':', template, firstEnd + 1);
      const lastEnd = find(']', template, middleEnd + 1);
      const ending = /^\](\d+)/.exec(template.slice(lastEnd, lastEnd + 12));
      if (ending) {
        const forms = {
          first: template.slice(start + 1, firstEnd),
          middle: template.slice(firstEnd + 1, middleEnd),
          last: template.slice(middleEnd + 1, lastEnd),
        };
        this.#addList(forms, args[Number(ending[1]) - 1] ?? [], depth);
        at = lastEnd + ending[0].length;
      } else {
        // A bracket that opens no list is text.
        this.#check((this.read += lastEnd - start));
        this.#add(template.slice(start, start + 1));
        at = start + 1;
      }
    }
  }

  #addList({ first, middle, last }: ListForms, values: readonly Value[], depth: number): void {
    let lastCount = 0;
    for (let found = nextConversion(last, 0); found; found = nextConversion(last, found.index + found[0].length)) {
      if (found[2] === '$') lastCount = Math.max(lastCount, Number(found[3]));
    }
    for (let used = 0; used < values.length;) {
      const [form, sign] =
        used === 0 && first !== '' ? [first, '%'] : values.length - used <= lastCount ? [last, '$'] : [middle, '^'];
      this.#check((this.read += form.length + 1));
      used += this.#addForm(form, sign, (index) => values[used + index], depth) || values.length;
    }
  }

  /** Returns the highest number that the form refers to. */
  #addForm(form: string, sign: string, valueAt: (index: number) => Value | undefined, depth: number): number {
    let end = 0;
    let highest = 0;
    for (let found = nextConversion(form, 0); found; found = nextConversion(form, found.index + found[0].length)) {
      const escaped = found[1];
      if (escaped === undefined && found[2] !== sign) continue;
      this.#add(form.slice(end, found.index));
      end = found.index + found[0].length;
      if (escaped !== undefined) {
        this.#add(escaped === 'n' ? '\n' : escaped);
      } else {
        highest = Math.max(highest, Number(found[3]));
        this.addValue(valueAt(Number(found[3]) - 1), depth);
      }
    }
    this.#add(form.slice(end));
    return highest;
  }
}
