import { spv, type ItemSpec } from '../../fixtures/build.js';
import { readSpv, render, SpvError, type ConvertOptions } from '../../lib/index.js';

/** Converts a file made of these items, and returns the main output as text. */
export async function convertItems(items: ItemSpec[], format: string, options: ConvertOptions = {}) {
  const { files } = await render(await readSpv(spv(items)), `out.${format}`, options);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(files[0].bytes);
}

/** The problem that a call ends with. Any other outcome fails the test. */
export async function problemOf(work: () => unknown): Promise<SpvError> {
  try {
    await work();
  } catch (error) {
    if (error instanceof SpvError) return error;
    throw error;
  }
  throw new Error('expected a problem, but the call succeeded');
}
