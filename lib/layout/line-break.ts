import { LineBreaker } from 'linebreak';
import { memoize } from '../fonts/memo.js';

/**
 * Thai, Lao, Myanmar and Khmer put no spaces between words, so finding the words takes a dictionary.
 * The segmenter's time grows with the square of its input, hence the bound.
 */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{1,1000}/g;

let words: Intl.Segmenter | undefined;

/** The offsets at which a new line may start, by Unicode's rules, in ascending order. The last is `text.length`. */
export const breakOpportunities = memoize((text: string): readonly number[] => {
  const offsets: number[] = [];
  const breaker = new LineBreaker(text);
  for (let next; (next = breaker.nextBreak());) offsets.push(next.position);
  const stretches = [...text.matchAll(UNSPACED)];
  if (stretches.length === 0) return offsets;

  words ??= new Intl.Segmenter('th', { granularity: 'word' });
  for (const stretch of stretches) {
    for (const { index } of words.segment(stretch[0])) if (index > 0) offsets.push(stretch.index + index);
  }
  return [...new Set(offsets)].sort((a, b) => a - b);
});
