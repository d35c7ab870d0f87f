import type { Alignment, Color, Font } from './style.js';

export interface Run {
  /** Never holds a line break. Spaces are significant. */
  readonly text: string;
  readonly font: Font;
  readonly color: Color;
  readonly strike?: boolean;
}

/** One line as the author broke it. It may still wrap. */
export interface Line {
  /** Empty for a blank line. */
  readonly runs: readonly Run[];
  readonly align: Alignment;
}

export type RichText = readonly Line[];

export function plainText(text: RichText): string {
  return text.map((line) => line.runs.map((run) => run.text).join('')).join('\n');
}
