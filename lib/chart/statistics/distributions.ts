export function normalDensity(x: number, mean: number, deviation: number): number {
  return Math.exp(-0.5 * ((x - mean) / deviation) ** 2) / (deviation * Math.sqrt(2 * Math.PI));
}

const SLICES = 400;

/** The integral of cos^power from 0 to `angle`, by Simpson's rule. */
function cosineIntegral(power: number, angle: number): number {
  let sum = 0;
  for (let i = 0; i <= SLICES; i++) {
    sum += (i === 0 || i === SLICES ? 1 : 2 + 2 * (i % 2)) * Math.cos((angle * i) / SLICES) ** power;
  }
  return (sum * angle) / (3 * SLICES);
}

/**
 * The value that Student's t stays within, on either side, with the given probability.
 * With t = √df tan θ the density of θ is proportional to cos^(df-1) θ, which is smooth and bounded.
 */
export function criticalT(level: number, freedom: number): number {
  // With many degrees of freedom, all but nothing of the area lies this close to 0.
  const end = Math.min(Math.PI / 2, 12 / Math.sqrt(freedom));
  const wanted = level * cosineIntegral(freedom - 1, end);
  let [low, high] = [0, end];
  for (let i = 0; i < 40; i++) {
    const middle = (low + high) / 2;
    if (cosineIntegral(freedom - 1, middle) < wanted) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan((low + high) / 2);
}
