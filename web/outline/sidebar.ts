import { byId } from '../ui/dom.js';

/** The same width as in the style sheets. */
const NARROW = '(max-width: 760px)';

/** Beside the output on a wide screen, and a drawer over it on a narrow one. */
export class Sidebar {
  readonly #narrow = matchMedia(NARROW);
  readonly #panel = byId('sidebar');
  readonly #toggle = byId('toggle-outline');

  constructor(signal: AbortSignal) {
    this.#show(!this.#narrow.matches);
    this.#narrow.addEventListener('change', ({ matches }) => this.#show(!matches), { signal });
    this.#toggle.addEventListener('click', () => this.#show(Boolean(this.#panel.hidden)));
    byId('scrim').addEventListener('click', () => this.makeWay());
    this.#panel.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape' || !this.#narrow.matches) return;
      this.makeWay();
      this.#toggle.focus();
    });
    document.addEventListener('keydown', (event) => this.#searchShortcut(event), { signal });
  }

  /** Closes it if it covers the output. */
  makeWay(): void {
    if (this.#narrow.matches) this.#show(false);
  }

  #show(shown: boolean): void {
    this.#panel.hidden = !shown;
    this.#toggle.ariaExpanded = String(shown);
    byId('main').inert = shown && this.#narrow.matches;
  }

  /** The browser's own search sees only what has been drawn. Pressing the keys a second time reaches it. */
  #searchShortcut(event: KeyboardEvent): void {
    const input = byId<HTMLInputElement>('search');
    if (event.key !== 'f' || !(event.ctrlKey || event.metaKey) || event.target === input) return;
    if (document.querySelector('dialog[open]')) return;
    event.preventDefault();
    this.#show(true);
    input.focus();
    input.select();
  }
}
