// Every length in the model is in points (1/72 inch).

/** `#rrggbb` in lower case, or `transparent`. Readers let nothing else through, so drivers may write one as it is. */
export type Color = string;

export interface Font {
  /** As the file names it, such as `SansSerif` or `Times New Roman`: any text, so it needs escaping. */
  readonly family: string;
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
}

export interface Sides<T> {
  readonly top: T;
  readonly right: T;
  readonly bottom: T;
  readonly left: T;
}

export type Alignment = 'left' | 'center' | 'right';

export interface CellStyle {
  readonly font: Font;
  readonly color: Color;
  readonly background: Color;
  /** `mixed` puts numbers right and text left. */
  readonly align: Alignment | 'decimal' | 'mixed';
  readonly verticalAlign: 'top' | 'middle' | 'bottom';
  /** How far the decimal mark is from the cell's right edge under `decimal` alignment. */
  readonly decimalOffset: number;
  readonly margins: Sides<number>;
}

export interface Border {
  readonly kind: 'none' | 'solid' | 'dashed' | 'thick' | 'thin' | 'double';
  readonly color: Color;
}

/** No font has a longer name, and drivers repeat a family's name for every cell or run. */
export function familyName(stored: string): string {
  return stored.slice(0, 100);
}

/** Tells which of the three classic faces stands in for a family that may not be installed. */
export function genericFamily(family: string): 'sans-serif' | 'serif' | 'monospace' {
  if (/mono(?!type)|courier|consol|fixed|typewriter|menlo/i.test(family)) return 'monospace';
  if (/sans/i.test(family)) return 'sans-serif';
  return /serif|times|roman|georgia|garamond|cambria|palatino|antiqua|bookman/i.test(family) ? 'serif' : 'sans-serif';
}

export interface TextMeasurer {
  /** The advance of one line of text. */
  width(text: string, font: Font): number;
}
