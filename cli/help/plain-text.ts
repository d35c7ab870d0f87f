import type { Part, Section } from './manual.js';

const WIDTH = 80;
const INDENT = '  ';
/** A longer term has its meaning on the next line. */
const LONGEST_TERM = 26;

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.replaceAll('`', '').split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

function partLines(part: Part): readonly string[] {
  const width = WIDTH - INDENT.length;
  if (part.kind === 'prose') return wrap(part.text, width);
  if (part.kind === 'code') return part.lines;
  const column = Math.min(LONGEST_TERM, Math.max(...part.entries.map(([term]) => term.length))) + 2;
  return part.entries.flatMap(([term, meaning]) => {
    const lines = wrap(meaning, width - column).map((line) => ' '.repeat(column) + line);
    return term.length > LONGEST_TERM ? [term, ...lines] : [term + lines[0]!.slice(term.length), ...lines.slice(1)];
  });
}

export function plainText(sections: readonly Section[]): string {
  const indented = (part: Part): string =>
    partLines(part)
      .map((line) => `${INDENT}${line}\n`)
      .join('');
  return sections.map(({ title, parts }) => `${title}:\n${parts.map(indented).join('\n')}`).join('\n');
}
