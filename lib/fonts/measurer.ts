import type { Font, TextMeasurer } from '../model/style.js';
import { bundledFace } from './bundled.js';
import { estimateAdvance, INVISIBLE } from './characters.js';
import type { Face } from './face.js';

/** The advances of one face by code point, in ems. Adding them up is faster than looking a string up. */
class Advances {
  readonly #known = new Map<number, number>();
  /** Negative until known. */
  readonly #ascii = new Float64Array(128).fill(-1);

  constructor(private readonly face: Face) {}

  sum(text: string): number {
    let total = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.codePointAt(i)!;
      if (code > 0xffff) i++;
      const known = code < 128 ? this.#ascii[code]! : (this.#known.get(code) ?? -1);
      total += known < 0 ? this.#learn(code) : known;
    }
    return total;
  }

  #learn(code: number): number {
    const character = code === 9 ? ' ' : String.fromCodePoint(code);
    const { id, advance } = this.face.glyph(character);
    const width = INVISIBLE.test(character) ? 0 : id === 0 ? estimateAdvance(character) : advance;
    if (code < 128) this.#ascii[code] = width;
    else this.#known.set(code, width);
    return width;
  }
}

const byFace = new Map<Face, Advances>();
const byFont = new WeakMap<Font, Advances>();

/** Measures in the bundled faces, without kerning, as SPSS does. It gives the same widths on every machine. */
export const measurer: TextMeasurer = {
  width(text, font) {
    let advances = byFont.get(font);
    if (!advances) {
      const face = bundledFace(font);
      advances = byFace.get(face) ?? new Advances(face);
      byFace.set(face, advances);
      byFont.set(font, advances);
    }
    return advances.sum(text) * font.size;
  },
};
