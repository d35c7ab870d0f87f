import { attempt } from '../ui/dialogs.js';
import { button, icon } from '../ui/dom.js';

/** A small button above a table or chart. Its `name` tells it from those of other items, and holds the caption. */
export function tool(picture: string, caption: string, name: string, work: () => unknown): HTMLButtonElement {
  return button({ 'aria-label': name }, () => void attempt(`${name} failed`, work), icon(picture), caption);
}
