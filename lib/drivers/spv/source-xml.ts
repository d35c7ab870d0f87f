// XML as spans of its source, so that a part can be cut out or replaced with every other character left as it was.
import { Parser } from 'htmlparser2';
import { SpvError } from '../../model/problem.js';
import { decodeXmlBytes } from '../../read/charset.js';

export interface SourceElement {
  /** With its namespace prefix, as in `vtb:table`. */
  readonly tag: string;
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly SourceElement[];
  /** From the start tag to the end tag. */
  readonly source: string;
}

/** Returns the root of a member that the outline's reader has accepted. */
export function parseSource(bytes: Uint8Array): SourceElement {
  const text = decodeXmlBytes(bytes);
  const roots: SourceElement[] = [];
  const open: { start: number; attributes: Record<string, string>; children: SourceElement[] }[] = [];
  const parser: Parser = new Parser(
    {
      onopentag: (_, attributes) =>
        open.push({ start: text.indexOf('<', parser.startIndex), attributes, children: [] }),
      onclosetag(tag) {
        const closed = open.pop();
        if (!closed) return;
        const { start, attributes, children } = closed;
        const source = text.slice(start, text.indexOf('>', parser.endIndex) + 1);
        const name = tag.slice(tag.indexOf(':') + 1);
        (open.at(-1)?.children ?? roots).push({ tag, name, attributes, children, source });
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  if (!roots[0]) throw new SpvError('damaged', 'not XML: there is no root element');
  return roots[0];
}

export function childNamed(parent: SourceElement | undefined, name: string): SourceElement | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** Whether the element stands for an item of the outline. */
export function isEntry({ name }: SourceElement): boolean {
  return name === 'heading' || name === 'container';
}
