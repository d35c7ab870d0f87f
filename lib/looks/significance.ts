// Finds the cells that hold p-values. No file marks them, so the labels over them have to tell.
import { cellCoordinates, leafPaths, type LeafPath, type PivotTable } from '../model/table.js';
import type { Value } from '../model/value.js';

/** SPSS's identifiers and English labels, once `wordsOf` has made words of them. */
const SIGNIFICANCE = /\b(sig|signif|significance|p values?|sided p|tailed p)\b|^p$/;

/** What legacy tables, which may have no English, show in the other output languages. */
const TRANSLATED =
  /^(signifikanz|significaci[oó]n|signification|significatività|significância|istotność|знач(\.|имость)|знч\.|显著性|顯著性|有意確率|유의확률)/i;

function wordsOf(label: string): string {
  return label
    .replace(/([a-z])([A-Z\d])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** Only SPSS's own words count: a variable, or a value of one, may be called anything. */
function labelsOf(value: Value): string[] {
  if (value.type === 'template') return [value.template];
  return value.type === 'text' ? [value.text, value.english ?? '', value.id ?? ''] : [];
}

function namesSignificance(value: Value): boolean {
  return labelsOf(value).some((label) => SIGNIFICANCE.test(wordsOf(label)) || TRANSLATED.test(label));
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
