import type { GlyphRun, Typesetter } from '../fonts/typesetter.js';
import type { Image } from '../model/image.js';
import type { Color } from '../model/style.js';
import { deflateZlib } from '../platform/inflate.js';
import { decimal } from './decimal.js';
import { colorOperands, OperatorPainter, type Pen } from './operators.js';
import { PsFonts } from './ps-fonts.js';
import type { CircleShape, ImageShape, Shape, TextShape, ScenePage } from './scene.js';
import { EMBOLDENING } from './set-text.js';
import { imageMarkup } from './svg.js';

// PDF's operators in PostScript, which has one colour where PDF has two: `Q` brings back those of `q`.
const PROLOG = `/spvkit 60 dict def spvkit begin
/fc[0 0 0]def /sc[0 0 0]def
/rg{3 array astore/fc exch def}bind def /RG{3 array astore/sc exch def}bind def
/q{gsave 2 dict begin}bind def /Q{end grestore}bind def /cm{6 array astore concat}bind def
/m/moveto load def /l/lineto load def /c/curveto load def /h/closepath load def
/re{4 2 roll m 1 index 0 rlineto 0 exch rlineto neg 0 rlineto h}bind def
/O{0 360 arc h}bind def /w/setlinewidth load def /d/setdash load def /W/clip load def /n/newpath load def
/FC{fc aload pop setrgbcolor}bind def /f{FC fill}bind def
/S{sc aload pop setrgbcolor stroke}bind def /B{gsave f grestore S}bind def
/BT{gsave cm FC 0 0 m}bind def /ET/grestore load def
/Tf/selectfont load def /Tj/show load def /R/rmoveto load def
/BF{10 dict begin/FontBBox exch def/FontType 3 def/FontMatrix[.001 0 0 .001 0 0]def
/Encoding[256{/.notdef}repeat]def/CharProcs 257 dict def CharProcs/.notdef{0 0 setcharwidth}put
/BuildGlyph{exch/CharProcs get exch get exec}bind def
/BuildChar{1 index/Encoding get exch get 1 index/BuildGlyph get exec}bind def}bind def
/G{CharProcs 2 index 3 -1 roll put Encoding 3 1 roll put}bind def
/EF{dup/FontName exch def currentdict end definefont pop}bind def
/IM{/hex currentfile/ASCIIHexDecode filter def 2 copy 8 3 1 roll 0 0 3 -1 roll 0 0 6 array astore
hex/FlateDecode filter false 3 colorimage hex flushfile}bind def
end`;

/** The conventions for PostScript files allow lines of 255 characters. */
const LONG_LINE = /^.{200,}$/gm;
const STRING_GLYPHS = 40;

/** Holds the pages until the end, since the fonts that they use must come before them. */
export class PsWriter {
  readonly #fonts = new PsFonts();
  readonly #pages: Uint8Array[] = [];
  #pageCount = 0;
  #width = 0;
  #height = 0;

  constructor(
    private readonly write: (chunk: string | Uint8Array) => void,
    private readonly typesetter: Typesetter,
    private readonly options: { readonly now: Date; readonly title: string },
  ) {}

