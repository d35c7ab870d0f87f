// Finds the cells that hold p-values. No file marks them, so the labels over them have to tell.
import { cellCoordinates, leafPaths, type LeafPath, type PivotTable } from '../model/table.js';
import type { Value } from '../model/value.js';

/** The word for it in SPSS's output languages, and in the tables of extensions. */
// prettier-ignore
const NAMES = [
  'sig', 'sign', 'signif', 'significance', 'signifikanz', 'significación', 'signification', 'significatività',
  'significância', 'istotność', 'знач', 'знч', 'значимость', 'p', 'pr [tzf]',
];
const UNSPACED_NAMES = ['显著性', '顯著性', '有意確率', '유의 ?확률'];
const SIGNIFICANCE = new RegExp(`(?<=^| )(${NAMES.join('|')})(?= |$)|${UNSPACED_NAMES.join('|')}`, 'g');

/** The words that SPSS puts around that one: whole, and by their stems. */
const QUALIFIERS = /^(\d|one|two|f|a|in|of|de|du|del|di|do|value|test|level|adj|monte|carlo)$/;
// prettier-ignore
const QUALIFIER_STEMS = [
  'tail', 'side', 'seitig', 'bilat', 'unilat', 'cod', 'extremidade', 'dwustr', 'jednostr', 'дву', 'одно', 'сторон',
  'asym', 'asin', 'assin', 'асимпт', 'exact', 'exakt', 'esatt', 'exat', 'dokładn', 'точн',
  'approx', 'aprox', 'appross', 'näherung', 'przybliż', 'прибл',
  'change', 'cambi', 'änderung', 'variation', 'modific', 'altera', 'zmian', 'изменен',
];
/** Chinese, Japanese and Korean say each of those in a few characters. */
const SHORT_CJK = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}f]{0,4}$/u;

function qualifies(word: string): boolean {
  return QUALIFIERS.test(word) || SHORT_CJK.test(word) || QUALIFIER_STEMS.some((stem) => word.startsWith(stem));
}

function wordsOf(label: string): string {
  return label
    .replace(/([a-z])([A-Z\d])/g, '$1 $2')
    .replace(/(\d)(\p{L})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** A label that the user may have written counts only if it says nothing else: not "Significance of work". */
function saysOnlySignificance(label: string): boolean {
  const words = wordsOf(label);
  const others = words.replace(SIGNIFICANCE, ' ');
  return others !== words && others.split(' ').every(qualifies);
}

/** SPSS gives its own labels an identifier and their English, whatever the output language. Legacy tables lack both. */
function namesSignificance(value: Value): boolean {
  if (value.type !== 'text') return false;
  const { text, english = '', id } = value;
  if (id && /\b(sig|significance)\b/.test(wordsOf(`${id} ${english}`))) return true;
  return saysOnlySignificance(english) || saysOnlySignificance(text);
}

function holdsSignificance({ leaf, groups }: LeafPath): boolean {
  return namesSignificance(leaf.name) || groups.some(({ name }) => namesSignificance(name));
}

/** Tells by its index whether a cell lies under a category of significance, on any axis. */
export function significanceCells(table: PivotTable): (index: number) => boolean {
  const leaves = table.dimensions.map(
    ({ categories }) =>
      new Set(
        leafPaths(categories)
          .filter(holdsSignificance)
          .map(({ leaf }) => leaf.index),
      ),
  );
  return (index) => cellCoordinates(table.dimensions, index).some((leaf, dimension) => leaves[dimension]!.has(leaf));
}
