import { viewOf } from '../model/bytes.js';
import { checkLimit, type Limits } from '../model/limits.js';
import { readLocalHeader, readName, type LocalHeader } from './local-header.js';
import {
  DATA_DESCRIPTOR,
  DESCRIPTOR_FLAG,
  DIRECTORY_HEADER,
  DIRECTORY_HEADER_SIZE,
  LOCAL_HEADER,
} from '../../grammars/zip.js';

/** Where a member ends, and what it should inflate to. */
export interface Extent {
  readonly crc: number;
  readonly size: number;
  readonly dataEnd: number;
  /** Past any data descriptor. */
  readonly end: number;
}

/** The records of a zip archive that can be told by their signatures. Some may be chance, or lie inside a member. */
export interface Scan {
  readonly headers: readonly LocalHeader[];
  /** By the offset at which the data that each describes starts. */
  readonly descriptors: ReadonlyMap<number, Extent>;
  /** What is left of the central directory. */
  readonly directory: readonly { readonly name: string; readonly offset: number }[];
  /** Whether the end of a member comes before the first header. */
  readonly startsInsideMember: boolean;
}

const LETTER_P = 0x50;

/** One pass over the bytes. A descriptor is matched to its header by the compressed size, so nothing is inflated. */
export function scanRecords(bytes: Uint8Array, limits: Limits): Scan {
  const view = viewOf(bytes);
  const headers: LocalHeader[] = [];
  const descriptors = new Map<number, Extent>();
  const directory: { name: string; offset: number }[] = [];
  const awaited = new Map<number, LocalHeader>();
  let startsInsideMember = false;

  /** The fields are a checksum and two sizes of `width` bytes each. */
  function tryDescriptor(dataEnd: number, fields: number, width: 4 | 8): void {
    const end = fields + 4 + 2 * width;
    if (dataEnd < 0 || end > bytes.length) return;
    const dataStart = dataEnd - view.getUint32(fields + 4, true);
    if (awaited.get(dataStart)?.sizeWidth !== width) return;
    awaited.delete(dataStart);
    const size = view.getUint32(fields + 4 + width, true);
    descriptors.set(dataStart, { crc: view.getUint32(fields, true), size, dataEnd, end });
  }

  /** A descriptor's signature is optional. Without it, the descriptor is found from the record that follows. */
  function tryDescriptorBefore(end: number): void {
    tryDescriptor(end - 12, end - 12, 4);
    tryDescriptor(end - 20, end - 20, 8);
  }

  for (let at = bytes.indexOf(LETTER_P); at >= 0 && at + 4 <= bytes.length; at = bytes.indexOf(LETTER_P, at + 1)) {
    const signature = view.getUint32(at, true);
    if (signature === DATA_DESCRIPTOR) {
      // At the very start, the same signature marks an archive that was meant to be split.
      if (headers.length === 0 && at > 0) startsInsideMember = true;
      tryDescriptor(at, at + 4, 4);
      tryDescriptor(at, at + 4, 8);
    } else if (signature === LOCAL_HEADER) {
      tryDescriptorBefore(at);
      const header = readLocalHeader(view, at);
      if (!header) continue;
      checkLimit(limits, 'members', headers.push(header), 'members in the archive');
      if (header.flags & DESCRIPTOR_FLAG) awaited.set(header.dataStart, header);
    } else if (signature === DIRECTORY_HEADER) {
      tryDescriptorBefore(at);
      if (at + DIRECTORY_HEADER_SIZE > bytes.length) continue;
      const length = view.getUint16(at + 28, true);
      const name = readName(view, at + DIRECTORY_HEADER_SIZE, length);
      if (name === undefined) continue;
      checkLimit(limits, 'members', directory.push({ name, offset: at }), 'members in the archive');
    }
  }
  // The file may end inside a signature.
  for (let cut = 0; cut < 4; cut++) tryDescriptorBefore(bytes.length - cut);
  return { headers, descriptors, directory, startsInsideMember };
}
