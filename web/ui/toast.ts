import { byId } from './dom.js';

const SHOWN_MILLISECONDS = 3000;
let timer: number | undefined;

/** A passing message, which screen readers speak. */
export function toast(message: string): void {
  const region = byId('toast');
  region.textContent = message;
  clearTimeout(timer);
  timer = window.setTimeout(() => region.replaceChildren(), SHOWN_MILLISECONDS);
}
