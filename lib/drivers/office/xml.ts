import { escapeXml } from '../../scene/markup.js';

/** An attribute that is `undefined` is left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;
/** Markup, or nothing where a condition failed. */
export type Content = string | false | undefined;

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

function attributeList(attributes: Attributes): string {
  let list = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) list += ` ${name}="${typeof value === 'number' ? value : escapeXml(value)}"`;
  }
  return list;
}

export function startTag(name: string, attributes: Attributes = {}): string {
  return `<${name}${attributeList(attributes)}>`;
}

/** Escapes the attributes. `content` is markup already. */
export function element(name: string, attributes: Attributes = {}, ...content: Content[]): string {
  const inner = content.filter(Boolean).join('');
  return inner === '' ? `<${name}${attributeList(attributes)}/>` : `${startTag(name, attributes)}${inner}</${name}>`;
}

export function textElement(name: string, text: string, attributes: Attributes = {}): string {
  return element(name, attributes, escapeXml(text));
}

const utf8 = new TextEncoder();
const CHUNK_CHARACTERS = 1 << 18;

/** The body of a long part. It is kept as UTF-8, which takes a fraction of the memory of joined strings. */
export class XmlBuffer {
  readonly #chunks: Uint8Array[] = [];
  #pending = '';

  write(markup: string): void {
    this.#pending += markup;
    if (this.#pending.length < CHUNK_CHARACTERS) return;
    this.#chunks.push(utf8.encode(this.#pending));
    this.#pending = '';
  }

  /** Empties the buffer into the pieces of a whole part. */
  takeBetween(head: string, tail: string): Uint8Array[] {
    const chunks = [utf8.encode(DECLARATION + head), ...this.#chunks.splice(0), utf8.encode(this.#pending + tail)];
    this.#pending = '';
    return chunks;
  }
}

/** Numbers distinct pieces of markup from 0, in the order of their first use. */
export class Catalog {
  readonly #indexes = new Map<string, number>();

  constructor(initial: readonly string[] = []) {
    for (const entry of initial) this.indexOf(entry);
  }

  get size(): number {
    return this.#indexes.size;
  }

  has(entry: string): boolean {
    return this.#indexes.has(entry);
  }

  indexOf(entry: string): number {
    let index = this.#indexes.get(entry);
    if (index === undefined) this.#indexes.set(entry, (index = this.#indexes.size));
    return index;
  }

  entries(): string[] {
    return [...this.#indexes.keys()];
  }
}
