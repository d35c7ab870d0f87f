// Paints shapes with PDF's operators. The PostScript painter's prolog defines the same ones.
import { memoize } from '../fonts/memo.js';
import type { GlyphRun, Typesetter } from '../fonts/typesetter.js';
import type { Color } from '../model/style.js';
import { decimal, factor } from './decimal.js';
import type { Box, CircleShape, GroupShape, ImageShape, Paint, Segment, Shape, TextShape } from './scene.js';
import { setText, SLANT, underlineOf } from './set-text.js';

/** How far a Bézier control point lies along the tangent of a quarter circle. */
const KAPPA = 0.5523;
/** Strings take many times the memory of their bytes. */
const HELD_LINES = 1000;

export function pathOperators(segments: readonly Segment[], format = decimal): string {
  let path = '';
  for (const segment of segments) {
    if (segment[0] === 'Z') path += 'h ';
    else if (segment[0] !== 'C')
      path += `${format(segment[1])} ${format(segment[2])} ${segment[0] === 'M' ? 'm' : 'l'} `;
    else path += `${(segment.slice(1) as number[]).map(format).join(' ')} c `;
  }
  return path;
}

function boxOperator({ x, y, width, height }: Box): string {
  return `${decimal(x)} ${decimal(y)} ${decimal(width)} ${decimal(height)} re `;
}

/** About the origin. */
function circleSegments(r: number): Segment[] {
  const k = r * KAPPA;
  return [
    ['M', r, 0],
    ['C', r, k, k, r, 0, r],
    ['C', -k, r, -r, k, -r, 0],
    ['C', -r, -k, -k, -r, 0, -r],
    ['C', k, -r, r, -k, r, 0],
    ['Z'],
  ];
}

/** Red, green and blue from 0 to 1, mixed with white where `strength` is below 1. */
export function colorOperands(color: Color, strength = 1): string {
  const rgb = parseInt(color.slice(1), 16);
  const operand = (shift: number): number =>
    Math.round(1000 - (1000 - ((rgb >> shift) & 255) / 0.255) * strength) / 1000;
  return `${operand(16)} ${operand(8)} ${operand(0)}`;
}

/** The same for a colour at full strength. A document has few colours, and changes between them all the time. */
export const solidOperands = memoize(colorOperands);

type State = Record<'fill' | 'opacity' | 'stroke' | 'line' | 'font', string>;

/** Where a run of glyphs starts. */
export interface Pen {
  readonly x: number;
  readonly y: number;
  /** The first four numbers of the matrix of a space whose y points up. */
  readonly turn: string;
}

export const UPRIGHT = '1 0 0 -1';

/** Paints one page in a space whose y points down. */
export abstract class OperatorPainter {
  protected readonly lines: string[] = [];
  /** The settings in force, so that none is written twice. */
  #state: State = { fill: '', opacity: '', stroke: '', line: '', font: '' };

  #lastCircle?: { readonly radius: number; readonly path: string };

  constructor(private readonly typesetter: Typesetter) {}

  /** Passes `lines` on and empties it. */
  abstract flush(): void;
  protected abstract glyphs(run: GlyphRun, shape: TextShape, pen: Pen): void;
  protected abstract image(shape: ImageShape): void;
  protected abstract fill(color: Color, opacity: number): void;

  paint(shapes: readonly Shape[]): void {
    for (const shape of shapes) {
      if (shape.type !== 'text') this.endText();
      if (shape.type === 'text') this.#text(shape);
      else if (shape.type === 'group') this.#group(shape);
      else if (shape.type === 'image') this.image(shape);
      else if (shape.type === 'rectangle') this.path(boxOperator(shape), shape);
      else if (shape.type === 'circle') this.circle(shape);
      else this.path(pathOperators(shape.segments), shape);
      if (this.lines.length >= HELD_LINES) this.flush();
    }
    this.endText();
  }

  /** Whether the setting must be written, since it had another value until now. */
  protected changes(setting: keyof State, value: string): boolean {
    if (this.#state[setting] === value) return false;
    this.#state[setting] = value;
    return true;
  }

  /** Called before anything but text is drawn. */
  protected abstract endText(): void;

  protected stroke(color: Color, width: number, dash: readonly number[] = []): void {
    if (this.changes('stroke', color)) this.lines.push(`${solidOperands(color)} RG`);
    const dashed = dash.some((length) => length >= 0.01) && dash.every((length) => length >= 0);
    const line = `${decimal(width)} w [${dashed ? dash.map(decimal).join(' ') : ''}] 0 d`;
    if (this.changes('line', line)) this.lines.push(line);
  }

  /** A scatter plot may have a great many. Moving the origin to each lets all of one size share their path. */
  protected circle(shape: CircleShape): void {
    const { x, y, radius } = shape;
    if (radius !== this.#lastCircle?.radius) this.#lastCircle = { radius, path: pathOperators(circleSegments(radius)) };
    this.path(`q 1 0 0 1 ${decimal(x)} ${decimal(y)} cm ${this.#lastCircle.path}`, shape, ' Q');
  }

  protected path(path: string, { fill, opacity = 1, stroke }: Paint, after = ''): void {
    const fills = fill !== undefined && fill !== 'transparent' && opacity > 0;
    const strokes = stroke !== undefined && stroke.color !== 'transparent' && stroke.width > 0;
    if (path === '' || !(fills || strokes)) return;
    if (fills) this.fill(fill, Math.min(opacity, 1));
    if (strokes) this.stroke(stroke.color, stroke.width, stroke.dash);
    this.lines.push(path + (fills && strokes ? 'B' : fills ? 'f' : 'S') + after);
  }

  #group({ shapes, x = 0, y = 0, scale = 1, clip }: GroupShape): void {
    const outer = { ...this.#state };
    this.lines.push(`q ${factor(scale)} 0 0 ${factor(scale)} ${decimal(x)} ${decimal(y)} cm`);
    if (clip) this.lines.push(`${boxOperator(clip)}W n`);
    this.paint(shapes);
    this.lines.push('Q');
    this.#state = outer;
  }

  #text(shape: TextShape): void {
    const { font, color } = shape;
    if (color === 'transparent' || font.size < 0.01) return;
    const line = setText(shape, this.typesetter);
    const { cos, sin } = line;
    let { x, y } = line;
    this.fill(color, 1);
    for (const run of line.runs) {
      const slant = font.italic && !run.face.italic ? SLANT : 0;
      const upright = cos === 1 && slant === 0;
      const turn = upright ? UPRIGHT : [cos, sin, sin + slant * cos, slant * sin - cos].map(factor).join(' ');
      if (run.glyphs.length > 0) this.glyphs(run, shape, { x, y, turn });
      x += run.advance * font.size * cos;
      y += run.advance * font.size * sin;
    }
    if (font.underline) this.paint([underlineOf(line, font, color)]);
  }
}
