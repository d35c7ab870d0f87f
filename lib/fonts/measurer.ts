import type { Font, TextMeasurer } from '../model/style.js';
import { bundledFace } from './bundled.js';
import { estimateAdvance, INVISIBLE } from './characters.js';
import type { Face } from './face.js';

/** The advances of one face by code point, in ems. Adding them up is faster than looking a string up. */
class Advances {
  readonly #known = new Map<number, number>();
  readonly #ascii: Float64Array;

  constructor(private readonly face: Face) {
    this.#ascii = Float64Array.from({ length: 128 }, (_, code) => this.#learn(code));
  }

  sum(text: string): number {
    let total = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.codePointAt(i)!;
      if (code > 0xffff) i++;
      total += code < 128 ? this.#ascii[code]! : (this.#known.get(code) ?? this.#learn(code));
    }
    return total;
  }

  #learn(code: number): number {
    const character = code === 9 ? ' ' : String.fromCodePoint(code);
    const { id, advance } = this.face.glyph(character);
    const width = INVISIBLE.test(character) ? 0 : id === 0 ? estimateAdvance(character) : advance;
    this.#known.set(code, width);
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
