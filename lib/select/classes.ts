import type { Item } from '../model/item.js';

/** The kinds of item, as SPSS's Output Management System names them. */
export const CLASSES = [
  'charts',
  'headings',
  'logs',
  'models',
  'tables',
  'texts',
  'trees',
  'warnings',
  'outlineheaders',
  'pagetitle',
  'notes',
  'unknown',
  'other',
] as const;

export type ItemClass = (typeof CLASSES)[number];

const TEXT_CLASSES = { title: 'headings', log: 'logs', text: 'texts', 'page-title': 'pagetitle' } as const;
const TABLE_CLASSES = { table: 'tables', note: 'notes', warning: 'warnings' } as const;
const OTHER_CLASSES = {
  heading: 'outlineheaders',
  chart: 'charts',
  tree: 'trees',
  model: 'models',
  image: 'other',
  unknown: 'unknown',
} as const;

/** Note that `headings` are the titles printed in the output. The outline's groups are `outlineheaders`. */
export function classOf(item: Item): ItemClass {
  if (item.type === 'text') return TEXT_CLASSES[item.role];
  if (item.type === 'table') return TABLE_CLASSES[item.role];
  return OTHER_CLASSES[item.type];
}
