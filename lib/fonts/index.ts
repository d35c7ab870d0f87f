import type { TextMeasurer } from '../model/style.js';

/** Importing this module is free: the font engine loads with the first call, and each face with its first text. */
export async function loadMeasurer(): Promise<TextMeasurer> {
  return (await import('./measurer.js')).measurer;
}