  async add({ scene }: ScenePage): Promise<void> {
    const pixels = new Map<Image, string>();
    for (const image of imagesIn(scene.shapes)) pixels.set(image, await encodePixels(image));
    const [width, height] = [Math.ceil(scene.width), Math.ceil(scene.height)];
    [this.#width, this.#height] = [Math.max(this.#width, width), Math.max(this.#height, height)];
    const number = ++this.#pageCount;
    const hold = (program: string): void => void this.#pages.push(new TextEncoder().encode(`${program}\n`));
    const setup = [
      `%%Page: ${number} ${number}`,
      `%%PageBoundingBox: 0 0 ${width} ${height}`,
      '%%BeginPageSetup',
      `<</PageSize[${decimal(scene.width)} ${decimal(scene.height)}]>>setpagedevice`,
      '%%EndPageSetup',
      `spvkit begin q 1 0 0 -1 0 ${decimal(scene.height)} cm 4 setmiterlimit`,
    ];
    hold(setup.join('\n'));
    const painter = new PsPainter(this.typesetter, this.#fonts, pixels, hold);
    painter.paint(scene.shapes);
    painter.flush();
    hold('Q end showpage');
  }

  end(): void {
    const { now, title } = this.options;
    const header = [
      '%!PS-Adobe-3.0',
      '%%Creator: spvkit',
      `%%Title: (${title.replace(/[^ -~]|[()\\]/gu, '_').slice(0, 200)})`,
      `%%CreationDate: ${now.toISOString()}`,
      '%%LanguageLevel: 3',
      `%%Pages: ${this.#pageCount}`,
      `%%BoundingBox: 0 0 ${this.#width} ${this.#height}`,
      '%%EndComments',
      '%%BeginProlog',
      PROLOG,
      '%%EndProlog',
      '%%BeginSetup',
      'spvkit begin',
      ...this.#fonts.definitions().map(withShortLines),
      'end',
      '%%EndSetup\n',
    ];
    this.write(header.join('\n'));
    for (const page of this.#pages) this.write(page);
    this.write('%%Trailer\n%%EOF\n');
  }
}

/** Strings have short lines of their own, so any space in a long line lies between tokens. */
function withShortLines(program: string): string {
  return program.replace(LONG_LINE, (line) => line.replace(/(.{150}\S*) /g, '$1\n'));
}

function imagesIn(shapes: readonly Shape[]): Image[] {
  return shapes.flatMap((shape) =>
    shape.type === 'group' ? imagesIn(shape.shapes) : shape.type === 'image' ? shape.image : [],
  );
}

/** Red, green and blue over white, deflated, in lines of hexadecimal digits. */
async function encodePixels(image: Image): Promise<string> {
  const { rasterize } = await import('./raster.js');
  const { width, height } = image;
  const markup = imageMarkup({ type: 'image', x: 0, y: 0, width, height, image });
  const rgba = await rasterize({ width, height, background: '#ffffff', markup }, 'rgba');
  const packed = deflateZlib(rgba.filter((_, i) => i % 4 !== 3));
  const lines = [];
  for (let start = 0; start < packed.length; start += 64) {
    lines.push(Array.from(packed.subarray(start, start + 64), (byte) => byte.toString(16).padStart(2, '0')).join(''));
  }
  return lines.join('\n');
}

class PsPainter extends OperatorPainter {
  constructor(
    typesetter: Typesetter,
    private readonly fonts: PsFonts,
    private readonly pixels: ReadonlyMap<Image, string>,
    private readonly write: (program: string) => void,
  ) {
    super(typesetter);
  }

  flush(): void {
    this.write(withShortLines(this.lines.splice(0).join('\n')));
  }

  /** PostScript has no transparency, so a translucent fill is mixed with white. */
  protected fill(color: Color, opacity: number): void {
    if (this.changes('fill', `${color} ${opacity}`)) this.lines.push(`${colorOperands(color, opacity)} rg`);
  }

  protected override circle(shape: CircleShape): void {
    this.path(`${decimal(shape.x)} ${decimal(shape.y)} ${decimal(Math.abs(shape.radius))} O `, shape);
  }

  protected endText(): void {
    // Each run of glyphs ends itself.
  }

  protected glyphs({ face, glyphs }: GlyphRun, { font: { size, bold } }: TextShape, { x, y, turn }: Pen): void {
    const steps: string[] = [];
    let [selected, codes] = ['', [] as string[]];
    const step = (operators?: string): void => {
      if (codes.length > 0) steps.push(`(${codes.join('')})Tj`);
      if (operators) steps.push(operators);
      codes = [];
    };
    for (const glyph of glyphs) {
      const { font, code } = this.fonts.code(face, glyph);
      const { shift } = glyph;
      if (font !== selected) step(`/${(selected = font)} ${decimal(size)} Tf`);
      if (shift) step(`${decimal(shift.x * size)} ${decimal(shift.y * size)} R`);
      if (codes.push(code) === STRING_GLYPHS) step();
      if (shift) step(`${decimal((shift.advance - shift.x) * size)} ${decimal(-shift.y * size)} R`);
    }
    step();
    const show = steps.join('\n');
    const again = bold && !face.bold ? `\n${decimal(size * EMBOLDENING)} 0 m\n${show}` : '';
    this.lines.push(`${turn} ${decimal(x)} ${decimal(y)} BT\n${show}${again}\nET`);
  }

  protected image({ image, x, y, width, height }: ImageShape): void {
    const matrix = [width, 0, 0, height, x, y].map(decimal).join(' ');
    this.lines.push(`q ${matrix} cm ${image.width} ${image.height} IM`, `${this.pixels.get(image)!}>`, 'Q');
  }
}
