import { eastAsianWidth } from 'get-east-asian-width';

/** Controls, soft hyphens, direction marks and the like, which take no room and get no glyph. */
export const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}\u2028\u2029]/u;

/** In ems, for a character whose font is not known. It errs on the wide side. */
export function estimateAdvance(character: string): number {
  if (/\p{Mn}/u.test(character)) return 0;
  if (eastAsianWidth(character.codePointAt(0)!) === 2) return 1;
  return /\p{S}/u.test(character) ? 0.9 : 0.6;
}

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A line takes the direction of its first letter or direction mark. */
export function startsRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text) && RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f]/u.exec(text)?.[0] ?? '');
}
