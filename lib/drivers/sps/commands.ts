// A log mixes the echo of commands with messages and with the output of old procedures, and marks none of them.
import { printable } from '../printable.js';
import { opensWithCommand } from './keywords.js';

/** Commands whose lines follow other rules, up to a closing line. */
const BLOCKS: readonly (readonly [open: RegExp, close: RegExp])[] = [
  [/^\s*BEGIN\s+(GPL|DATA|PROGRAM|EXPR)/i, /^\s*END\s+(GPL|DATA|PROGRAM|EXPR)/i],
  [/^\s*DEFINE\s/i, /!ENDDEFINE/i],
  [/^\s*MATRIX\s*\.\s*$/i, /^\s*END\s+MATRIX/i],
];

const COMMENT = /^\s*(\*|\/\*)/;
/** Old procedures set their headings between rows of asterisks. */
const BANNER = /^\s*\*[ *]{3}.*\*$/;
/** An extension command or a macro call, which no list can name. */
const UNLISTED = /^(![\p{L}_]|[A-Z][A-Z\d_-]{2,}(\.$| [^ ]|$)|[a-z]\w+ +\/?\w+ ?=)/u;
const CAPITALS = /^\s*[A-Z][A-Z-]+\b/;

const isEnded = (line: string): boolean => /\.(\s*\/\*((?!\/\*).)*)?$/.test(line);

/** Warnings and errors are paragraphs whose lines start with `>`. Elsewhere that is an operator. */
function withoutMessages(lines: readonly string[]): string[] {
  let inMessage = false;
  return lines.filter((line, i) => {
    const previous = lines[i - 1] ?? '';
    inMessage = line.startsWith('>') && (inMessage || previous === '' || isEnded(previous));
    return !inMessage;
  });
}

/** The index after the last line of the command that starts at `start`. A period or a blank line ends one. */
function endOfCommand(lines: readonly string[], start: number): number {
  const close = BLOCKS.find(([open]) => open.test(lines[start]!))?.[1];
  for (let i = start; i < lines.length; i++) {
    if (close ? close.test(lines[i]!) : isEnded(lines[i]!)) return i + 1;
    if (!close && lines[i] === '') return i;
  }
  return lines.length;
}

/** Judges a statement by its first line, and by whether it `ended` with a period. */
function isCommand(first: string, ended: boolean, afterProse: boolean): boolean {
  if (COMMENT.test(first)) return ended || !BANNER.test(first);
  if (!opensWithCommand(first)) return ended && !afterProse && UNLISTED.test(first);
  // Many commands are also English words, which may open a line of prose.
  if (CAPITALS.test(first)) return ended || !first.includes('   ');
  return ended && (!afterProse || first.includes('='));
}

/** The commands in a log, each as it was typed, and with its period. */
export function readCommands(log: string): string[] {
  const text = printable(log).replaceAll('\u00a0', ' ');
  const lines = withoutMessages(text.split('\n').map((line) => line.trimEnd()));
  const commands: string[] = [];
  let afterProse = false;
  for (let start = 0, end = 0; start < lines.length; start++) {
    if (lines[start] === '') {
      afterProse = false;
      continue;
    }
    const opensBlock = BLOCKS.some(([open]) => open.test(lines[start]!));
    // Lines of prose share the end that was found for the first of them.
    if (end <= start || opensBlock) end = endOfCommand(lines, start);
    afterProse = !opensBlock && !isCommand(lines[start]!, isEnded(lines[end - 1]!), afterProse);
    if (afterProse) continue;
    const command = lines.slice(start, end).join('\n').trimEnd();
    commands.push(isEnded(command) ? command : `${command}.`);
    start = end - 1;
  }
  return commands;
}
