import { viewOf } from '../model/bytes.js';
import {
  decodeName,
  DIRECTORY_END,
  DIRECTORY_END_SIZE,
  DIRECTORY_HEADER,
  DIRECTORY_HEADER_SIZE,
  type ZipEntry,
} from '../../grammars/zip.js';

const MAX_COMMENT = 0xffff;

function findEnd(view: DataView): number {
  const last = view.byteLength - DIRECTORY_END_SIZE;
  for (let at = last; at >= Math.max(0, last - MAX_COMMENT); at--) {
    if (view.getUint32(at, true) === DIRECTORY_END && view.getUint16(at + 20, true) === last - at) return at;
  }
  throw new Error('no central directory');
}

/** yauzl needs Node's streams. Zip64's fields are not read here: the caller then goes by the local headers. */
export async function* listDirectory(bytes: Uint8Array): AsyncGenerator<ZipEntry> {
  const view = viewOf(bytes);
  const u16 = (offset: number): number => view.getUint16(offset, true);
  const u32 = (offset: number): number => view.getUint32(offset, true);
  const end = findEnd(view);
  for (let at = u32(end + 16), left = u16(end + 10); left > 0; left--) {
    if (u32(at) !== DIRECTORY_HEADER) throw new Error('corrupt central directory');
    const [compressedSize, size] = [u32(at + 20), u32(at + 24)];
    if (size === 0xffffffff || compressedSize === 0xffffffff) throw new Error('Zip64 sizes');
    const nameStart = at + DIRECTORY_HEADER_SIZE;
    const nameEnd = nameStart + u16(at + 28);
    const name = decodeName(bytes.subarray(nameStart, nameEnd));
    yield {
      name,
      flags: u16(at + 8),
      method: u16(at + 10),
      crc: u32(at + 16),
      compressedSize,
      size,
      offset: u32(at + 42),
    };
    at = nameEnd + u16(at + 30) + u16(at + 32);
  }
}
