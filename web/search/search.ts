// Search narrows the outline to the items that match, and marks the matches in the output.
import { walkItems, type Item } from '../../lib/model/item.js';
import { unlessDamaged } from '../../lib/model/problem.js';
import { prune, type Leaf } from '../items.js';
import type { OutlineTree } from '../outline/tree.js';
import type { OutputPane } from '../output/pane.js';
import { drawWhole } from '../output/table-view.js';
import type { Session } from '../session.js';
import { byId } from '../ui/dom.js';
import { pacer } from '../ui/pacing.js';
import { count } from '../ui/wording.js';
import { contentOf, onLayerWith, patternOf, tablesOf } from './content.js';
import { Highlights, matchesIn, revealMatch } from './highlights.js';

interface Searched {
  readonly session: Session;
  readonly pane: OutputPane;
  readonly tree: OutlineTree;
  readonly signal: AbortSignal;
}

const BUSY_MILLISECONDS = 12;
/** The first search of a large file takes a while, and shows what it has found this often. */
const REPORT_MILLISECONDS = 250;

export class Search {
  readonly #input = byId<HTMLInputElement>('search');
  readonly #status = byId('result-count');
  readonly #contents = new Map<number, string>();
  readonly #highlights = new Highlights();
  #pattern?: RegExp;
  #results: Item[] = [];
  /** Among the results, or -1. */
  #at = -1;
  #searching: Promise<void> = Promise.resolve();

  constructor(private readonly parts: Searched) {
    this.#input.addEventListener('input', () => this.update());
    this.#input.addEventListener('keydown', ({ key, shiftKey, isComposing }) => {
      if (key === 'Enter' && !isComposing) void this.#step(shiftKey ? -1 : 1);
    });
    byId('next-result').addEventListener('click', () => void this.#step(1));
    byId('previous-result').addEventListener('click', () => void this.#step(-1));
  }

  /** Fills the outline from the query and the session's filter. */
  update(): void {
    const pattern = (this.#pattern = patternOf(this.#input.value));
    this.#results = [];
    this.#at = -1;
    this.#highlights.clear();
    this.highlight(byId('output'));
    byId('results').classList.toggle('idle', !pattern);
    if (pattern) {
      this.#searching = this.#find(pattern);
    } else {
      this.#status.textContent = '';
      this.parts.tree.show(this.parts.session.shown, false);
    }
  }

  highlight(view: Element): void {
    if (!this.#pattern) return;
    const items = view.querySelectorAll('.item:not(.waiting)');
    for (const one of items.length > 0 ? items : [view]) this.#highlights.add(one, this.#pattern);
  }

  /** Goes to an item and, during a search, to the match inside it, on whichever layer that is. */
  async goTo(item: Item, focus: boolean): Promise<void> {
    const [{ pane }, pattern] = [this.parts, this.#pattern];
    const view = await pane.goTo(item, { focus });
    if (!view || !pattern) return;
    this.#at = this.#results.findIndex(({ id }) => id === item.id);
    if (this.#at >= 0) this.#status.textContent = `${this.#at + 1} of ${count(this.#results.length, 'item')}`;
    if (item.type === 'heading') return;
    const isUnseen = (): boolean => matchesIn(view, pattern).length === 0;
    if (isUnseen() && this.#turnLayers(item, pattern)) await pane.goTo(item, { focus, redraw: true });
    if (isUnseen() && !pattern.test(item.label)) drawWhole(view);
    const [match] = matchesIn(view, pattern);
    if (match) revealMatch(match, byId('output'));
  }

  #turnLayers(item: Leaf, pattern: RegExp): boolean {
    const { session } = this.parts;
    const turn = (): boolean =>
      tablesOf(item).some((stored) => {
        const table = session.arranged(stored, item);
        const turned = onLayerWith(table, pattern, session.document.limits);
        if (turned !== table) session.arrange(stored, item, turned);
        return turned !== table;
      });
    return unlessDamaged(turn) ?? false;
  }

  async #step(direction: 1 | -1): Promise<void> {
    if (this.#results.length === 0) await this.#searching;
    const { length } = this.#results;
    const item = this.#results.at(this.#at < 0 && direction < 0 ? -1 : (this.#at + direction) % length);
    if (!item) return;
    this.parts.tree.follow(item);
    await this.goTo(item, false);
  }

  async #matches(item: Item, pattern: RegExp): Promise<boolean> {
    if (pattern.test(item.label)) return true;
    if (item.type === 'heading') return false;
    const content = this.#contents.get(item.id) ?? (await contentOf(item, this.parts.session.document.limits));
    this.#contents.set(item.id, content);
    return pattern.test(content);
  }

  async #find(pattern: RegExp): Promise<void> {
    const { session, tree, signal } = this.parts;
    const pace = pacer(BUSY_MILLISECONDS);
    const results = this.#results;
    let reported = performance.now();
    const report = (status: string): void => {
      const ids = new Set(results.map(({ id }) => id));
      const found = prune(session.shown, ({ id }) => ids.has(id));
      tree.show(found, true);
      if (this.#status.textContent !== status) this.#status.textContent = status;
      reported = performance.now();
    };
    for (const item of walkItems(session.shown)) {
      if (await this.#matches(item, pattern)) results.push(item);
      await pace();
      if (signal.aborted || pattern !== this.#pattern) return;
      if (performance.now() - reported > REPORT_MILLISECONDS) report('Searching…');
    }
    report(results.length > 0 ? count(results.length, 'item') : 'Nothing found');
  }
}
