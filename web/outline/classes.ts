import type { ItemClass } from '../../lib/index.js';

/** How each class of item is named and pictured, in the filter's order. */
export const CLASS_STYLES: Readonly<Record<ItemClass, { readonly name: string; readonly icon: string }>> = {
  tables: { name: 'Tables', icon: 'table' },
  charts: { name: 'Charts', icon: 'chart' },
  trees: { name: 'Trees', icon: 'tree' },
  models: { name: 'Models', icon: 'table' },
  headings: { name: 'Titles', icon: 'title' },
  pagetitle: { name: 'Page titles', icon: 'title' },
  texts: { name: 'Texts', icon: 'text' },
  logs: { name: 'Logs', icon: 'log' },
  warnings: { name: 'Warnings', icon: 'warning' },
  notes: { name: 'Notes', icon: 'info' },
  other: { name: 'Images', icon: 'image' },
  unknown: { name: 'Unknown', icon: 'info' },
  outlineheaders: { name: 'Groups', icon: 'down' },
};
