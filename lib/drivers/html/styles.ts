// The model's styles as CSS, and the three ways to attach them to an element.
import type { GridStyle } from '../../layout/grid.js';
import type { Border, Color, Font, Sides } from '../../model/style.js';
import { cssFontFamily } from '../../scene/markup.js';

/** Turns declarations into an attribute, with its leading space. */
export interface Styler {
  attribute(css: string): string;
}

export const INLINE_STYLES: Styler = { attribute: (css) => (css ? ` style="${css}"` : '') };
export const NO_STYLES: Styler = { attribute: () => '' };

/** Gives each distinct set of declarations one class. */
export class StyleSheet implements Styler {
  readonly #classes = new Map<string, string>();

  attribute(css: string): string {
    if (!css) return '';
    let name = this.#classes.get(css);
    if (!name) this.#classes.set(css, (name = `s${this.#classes.size.toString(36)}`));
    return ` class="${name}"`;
  }

  get text(): string {
    return [...this.#classes].map(([css, name]) => `.${name}{${css}}\n`).join('');
  }
}

export function points(length: number): string {
  return length === 0 ? '0' : `${Math.round(length * 100) / 100}pt`;
}

export function fontCss({ family, size, bold, italic, underline }: Font, color: Color, strike = false): string {
  const lines = [underline && 'underline', strike && 'line-through'].filter(Boolean).join(' ');
  // Word and Excel ignore the `font` shorthand when a table is pasted.
  return (
    `font-family:${cssFontFamily(family)};font-size:${points(size)};font-weight:${bold ? 700 : 400};` +
    `${italic ? 'font-style:italic;' : ''}${lines && `text-decoration:${lines};`}color:${color};`
  );
}

export function styleCss({ font, color, background, align, verticalAlign, margins }: GridStyle): string {
  const padding = [margins.top, margins.right, margins.bottom, margins.left].map(points).join(' ');
  return (
    `${fontCss(font, color)}background:${background};padding:${padding};` +
    `text-align:${align === 'decimal' ? 'right' : align};vertical-align:${verticalAlign};`
  );
}

const LINES: Readonly<Record<Border['kind'], string>> = {
  none: '',
  solid: '1px solid',
  dashed: '1px dashed',
  thick: '2px solid',
  thin: '0.5px solid',
  double: '3px double',
};

export function bordersCss(borders: Partial<Sides<Border>>): string {
  return Object.entries(borders)
    .map(([side, { kind, color }]) => (kind === 'none' ? '' : `border-${side}:${LINES[kind]} ${color};`))
    .join('');
}
