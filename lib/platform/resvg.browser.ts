import type * as resvg from './resvg.js';
import { readEmbedded } from './browser/embedded.js';

export const readResvgWasm: typeof resvg.readResvgWasm = () => Promise.resolve(readEmbedded('index_bg.wasm'));
