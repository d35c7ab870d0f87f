import type { Font as FontkitFont, GlyphRun } from 'fontkit/core';
import type { Segment } from '../model/path.js';
import { estimateAdvance } from './characters.js';

/** A glyph as it stands in a line. Lengths are in ems, with y pointing up. */
export interface Glyph {
  /** 0 is the face's mark for a missing character. */
  readonly id: number;
  /** The characters that it stands for. */
  readonly text: string;
  readonly advance: number;
  /** Present where shaping moved the glyph, or added to the advance that the face gives it. */
  readonly shift?: { readonly x: number; readonly y: number; readonly advance: number };
}

/** One font file's face, with the answers that are slow to get from it remembered. */
export class Face {
  readonly #glyphs = new Map<string, Glyph>();
  readonly #ascii = new Array<Glyph | undefined>(128);
  readonly #outlines = new Map<number, Segment[]>();
  #name?: string;

  constructor(readonly font: FontkitFont) {}

  /** The PostScript name, cut down to what is safe in any file. */
  get name(): string {
    return (this.#name ??= this.font.postscriptName?.replace(/[^\w-]/g, '') || 'Unnamed');
  }

  get bold(): boolean {
    return (this.font['OS/2']?.usWeightClass ?? 400) >= 600;
  }

  get italic(): boolean {
    return this.font['OS/2']?.fsSelection.italic ?? false;
  }

  /** The kind of its outlines, or `undefined` if it has none that a PDF can hold. */
  get format(): 'TrueType' | 'CFF' | undefined {
    const { type } = this.font.getGlyph(0) ?? {};
    if (type === 'TTF') return 'TrueType';
    return type === 'CFF' && 'CFF ' in this.font ? 'CFF' : undefined;
  }

  /** The glyph of one character, whatever its neighbours. */
  glyph(character: string): Glyph {
    let glyph = this.#glyphs.get(character);
    if (!glyph) {
      const { id } = this.font.glyphForCodePoint(character.codePointAt(0)!);
      const own = this.advance(id);
      // A missing character keeps the room that it needs where a font has it, as in the viewer of an SVG file.
      const added = id === 0 ? Math.max(0, estimateAdvance(character) - own) : 0;
      glyph = { id, text: character, advance: own + added, shift: added ? { x: 0, y: 0, advance: added } : undefined };
      this.#glyphs.set(character, glyph);
    }
    return glyph;
  }

  glyphs(text: string): Glyph[] {
    const glyphs = [];
    for (let i = 0; i < text.length; i++) {
      const code = text.codePointAt(i)!;
      if (code > 0xffff) i++;
      glyphs.push(code < 128 ? (this.#ascii[code] ??= this.glyph(text[i]!)) : this.glyph(String.fromCodePoint(code)));
    }
    return glyphs;
  }

  has(character: string): boolean {
    return this.glyph(character).id !== 0;
  }

  advance(id: number): number {
    return this.font.getGlyph(id).advanceWidth / this.font.unitsPerEm;
  }

  /** Joins letters and places marks. The glyphs come from left to right. */
  shape(text: string, direction: 'ltr' | 'rtl'): Glyph[] {
    let run: GlyphRun;
    try {
      run = this.font.layout(text, undefined, undefined, undefined, direction);
    } catch {
      // fontkit fails on some fonts' layout tables. Unjoined letters can still be read.
      const glyphs = this.glyphs(text);
      return direction === 'rtl' ? glyphs.reverse() : glyphs;
    }
    const em = this.font.unitsPerEm;
    return run.glyphs.map(({ id, codePoints }, i) => {
      const { xAdvance, xOffset, yOffset } = run.positions[i]!;
      const added = xAdvance / em - this.advance(id);
      const shift = xOffset || yOffset || added ? { x: xOffset / em, y: yOffset / em, advance: added } : undefined;
      return { id, text: String.fromCodePoint(...codePoints), advance: xAdvance / em, shift };
    });
  }

  /** In thousandths of an em, with y pointing up. */
  outline(id: number): readonly Segment[] {
    let segments = this.#outlines.get(id);
    if (!segments) this.#outlines.set(id, (segments = this.#trace(id)));
    return segments;
  }

  #trace(id: number): Segment[] {
    const scale = 1000 / this.font.unitsPerEm;
    let [x, y] = [0, 0];
    return this.font.getGlyph(id).path.commands.map(({ command, args }): Segment => {
      if (command === 'closePath') return ['Z'];
      const [a = 0, b = 0, c = 0, d = 0] = args.map((value) => value * scale);
      const [x0, y0] = [x, y];
      [x, y] = [args.at(-2)! * scale, args.at(-1)! * scale];
      if (command === 'bezierCurveTo') return ['C', a, b, c, d, x, y];
      if (command !== 'quadraticCurveTo') return [command === 'moveTo' ? 'M' : 'L', x, y];
      return ['C', (x0 + 2 * a) / 3, (y0 + 2 * b) / 3, (x + 2 * a) / 3, (y + 2 * b) / 3, x, y];
    });
  }
}
