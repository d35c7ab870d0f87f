// node --max-old-space-size=512 --import tsx bench/hostile.ts
// Prints, as a line of JSON for each hostile file, its size, what refused it and how long that took.
import { HOSTILE } from '../fixtures/hostile.js';
import { readSpv, render, SpvError } from '../lib/index.js';

async function refusalOf(bytes: Uint8Array, format: string): Promise<string> {
  try {
    await render(await readSpv(bytes), `out.${format}`);
    return 'accepted';
  } catch (error) {
    return error instanceof SpvError ? error.message : 'crashed';
  }
}

for (const { name, build, format = 'html' } of HOSTILE) {
  const bytes = build();
  const start = performance.now();
  const refusal = await refusalOf(bytes, format);
  const milliseconds = Math.round(performance.now() - start);
  console.log(JSON.stringify({ name, bytes: bytes.length, milliseconds, refusal }));
}
