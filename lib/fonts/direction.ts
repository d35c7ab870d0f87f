import bidiModule, { type Bidi } from 'bidi-js';
import { RIGHT_TO_LEFT } from './characters.js';

/** A stretch of text in logical order that runs one way. */
export interface DirectedText {
  readonly text: string;
  readonly direction: 'ltr' | 'rtl';
}

// The package is CommonJS and exports the function itself, though its types declare a default export.
const bidi = (bidiModule as unknown as () => Bidi)();

/** Cuts a line where its direction changes, and orders the pieces from left to right by Unicode's algorithm. */
export function inVisualOrder(text: string): DirectedText[] {
  if (!RIGHT_TO_LEFT.test(text)) return [{ text, direction: 'ltr' }];
  const embedding = bidi.getEmbeddingLevels(text);
  const { levels } = embedding;
  const order = bidi.getReorderedIndices(text, embedding);
  const pieces: DirectedText[] = [];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const level = levels[order[start]!]!;
    const step = level % 2 === 0 ? 1 : -1;
    while (end < order.length && levels[order[end]!] === level && order[end] === order[end - 1]! + step) end++;
    const first = Math.min(order[start]!, order[end - 1]!);
    const piece = text.slice(first, first + end - start);
    pieces.push({ text: piece, direction: step > 0 ? 'ltr' : 'rtl' });
  }
  return pieces;
}

/** The character that shows in right-to-left text, where brackets face the other way. */
export function mirrored(character: string): string {
  return bidi.getMirroredCharacter(character) ?? character;
}
