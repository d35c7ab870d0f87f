import type { RichText } from './rich-text.js';
import type { Sides } from './style.js';

/** The page setup stored in a file. It may give any part or none. */
export interface PageSetup {
  readonly initialPageNumber?: number;
  /** As stored, before `orientation` turns the paper. */
  readonly paper?: { readonly width: number; readonly height: number };
  readonly orientation?: 'portrait' | 'landscape';
  readonly margins: Partial<Sides<number>>;
  readonly objectSpacing?: number;
  readonly chartSize?: 'as-is' | 'full-height' | 'half-height' | 'quarter-height';
  /** With variables such as `&[Page]` left in the text, under their English names. */
  readonly header?: RichText;
  readonly footer?: RichText;
}
