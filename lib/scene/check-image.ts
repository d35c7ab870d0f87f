import type { Image } from '../model/image.js';
import { SpvError } from '../model/problem.js';
import { crc32, inflateZlib } from '../platform/inflate.js';

/** By PNG's colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
const END_OF_JPEG = 0xd9;

/** Refuses an image that is cut short or corrupt, which a painter would leave blank without a word. */
export function checkImage(image: Image): void {
  const { bytes } = image;
  const sound =
    image.mediaType === 'image/png'
      ? isSoundPng(image)
      : bytes.some((byte, i) => byte === END_OF_JPEG && bytes[i - 1] === 0xff);
  if (!sound) throw new SpvError('damaged', 'the image is cut short or corrupt');
}

function isSoundPng({ bytes, width, height }: Image): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const packed = new Uint8Array(bytes.length);
  let size = 0;
  for (let at = 8, type = ''; type !== 'IEND';) {
    const end = at + 12 <= bytes.length ? at + 8 + view.getUint32(at) : Infinity;
    if (end + 4 > bytes.length || crc32(bytes.subarray(at + 4, end)) >>> 0 !== view.getUint32(end)) return false;
    type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'IDAT') {
      packed.set(bytes.subarray(at + 8, end), size);
      size += end - at - 8;
    }
    at = end + 4;
  }
  const row = Math.ceil((width * bytes[24]! * (CHANNELS[bytes[25]!] ?? 0)) / 8);
  try {
    // Interlacing adds up to a few bytes for each row.
    return row > 0 && inflateZlib(packed.subarray(0, size), (row + 8) * (height + 8)).length >= (row + 1) * height;
  } catch {
    return false;
  }
}
