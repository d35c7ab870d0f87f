import type { Item } from '../model/item.js';
import { classOf, type ItemClass } from '../select/index.js';

/** An entry of the outline, as plain data. */
export interface OutlineItem {
  /** Its number in the whole outline, from 0 in reading order. */
  readonly id: number;
  readonly type: 'heading' | 'text' | 'table' | 'chart' | 'tree' | 'model' | 'image' | 'unknown';
  readonly class: ItemClass;
  readonly label: string;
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

export function outlineItem(item: Item): OutlineItem {
  const { id, type, label, command, hidden, pageBreakBefore } = item;
  return {
    id,
    type,
    class: classOf(item),
    label,
    ...(command !== undefined && { command }),
    ...(item.type === 'table' && { subtype: item.subtype }),
    hidden,
    ...(item.type === 'heading' && { collapsed: item.collapsed }),
    pageBreakBefore,
    members: item.members.filter((member) => member !== ''),
    children: item.type === 'heading' ? item.children.map(outlineItem) : [],
  };
}
