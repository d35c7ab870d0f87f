import { XMLParser } from 'fast-xml-parser';
import { checkLimit, type Limits } from '../model/limits.js';
import { SpvError } from '../model/problem.js';
import { decodeXmlBytes } from './charset.js';

/** Names are without namespace prefixes: SPSS's namespaces vary and tell nothing. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** The element's own text and CDATA, untrimmed. */
  readonly text: string;
}

type ParsedNode = Record<string, unknown>;

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Only XML's own entities and character references: none that a file declares is expanded. */
function unescape(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
    (all, name?: string, code?: string) => {
      if (name) return ENTITIES[name]!;
      const point = Number(`0${code}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : all;
    },
  );
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function toElement(tag: string, node: ParsedNode, depth: number, limits: Limits): XmlElement {
  checkLimit(limits, 'nesting', depth, 'levels of XML elements');
  const attributes: Record<string, string> = {};
  const given = node[':@'] as Record<string, string> | undefined;
  for (const name in given) if (!name.startsWith('xmlns')) attributes[localName(name)] = unescape(given[name]!);
  const children: XmlElement[] = [];
  let text = '';
  for (const child of node[tag] as ParsedNode[]) {
    const name = Object.keys(child)[0]!;
    if (name === '#text') text += unescape(child[name] as string);
    else if (name === '#cdata') text += (child[name] as ParsedNode[])[0]?.['#text'] ?? '';
    else children.push(toElement(name, child, depth + 1, limits));
  }
  return { name: localName(tag), attributes, children, text };
}

/** Parses a member in any encoding that it marks, and returns the root element. */
export function parseXml(bytes: Uint8Array, limits: Limits): XmlElement {
  const source = decodeXmlBytes(bytes);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    cdataPropName: '#cdata',
    ignoreDeclaration: true,
    ignorePiTags: true,
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
    jPath: false,
    maxNestedTags: limits.nesting + 1,
  });
  let nodes: ParsedNode[];
  try {
    nodes = parser.parse(source) as ParsedNode[];
  } catch (error) {
    const { message } = error as Error;
    if (/nested tags/i.test(message)) checkLimit(limits, 'nesting', Infinity, 'levels of XML elements');
    throw new SpvError('damaged', `not well-formed XML: ${message.slice(0, 200)}`);
  }
  const root = nodes.find((node) => !Object.keys(node)[0]!.startsWith('#'));
  if (!root) throw new SpvError('damaged', 'not XML: there is no root element');
  const tag = Object.keys(root)[0]!;
  // The parser accepts a document that stops short, and would give part of it as the whole.
  if ((root[tag] as unknown[]).length > 0 && !source.includes(`</${tag}`)) {
    throw new SpvError('damaged', 'the XML is cut short', { path: localName(tag) });
  }
  return toElement(tag, root, 1, limits);
}

export function child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((element) => element.name === name);
}

export function children(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((element) => element.name === name) ?? [];
}

/** The element and all below it, in document order. */
export function descendants(root: XmlElement, found: XmlElement[] = []): XmlElement[] {
  found.push(root);
  for (const element of root.children) descendants(element, found);
  return found;
}
