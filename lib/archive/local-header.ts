import { decodeName, DIRECTORY_HEADER, LOCAL_HEADER, LOCAL_HEADER_SIZE, type ZipEntry } from '../../grammars/zip.js';

/** The checksum and sizes are meaningless if the flags announce a data descriptor. */
export interface LocalHeader extends ZipEntry {
  readonly dataStart: number;
  /** The bytes of each size in the data descriptor. */
  readonly sizeWidth: 4 | 8;
}

const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;
/** Zip tools write a handful, and the bound keeps a file full of false headers from taking quadratic time. */
const MAX_EXTRA_FIELDS = 16;
const MAX_NAME_BYTES = 1024;

function getUint64(view: DataView, offset: number): number {
  return Number(view.getBigUint64(offset, true));
}

export function hasSignature(view: DataView, offset: number, signature: number): boolean {
  return offset + 4 <= view.byteLength && view.getUint32(offset, true) === signature;
}

/** Whether what may follow a member starts at `offset`. */
export function startsRecord(view: DataView, offset: number): boolean {
  return hasSignature(view, offset, LOCAL_HEADER) || hasSignature(view, offset, DIRECTORY_HEADER);
}

/** The name of `length` bytes at `start`, unless it could not be one. */
export function readName(view: DataView, start: number, length: number): string | undefined {
  if (length === 0 || length > MAX_NAME_BYTES || start + length > view.byteLength) return undefined;
  return decodeName(new Uint8Array(view.buffer, view.byteOffset + start, length));
}

function findZip64Sizes(view: DataView, start: number, end: number): number | undefined {
  for (let at = start, count = 0; at + 20 <= end && count < MAX_EXTRA_FIELDS; count++) {
    if (view.getUint16(at, true) === ZIP64_FIELD) return at + 4;
    at += 4 + view.getUint16(at + 2, true);
  }
  return undefined;
}

/** The local header at `offset`, if a whole one is there. */
export function readLocalHeader(view: DataView, offset: number): LocalHeader | undefined {
  const nameStart = offset + LOCAL_HEADER_SIZE;
  if (nameStart > view.byteLength || !hasSignature(view, offset, LOCAL_HEADER)) return undefined;
  const nameLength = view.getUint16(offset + 26, true);
  const dataStart = nameStart + nameLength + view.getUint16(offset + 28, true);
  const name = readName(view, nameStart, nameLength);
  if (name === undefined || dataStart > view.byteLength) return undefined;

  let compressedSize = view.getUint32(offset + 18, true);
  let size = view.getUint32(offset + 22, true);
  const wide = findZip64Sizes(view, nameStart + nameLength, dataStart);
  if (wide !== undefined && (size === IN_ZIP64_FIELD || compressedSize === IN_ZIP64_FIELD)) {
    [size, compressedSize] = [getUint64(view, wide), getUint64(view, wide + 8)];
  }
  const crc = view.getUint32(offset + 14, true);
  const flags = view.getUint16(offset + 6, true);
  const method = view.getUint16(offset + 8, true);
  return { name, flags, method, crc, compressedSize, size, offset, dataStart, sizeWidth: wide === undefined ? 4 : 8 };
}
