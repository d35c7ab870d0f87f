import { annotated } from '../drivers/plain-text.js';
import { GridTexts } from '../layout/grid-text.js';
import type { Item } from '../model/item.js';
import type { Limits } from '../model/limits.js';
import { unlessDamaged } from '../model/problem.js';
import { classOf, type ItemClass } from '../select/index.js';

/** An entry of the outline, as plain data. */
export interface OutlineItem {
  /** Its number in the whole outline, from 0 in reading order. */
  readonly id: number;
  readonly type: 'heading' | 'text' | 'table' | 'chart' | 'tree' | 'model' | 'image' | 'unknown';
  readonly class: ItemClass;
  readonly label: string;
  /** A table's title as `dir` lists it, such as `Coefficients[a]`. Asking decodes the table; a damaged one has none. */
  readonly title?: string;
  /** The English identifier of the command that made it. */
  readonly command?: string;
  /** The English name of a table's kind. */
  readonly subtype?: string;
  readonly hidden: boolean;
  /** A heading that is folded in SPSS's outline. */
  readonly collapsed?: boolean;
  readonly pageBreakBefore: boolean;
  /** The zip members that store it. */
  readonly members: readonly string[];
  readonly children: readonly OutlineItem[];
}

function titleOf(item: Item, limits: Limits): string | undefined {
  if (item.type !== 'table') return undefined;
  return unlessDamaged(() => {
    const table = item.load();
    const title = table.title && new GridTexts(table, limits).text(table.title, 'title');
    // Scripts match the lines of GNU's `dir`, which gives no markers for a legacy table with footnotes on its cells.
    const isLegacy = item.members.slice(1).some((member) => member.endsWith('.xml'));
    const bare = isLegacy && [...table.cells.values()].some(({ footnotes }) => footnotes?.length);
    return title && (bare ? title.text : annotated(title));
  });
}

export function outlineItem(item: Item, limits: Limits): OutlineItem {
  const { id, type, label, command, hidden, pageBreakBefore } = item;
  return {
    id,
    type,
    class: classOf(item),
    label,
    get title() {
      return titleOf(item, limits);
    },
    ...(command !== undefined && { command }),
    ...(item.type === 'table' && { subtype: item.subtype }),
    hidden,
    ...(item.type === 'heading' && { collapsed: item.collapsed }),
    pageBreakBefore,
    members: item.members.filter((member) => member !== ''),
    children: item.type === 'heading' ? item.children.map((child) => outlineItem(child, limits)) : [],
  };
}
