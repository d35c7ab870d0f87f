// The user's default font and colour, put in the place of SPSS's.
import type { Color, Font } from '../../model/style.js';
import type { Shape, TextMeasurer } from '../../scene/scene.js';

export interface Theme {
  /** Replaces the default family. */
  readonly family?: string;
  /** Replaces black in text and lines. */
  readonly foreground?: Color;
}

const DEFAULT_FAMILY = /^(sans[ -]?serif|dialog|)$/i;
/** SPSS's newer default look writes black as #010205. */
const BLACK = /^#0.0.0.$/;

export class Restyler {
  readonly #fonts = new WeakMap<Font, Font>();

  constructor(private readonly theme: Theme) {}

  /** Measures text as it will be once restyled. */
  measurer(measurer: TextMeasurer): TextMeasurer {
    if (this.theme.family === undefined) return measurer;
    return { width: (text, font) => measurer.width(text, this.#font(font)) };
  }

  shapes(shapes: readonly Shape[]): readonly Shape[] {
    if (this.theme.family === undefined && this.theme.foreground === undefined) return shapes;
    return shapes.map((shape) => {
      if (shape.type === 'group') return { ...shape, shapes: this.shapes(shape.shapes) };
      if (shape.type === 'text') return { ...shape, font: this.#font(shape.font), color: this.#color(shape.color) };
      if (shape.type === 'image' || !shape.stroke) return shape;
      return { ...shape, stroke: { ...shape.stroke, color: this.#color(shape.stroke.color) } };
    });
  }

  #font(font: Font): Font {
    const { family } = this.theme;
    if (family === undefined || !DEFAULT_FAMILY.test(font.family)) return font;
    let restyled = this.#fonts.get(font);
    if (!restyled) this.#fonts.set(font, (restyled = { ...font, family }));
    return restyled;
  }

  #color(color: Color): Color {
    return BLACK.test(color) ? (this.theme.foreground ?? color) : color;
  }
}

/** A figure was laid out in Arial's metrics, so this names that family in it, where no theme replaces it. */
export function withFixedFonts(shapes: readonly Shape[]): Shape[] {
  return shapes.map((shape) => {
    if (shape.type === 'group') return { ...shape, shapes: withFixedFonts(shape.shapes) };
    if (shape.type !== 'text' || !DEFAULT_FAMILY.test(shape.font.family)) return shape;
    return { ...shape, font: { ...shape.font, family: 'Arial' } };
  });
}
