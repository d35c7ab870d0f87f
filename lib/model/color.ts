import { rgb } from 'd3-color';
import type { Color } from './style.js';

/** Takes what CSS takes, and SPSS's `rrggbb` and `rgb (r, g, b)`. Returns `undefined` for anything else. */
export function parseColor(text: string | undefined): Color | undefined {
  if (!text) return undefined;
  const name = text.trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(name)) return name;
  if (/^[\da-f]{6}$/.test(name)) return `#${name}`;
  const color = rgb(name.replace(/^rgb\s+/, 'rgb'));
  if (color.opacity === 0) return 'transparent';
  return Number.isNaN(color.r) ? undefined : color.formatHex();
}
