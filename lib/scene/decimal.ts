/** A coordinate to a hundredth of a point, never in exponent form, which PDF lacks. */
export function decimal(value: number): string {
  return Math.abs(value) < 1e15 ? String(Math.round(value * 100) / 100) : '0';
}

/** A scale or a cosine, whose error grows with the coordinates that it multiplies. */
export function factor(value: number): string {
  return Math.abs(value) < 1e15 ? String(Math.round(value * 1e6) / 1e6) : '0';
}
