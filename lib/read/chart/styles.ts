import type { ChartStyle, LabelSide, Measure, Size } from '../../model/chart-style.js';
import { parseColor } from '../../model/color.js';
import { parseLength } from '../../model/length.js';
import { familyName } from '../../model/style.js';
import type { XmlElement } from '../xml.js';

/** Far beyond any real chart, and small enough that sums of lengths stay meaningful. */
const LONGEST = 20_000;

/** `5%`, `3pt` or `2`, which is in pixels. */
export function parseMeasure(text: string | undefined): Measure | undefined {
  const relative = text?.trimEnd().endsWith('%') ?? false;
  const value = relative ? Number.parseFloat(text!) / 100 : parseLength(text, 'px');
  return value !== undefined && Math.abs(value) <= (relative ? 100 : LONGEST) ? { value, relative } : undefined;
}

export function parsePoints(text: string | undefined): number | undefined {
  const measure = parseMeasure(text);
  return measure && !measure.relative && measure.value >= 0 ? measure.value : undefined;
}

/** `preferred;least;greatest`, with semicolons or commas. A comma between digits is a decimal mark. */
export function parseSize(text: string | undefined): Size | undefined {
  const [preferred, min, max] = text?.split(/;|(?<!\d),|,(?!\d)/) ?? [];
  const measure = parseMeasure(preferred);
  return measure && measure.value >= 0 ? { ...measure, min: parsePoints(min), max: parsePoints(max) } : undefined;
}

function parseDash(text: string): Measure[] {
  const lengths = text.split(/[,;\s]+/).flatMap((one) => parseMeasure(one) ?? []);
  return lengths.every(({ value }) => value > 0) ? lengths : [];
}

function within(text: string, min: number, max: number): number | undefined {
  const value = Number(text);
  return value >= min && value <= max ? value : undefined;
}

function side(text: string): LabelSide | undefined {
  return (['negative', 'center', 'positive'] as const).find((one) => one === text);
}

const PROPERTIES = new Map<string, (text: string) => ChartStyle>([
  ['visible', (text) => ({ visible: text !== 'false' })],
  ['color', (text) => ({ color: parseColor(text) })],
  ['color2', (text) => ({ outline: parseColor(text) })],
  ['opacity', (text) => ({ opacity: within(text, 0, 1) })],
  ['pattern', (text) => ({ pattern: within(text, 0, 1000) })],
  ['stroke-width', (text) => ({ strokeWidth: parsePoints(text) })],
  ['stroke-dasharray', (text) => ({ dash: parseDash(text) })],
  ['size', (text) => ({ size: parseSize(text) })],
  ['width', (text) => ({ width: parseSize(text) })],
  ['symbol', (symbol) => ({ symbol })],
  ['glyph-sides', (text) => ({ sides: within(text, 3, 24) })],
  ['glyph-angle', (text) => ({ angle: within(text, -360, 360) })],
  ['glyph-aspect', (text) => ({ aspect: within(text, 0.1, 10) })],
  ['font-family', (stored) => ({ fontFamily: familyName(stored) })],
  ['font-size', (text) => ({ fontSize: parseSize(text) })],
  ['font-weight', (text) => ({ bold: text === 'bold' })],
  ['font-style', (text) => ({ italic: text === 'italic' })],
  ['margin', (text) => ({ margin: parsePoints(text) })],
  ['padding', (text) => ({ padding: parsePoints(text) })],
  ['textAlignment', (text) => ({ align: text === 'left' || text === 'right' ? text : 'center' })],
  ['labelLocationHorizontal', (text) => ({ labelHorizontal: side(text) })],
  ['labelLocationVertical', (text) => ({ labelVertical: side(text) })],
  ['labelInside', (text) => ({ labelInside: text !== 'false' })],
]);

/** The style that an element sets, over the one it inherits. What cannot be read is skipped. */
export function readStyle({ attributes }: XmlElement, inherited: ChartStyle = {}): ChartStyle {
  const style = { ...inherited };
  for (const name in attributes) {
    const property = PROPERTIES.get(name)?.(attributes[name]!);
    if (property && Object.values(property)[0] !== undefined) Object.assign(style, property);
  }
  return style;
}

/** The styles by id. A style inherits from the one that encloses it. */
export function readStyles(
  parent: XmlElement,
  inherited: ChartStyle = {},
  found = new Map<string, ChartStyle>(),
): Map<string, ChartStyle> {
  for (const element of parent.children) {
    if (element.name !== 'style') continue;
    const style = readStyle(element, inherited);
    found.set(element.attributes.id ?? '', style);
    readStyles(element, style, found);
  }
  return found;
}
