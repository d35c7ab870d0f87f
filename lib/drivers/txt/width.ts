// Text in a terminal's columns.
import { eastAsianWidth } from 'get-east-asian-width';
import { breakOpportunities } from '../../layout/line-break.js';

const PLAIN = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;

function characterWidth(character: string): number {
  return ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(character.codePointAt(0)!);
}

export function textWidth(text: string): number {
  if (PLAIN.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

/** The pieces between the places where a line may break, each with its trailing spaces. */
export function words(line: string): string[] {
  return breakOpportunities(line).map((end, i, ends) => line.slice(ends[i - 1] ?? 0, end));
}

/** Breaks between words, and inside a word that is too long for any line. */
export function wrap(line: string, width: number): string[] {
  if (textWidth(line) <= width) return [line];
  const lines: string[] = [];
  let [current, used] = ['', 0];
  const add = (piece: string, needed: number): void => {
    if (used + needed > width && current.trim() !== '') {
      lines.push(current.trimEnd());
      [current, used] = ['', 0];
    }
    current += piece;
    used += textWidth(piece);
  };
  for (const word of words(line)) {
    const needed = textWidth(word.trimEnd());
    if (needed <= width) add(word, needed);
    else for (const character of word) add(character, character === ' ' ? 0 : characterWidth(character));
  }
  return [...lines, current.trimEnd()];
}
