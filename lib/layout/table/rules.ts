import type { Border } from '../../model/style.js';
import type { PathShape, Segment } from '../../scene/scene.js';

const WIDTHS = { none: 0, thin: 0.375, dashed: 0.5, solid: 0.75, double: 0.5, thick: 1.5 };
/** Which border shows where two cells disagree. */
const STRENGTHS = { none: 0, thin: 1, dashed: 2, solid: 3, double: 4, thick: 5 };
const DOUBLE_OFFSETS = [-0.65, 0.65];
const DASH = [2.25, 1.5];

export function stronger(a: Border | undefined, b: Border): Border {
  return a && STRENGTHS[a.kind] >= STRENGTHS[b.kind] ? a : b;
}

/** Collects rules into one path for each border. */
export class Rules {
  readonly #paths = new Map<Border, Segment[]>();

  add(border: Border, direction: 'across' | 'down', at: number, from: number, to: number): void {
    if (border.kind === 'none' || border.color === 'transparent') return;
    let segments = this.#paths.get(border);
    if (!segments) this.#paths.set(border, (segments = []));
    // Running on by half the width squares the corners.
    const over = border.kind === 'dashed' ? 0 : WIDTHS[border.kind] / 2;
    for (const offset of border.kind === 'double' ? DOUBLE_OFFSETS : [0]) {
      if (direction === 'across') segments.push(['M', from - over, at + offset], ['L', to + over, at + offset]);
      else segments.push(['M', at + offset, from - over], ['L', at + offset, to + over]);
    }
  }

  /** One line of a table, with a border for each stretch between `edges`. Equal neighbours become one rule. */
  addLine(
    borders: readonly (Border | undefined)[],
    direction: 'across' | 'down',
    at: number,
    edges: readonly number[],
  ): void {
    for (let start = 0, end = 1; start < borders.length; start = end++) {
      const border = borders[start];
      while (end < borders.length && borders[end] === border) end++;
      if (border) this.add(border, direction, at, edges[start]!, edges[end]!);
    }
  }

  /** Stronger and darker rules come last, so that they show where rules cross. */
  shapes(): PathShape[] {
    const green = ({ color }: Border): number => parseInt(color.slice(3, 5), 16);
    return [...this.#paths]
      .sort(([a], [b]) => STRENGTHS[a.kind] - STRENGTHS[b.kind] || green(b) - green(a))
      .map(([{ kind, color }, segments]) => {
        return {
          type: 'path',
          segments,
          stroke: { color, width: WIDTHS[kind], dash: kind === 'dashed' ? DASH : undefined },
        };
      });
  }
}
