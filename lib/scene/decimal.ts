/** `''`, `.01`, and so on to `.99`. Printing two integers is much faster than printing a fraction. */
const HUNDREDTHS = Array.from({ length: 100 }, (_, i) => String(i / 100).slice(1));

/** A coordinate to a hundredth of a point, never in exponent form, which PDF lacks. */
export function decimal(value: number): string {
  const hundredths = Math.abs(Math.round(value * 100));
  if (!(hundredths > 0 && hundredths < 1e15)) return '0';
  return (value < 0 ? '-' : '') + Math.floor(hundredths / 100) + HUNDREDTHS[hundredths % 100]!;
}

/** A scale or a cosine, whose error grows with the coordinates that it multiplies. */
export function factor(value: number): string {
  return Math.abs(value) < 1e15 ? String(Math.round(value * 1e6) / 1e6) : '0';
}
