import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

/** The WebAssembly module that turns SVG into PNG. */
export async function readResvgWasm(): Promise<Uint8Array<ArrayBuffer>> {
  return readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm'));
}
