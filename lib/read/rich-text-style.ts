// What HTML elements and CSS declarations do to the style of rich text.
import { parseColor } from '../model/color.js';
import { parseLength, POINTS_PER_PIXEL } from '../model/length.js';
import { familyName, type Alignment, type Color, type Font } from '../model/style.js';

export interface TextStyle {
  readonly font: Font;
  readonly color: Color;
  readonly strike: boolean;
  readonly align: Alignment;
}

export const PLAIN: TextStyle = {
  font: { family: 'SansSerif', size: 9, bold: false, italic: false, underline: false },
  color: '#000000',
  strike: false,
  align: 'left',
};

/** The sizes of `<font size=1>` to `<font size=7>`, in points. */
const FONT_SIZES = [6, 7.5, 9, 10.5, 13.5, 18, 27];

/** `scale` corrects a size that is given as a length. */
function fontSize(text: string | undefined, scale: number): number | undefined {
  const step = /^\s*([+-]?)(\d)\s*$/.exec(text ?? '');
  if (step) return FONT_SIZES[Math.min(Math.max(Number(step[0]) + (step[1] ? 3 : 0), 1), 7) - 1];
  const size = (parseLength(text) ?? 0) * scale;
  return size >= 1 && size <= 200 ? size : undefined;
}

function alignment(text: string | undefined): Alignment | undefined {
  return (['left', 'center', 'right'] as const).find((name) => name === text?.trim().toLowerCase());
}

function firstFamily(families: string | undefined): string | undefined {
  return (
    familyName(families ?? '')
      .split(',')[0]
      ?.replace(/["']/g, '')
      .trim() || undefined
  );
}

export function applyCss(style: TextStyle, css: string): TextStyle {
  const declared = new Map(
    css.split(';').map((declaration): [string, string] => {
      const [name = '', value = ''] = declaration.split(':');
      return [name.trim().toLowerCase(), value.trim()];
    }),
  );
  const has = (name: string, pattern: RegExp): boolean | undefined =>
    declared.has(name) ? pattern.test(declared.get(name)!) : undefined;
  const { font } = style;
  return {
    font: {
      family: firstFamily(declared.get('font-family')) ?? font.family,
      // SPSS writes pixels and calls them points.
      size: fontSize(declared.get('font-size')?.replace(/px$/, 'pt'), POINTS_PER_PIXEL) ?? font.size,
      bold: has('font-weight', /bold|[6-9]00/i) ?? font.bold,
      italic: has('font-style', /italic|oblique/i) ?? font.italic,
      underline: has('text-decoration', /underline/i) ?? font.underline,
    },
    color: parseColor(declared.get('color')) ?? style.color,
    strike: has('text-decoration', /line-through/i) ?? style.strike,
    align: alignment(declared.get('text-align')) ?? style.align,
  };
}

function applyTag(style: TextStyle, name: string, attributes: Record<string, string | undefined>): TextStyle {
  const withFont = (change: Partial<Font>): TextStyle => ({ ...style, font: { ...style.font, ...change } });
  if (/^(b|strong|h[1-6]|th)$/.test(name)) return withFont({ bold: true });
  if (/^(i|em)$/.test(name)) return withFont({ italic: true });
  if (name === 'u') return withFont({ underline: true });
  if (/^(s|strike|del)$/.test(name)) return { ...style, strike: true };
  if (/^(pre|tt|code)$/.test(name)) return withFont({ family: 'Monospaced' });
  if (name === 'center') return { ...style, align: 'center' };
  if (name !== 'font') return style;
  const { family, size } = style.font;
  return {
    ...withFont({ family: firstFamily(attributes.face) ?? family, size: fontSize(attributes.size, 1) ?? size }),
    color: parseColor(attributes.color) ?? style.color,
  };
}

export function applyElement(
  outer: TextStyle,
  name: string,
  attributes: Record<string, string | undefined>,
): TextStyle {
  const tagged = applyTag(outer, name, attributes);
  const align = alignment(attributes.align);
  const aligned = align ? { ...tagged, align } : tagged;
  return attributes.style ? applyCss(aligned, attributes.style) : aligned;
}

/** The declarations of the style sheet's rule for `p`, which SPSS applies to all of the text. */
function paragraphRule(sheet: string): string | undefined {
  const rule = sheet.split('}').find((one) => /(?:^|[\s,-])p$/i.test(one.split('{')[0]!.trimEnd()));
  return rule?.split('{')[1];
}

/** A file has only a few style sheets, which every text repeats. */
const sheets = new Map<string, TextStyle>();

export function styleOfSheet(sheet: string): TextStyle {
  let style = sheets.get(sheet);
  if (!style) {
    if (sheets.size >= 20) sheets.clear();
    sheets.set(sheet, (style = applyCss(PLAIN, paragraphRule(sheet) ?? '')));
  }
  return style;
}
