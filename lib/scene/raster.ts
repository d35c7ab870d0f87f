import { initWasm, Resvg } from '@resvg/resvg-wasm';
import type { Color } from '../model/style.js';
import { readResvgWasm } from '../platform/resvg.js';

export interface Raster {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly background: Color;
  /** SVG elements without text. */
  readonly markup: string;
}

let started: Promise<void> | undefined;

/** Gives a PNG file, or the bare pixels as red, green, blue and alpha. */
export async function rasterize(
  { width, height, background, markup }: Raster,
  form: 'png' | 'rgba',
): Promise<Uint8Array> {
  await (started ??= initWasm(readResvgWasm()));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${markup}</svg>`;
  const renderer = new Resvg(svg, { font: { fontBuffers: [] }, ...(background !== 'transparent' && { background }) });
  // WebAssembly's memory is not collected.
  try {
    const image = renderer.render();
    const bytes = form === 'png' ? image.asPng() : image.pixels;
    image.free();
    return bytes;
  } finally {
    renderer.free();
  }
}
