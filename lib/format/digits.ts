// SPSS rounds the shortest decimal form of a number, half away from zero: 3.525 gives 3.53, although the double
// nearest to 3.525 lies below it. `toFixed` rounds the double.

const POWERS_OF_TEN = Array.from({ length: 17 }, (_, power) => Number(`1e${power}`));

/** The digits of a magnitude rounded to `decimals` places, without a decimal mark or leading zeros. Zero is `0`. */
export function scaledDigits(magnitude: number, decimals: number): string {
  const scaled = magnitude * POWERS_OF_TEN[decimals]!;
  // Away from a tie, the error of the multiplication cannot change the result.
  if (scaled < 1e14 && Math.abs(scaled - Math.floor(scaled) - 0.5) > scaled * 1e-15) return String(Math.round(scaled));
  if (magnitude === 0) return '0';
  const { digits, exponent } = shortestForm(magnitude);
  const count = exponent + 1 + decimals;
  return count >= digits.length ? exactDigits(magnitude, decimals) : roundDigits(digits, count);
}

/** Where the shortest form has no digit to round away, the digits are those of the double itself. */
function exactDigits(magnitude: number, decimals: number): string {
  if (magnitude >= 1e21) return String(BigInt(magnitude)) + '0'.repeat(decimals);
  return String(BigInt(magnitude.toFixed(decimals).replace('.', '')));
}

export interface Scientific {
  /** The decimal mark belongs after the first. */
  readonly digits: string;
  readonly exponent: number;
}

export function scientificDigits(magnitude: number, decimals: number): Scientific {
  const { digits, exponent } = shortestForm(magnitude);
  const rounded = roundDigits(digits, decimals + 1);
  return rounded.length > decimals + 1
    ? { digits: rounded.slice(0, -1), exponent: exponent + 1 }
    : { digits: rounded, exponent };
}

function shortestForm(magnitude: number): Scientific {
  const [mantissa, exponent] = magnitude.toExponential().split('e');
  return { digits: mantissa!.replace('.', ''), exponent: Number(exponent) };
}

/** The first `count` digits, rounded half up. A carry makes them one more. */
function roundDigits(digits: string, count: number): string {
  if (count >= digits.length) return digits.padEnd(count, '0');
  if (count < 0) return '0';
  const kept = digits.slice(0, count) || '0';
  return digits[count]! >= '5' ? String(BigInt(kept) + 1n) : kept;
}
