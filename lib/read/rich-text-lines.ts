import type { Line, RichText, Run } from '../model/rich-text.js';
import { PLAIN, type TextStyle } from './rich-text-style.js';

/** Collects lines. Unlike a browser, SPSS breaks lines at raw newlines. */
export class Lines {
  readonly #done: Line[] = [];
  #runs: Run[] = [];
  #align = PLAIN.align;

  add(text: string, { font, color, strike, align }: TextStyle): void {
    text.split(/\r\n?|\n/).forEach((part, i) => {
      if (i > 0) this.break();
      if (part === '') return;
      this.#align = align;
      const run = { text: part.replaceAll('\u00a0', ' '), font, color };
      this.#runs.push(strike ? { ...run, strike } : run);
    });
  }

  break(): void {
    this.#done.push({ runs: this.#runs, align: this.#align });
    this.#runs = [];
  }

  endBlock(): void {
    if (this.#runs.length > 0) this.break();
  }

  finish(): RichText {
    this.endBlock();
    while (this.#done.at(-1)?.runs.length === 0) this.#done.pop();
    return this.#done;
  }
}
