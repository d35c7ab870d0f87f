import type { Problem } from '../lib/index.js';
import { button, byId, element, icon } from './ui/dom.js';
import { sentence } from './ui/wording.js';

/** Lists what is wrong with the file: damage to the whole at once, and that to an item when the item is first read. */
export class DamageBanner {
  readonly #region = byId('damage');
  readonly #list = element('ul', { tabindex: 0, 'aria-label': 'Damage' });
  readonly #known = new Set<string>();

  constructor(problems: readonly Problem[]) {
    for (const problem of problems) this.add(problem);
  }

  add({ message }: Problem): void {
    if (this.#known.has(message)) return;
    this.#known.add(message);
    this.#list.append(element('li', {}, sentence(message)));
    if (this.#known.size > 1) return;
    const headline = element('b', {}, 'Part of this file cannot be read. What could be saved is shown below.');
    const dismiss = button({ 'aria-label': 'Dismiss' }, () => this.#region.replaceChildren(), icon('close'));
    this.#region.append(icon('warning'), element('div', {}, headline, this.#list), dismiss);
  }
}
