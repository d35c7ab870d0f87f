import type { Host } from './host.js';

/** Work that ends sooner shows no bar. */
const DELAY_MS = 400;
const REDRAW_MS = 100;
const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

/** A progress bar on standard error, if that is a terminal. */
export class Progress {
  readonly #host: Host;
  readonly #unit: string;
  readonly #quiet: boolean;
  #nextDraw = Date.now() + DELAY_MS;
  #shown = false;

  constructor(host: Host, { unit, quiet }: { readonly unit: string; readonly quiet: boolean }) {
    this.#host = host;
    this.#unit = unit;
    this.#quiet = quiet;
  }

  update(done: number, total: number): void {
    if (this.#quiet || total === 0 || Date.now() < this.#nextDraw) return;
    this.#nextDraw = Date.now() + REDRAW_MS;
    const width = this.#host.terminalWidth('error');
    if (width === undefined) return;
    const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
    // A line that wrapped could not be drawn over.
    this.#host.writeError(CLEAR_LINE + `[${bar}] ${done}/${total} ${this.#unit}`.slice(-Math.max(1, width - 1)));
    this.#shown = true;
  }

  /** Makes way for a message. The next update brings the bar back. */
  clear(): void {
    if (this.#shown) this.#host.writeError(CLEAR_LINE);
    this.#shown = false;
  }
}
