// The blocks of a job as a document with headings, for the formats that people go on to edit.
import type { Item } from '../model/item.js';
import { plainText, type RichText } from '../model/rich-text.js';
import { genericFamily } from '../model/style.js';
import type { Block, Job } from './driver.js';
import { oneLine } from './printable.js';

export type BlockOf<Kind extends Block['kind']> = Extract<Block, { kind: Kind }>;

export type Section = { readonly newPage: boolean } & (
  | { readonly kind: 'heading'; readonly level: number; readonly text: string }
  | BlockOf<'text' | 'table' | 'figure' | 'image' | 'gap'>
);

const isTitle = (item: Item | undefined): boolean => item?.type === 'text' && item.role === 'title';

/**
 * A heading in the outline usually opens with a title that says the same. The title, which is what SPSS prints, becomes
 * the document's heading; the outline's label stands in where there is none.
 */
export async function* sections(job: Job<unknown>): AsyncGenerator<Section> {
  let newPage = false;
  let previous: Item | undefined;
  for await (const block of job.blocks()) {
    // A model gives several blocks, and has one page break.
    if (block.item !== previous) newPage ||= block.item.pageBreakBefore;
    const section = toSection(block, newPage && previous !== undefined);
    if (!section) continue;
    yield section;
    newPage = false;
    previous = block.item;
  }
}

function toSection(block: Block, newPage: boolean): Section | undefined {
  const heading = (level: number, text: string): Section | undefined =>
    text === '' ? undefined : { kind: 'heading', level, text, newPage };
  switch (block.kind) {
    case 'heading':
      return block.item.children.some(isTitle) ? undefined : heading(block.depth + 1, oneLine(block.item.label));
    case 'text': {
      if (isTitle(block.item)) return heading(Math.max(block.depth, 1), oneLine(plainText(block.text)));
      const text = withoutBlankEnds(block.text);
      return text.length > 0 ? { ...block, text, newPage } : undefined;
    }
    case 'chart':
    case 'tree':
      return undefined;
    default:
      return { ...block, newPage };
  }
}

function withoutBlankEnds(text: RichText): RichText {
  const filled = text.map(({ runs }) => runs.some((run) => run.text.trim() !== ''));
  return text.slice(filled.indexOf(true), filled.lastIndexOf(true) + 1);
}

/** Whether the text lines up by its spaces, as a log or a stem-and-leaf plot does. */
export function isPreformatted({ item, text }: BlockOf<'text'>): boolean {
  return (
    item.role === 'log' || text.every(({ runs }) => runs.every((run) => genericFamily(run.font.family) === 'monospace'))
  );
}
