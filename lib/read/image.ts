import type { Image } from '../model/image.js';
import { checkLimit, type Limits } from '../model/limits.js';
import { SpvError } from '../model/problem.js';

type Size = Pick<Image, 'width' | 'height'>;

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

function pngSize(view: DataView): Size | undefined {
  return view.byteLength >= 33 ? { width: view.getUint32(16), height: view.getUint32(20) } : undefined;
}

/** The size is in the start-of-frame segment, whose markers are C0 to CF apart from C4, C8 and CC. */
function jpegSize(view: DataView): Size | undefined {
  for (let at = 2; at + 9 <= view.byteLength && view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

/** Tells the type from the bytes: members named `.bin` and `.png` hold either. */
export function readImage(bytes: Uint8Array, limits: Limits): Image {
  const isPng = PNG_SIGNATURE.every((expected, i) => bytes[i] === expected);
  if (!isPng && !(bytes[0] === 0xff && bytes[1] === 0xd8)) {
    throw new SpvError('unsupported', 'the image is neither PNG nor JPEG');
  }
  const size = (isPng ? pngSize : jpegSize)(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  if (!size?.width || !size.height) throw new SpvError('damaged', 'the image does not give its size');
  checkLimit(limits, 'imagePixels', size.width * size.height, 'pixels in the image');
  return { mediaType: isPng ? 'image/png' : 'image/jpeg', bytes, ...size };
}
