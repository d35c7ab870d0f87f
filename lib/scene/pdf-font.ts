// Embeds the glyphs that a PDF uses. pdfkit's own fonts would lay each string out again, which is most of its time.
import type { Subset } from 'fontkit';
import type { Face, Glyph } from '../fonts/face.js';
import type { GlyphRun } from '../fonts/typesetter.js';
import { crc32 } from '../platform/inflate.js';
import { decimal } from './decimal.js';

/** pdfkit writes a string as a name, and a `String` object as a string. */
function pdfString(text: string): object {
  return new String(text);
}

function hex(code: number): string {
  return code.toString(16).padStart(4, '0');
}

/** In hexadecimal digits. */
function utf16(text: string): string {
  return Array.from(text.split(''), (unit) => hex(unit.charCodeAt(0))).join('');
}

/** The most entries in one block of a CMap. */
const BLOCK = 100;
const SYMBOLIC = 4;

export class PdfFont {
  readonly reference: PDFKit.PDFKitReference;
  readonly #subset: Subset;
  /** By the glyph's number in the subset, which is also its code. */
  readonly #used: Pick<Glyph, 'id' | 'text'>[] = [{ id: 0, text: '\ufffd' }];
  /** By the glyph's number in the face. */
  readonly #codes: (string | undefined)[];

  constructor(
    private readonly document: PDFKit.PDFDocument,
    private readonly face: Face,
    readonly name: string,
  ) {
    this.reference = document.ref({});
    this.#subset = face.font.createSubset();
    this.#codes = new Array(face.font.numGlyphs);
    this.#codes[0] = hex(0);
  }

  /** The operators that draw the run. */
  show(run: GlyphRun, size: number): string {
    if (!run.glyphs.some((glyph) => glyph.shift) && !run.shapedFrom) {
      let codes = '<';
      for (const glyph of run.glyphs) codes += this.#code(glyph);
      return `${codes}>Tj`;
    }
    const parts = run.glyphs.map((glyph) => {
      if (!glyph.shift) return `<${this.#code(glyph)}>`;
      // In `TJ`, a number moves the pen back by thousandths of an em.
      const { x, y, advance } = glyph.shift;
      const placed = ` ${decimal(-x * 1000)}<${this.#code(glyph)}>${decimal((x - advance) * 1000)}`;
      return y === 0 ? placed : `]TJ ${decimal(y * size)} Ts[${placed}]TJ 0 Ts[`;
    });
    const show = `[${parts.join('')}]TJ`;
    return run.shapedFrom ? `/Span<</ActualText<feff${utf16(run.shapedFrom)}>>>BDC${show} EMC` : show;
  }

  /** The glyph's four digits in a hexadecimal string. */
  #code(glyph: Glyph): string {
    let code = this.#codes[glyph.id];
    if (code === undefined) {
      const number = this.#subset.includeGlyph(glyph.id);
      // Some fonts draw both spaces with one glyph, and a search should find the plain one.
      this.#used[number] = { id: glyph.id, text: glyph.text.replace('\u00a0', ' ') };
      code = this.#codes[glyph.id] = hex(number);
    }
    return code;
  }

  /** Writes the font, once every page has been painted. */
  embed(): void {
    const { face } = this;
    const { font } = face;
    const isCff = face.format === 'CFF';
    const program = this.#subset.encode();
    const name = `${subsetTag(program)}+${face.name}`;
    const scaled = (units: number): number => Math.round((units * 1000) / font.unitsPerEm);
    const descriptor = this.#object({
      Type: 'FontDescriptor',
      FontName: name,
      Flags: SYMBOLIC,
      FontBBox: [font.bbox.minX, font.bbox.minY, font.bbox.maxX, font.bbox.maxY].map(scaled),
      ItalicAngle: face.italic ? -12 : 0,
      Ascent: scaled(font.ascent),
      Descent: scaled(font.descent),
      CapHeight: scaled(font.capHeight || font.ascent),
      StemV: face.bold ? 140 : 80,
      [isCff ? 'FontFile3' : 'FontFile2']: this.#object(
        isCff ? { Subtype: 'CIDFontType0C' } : { Length1: program.length },
        program,
      ),
    });
    const descendant = this.#object({
      Type: 'Font',
      Subtype: isCff ? 'CIDFontType0' : 'CIDFontType2',
      BaseFont: name,
      CIDSystemInfo: { Registry: pdfString('Adobe'), Ordering: pdfString('Identity'), Supplement: 0 },
      FontDescriptor: descriptor,
      W: [0, this.#used.map(({ id }) => Math.round(face.advance(id) * 1e5) / 100)],
      CIDToGIDMap: isCff ? undefined : 'Identity',
    });
    Object.assign(this.reference.data, {
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [descendant],
      ToUnicode: this.#object({}, this.#toUnicode()),
    });
    this.reference.end(undefined);
  }

  #object(dictionary: object, stream?: Uint8Array | string): PDFKit.PDFKitReference {
    const reference = this.document.ref(dictionary);
    reference.end(stream);
    return reference;
  }

  /** What makes the text searchable. */
  #toUnicode(): string {
    const entries = this.#used.flatMap(({ text }, code) => (text ? `<${hex(code)}><${utf16(text)}>` : []));
    const blocks = [];
    for (let start = 0; start < entries.length; start += BLOCK) {
      const block = entries.slice(start, start + BLOCK);
      blocks.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
    }
    return [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <0000><ffff> endcodespacerange',
      ...blocks,
      'endcmap CMapName currentdict /CMap defineresource pop end end',
    ].join('\n');
  }
}

/** Six capitals that tell this subset from another of the same font, as when PDFs are merged. */
function subsetTag(program: Uint8Array): string {
  const checksum = crc32(program) >>> 0;
  return Array.from({ length: 6 }, (_, i) => String.fromCharCode(65 + (Math.floor(checksum / 26 ** i) % 26))).join('');
}
