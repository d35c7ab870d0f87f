import type { Archive } from '../model/document.js';
import { checkLimit, type Limits } from '../model/limits.js';
import { SpvError, within } from '../model/problem.js';
import { crc32, inflateRaw } from '../platform/inflate.js';
import { listDirectory } from '../platform/zip-directory.js';
import { LOCAL_HEADER_SIZE, STORED, viewOf, type ZipEntry } from './zip-format.js';

function readEntry(bytes: Uint8Array, entry: ZipEntry, limits: Limits): Uint8Array {
  checkLimit(limits, 'memberBytes', entry.size, 'bytes when inflated');
  const view = viewOf(bytes);
  const { offset } = entry;
  const start = offset + LOCAL_HEADER_SIZE + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const data = bytes.subarray(start, start + entry.compressedSize);
  const content = entry.method === STORED ? data : inflateRaw(data, entry.size);
  if (crc32(content) !== entry.crc) throw new SpvError('damaged', 'the checksum is wrong');
  return content;
}

export async function openArchive(bytes: Uint8Array, options: { password?: string; limits: Limits }): Promise<Archive> {
  const entries = new Map<string, ZipEntry>();
  try {
    for await (const entry of listDirectory(bytes)) entries.set(entry.name, entry);
  } catch {
    throw new SpvError('not-spv', 'not an SPV file');
  }
  return {
    names: [...entries.keys()],
    problems: [],
    has: (name) => entries.has(name),
    read: (name) =>
      within({ member: name }, () => {
        const entry = entries.get(name);
        if (!entry) throw new SpvError('damaged', 'the member is missing from the archive');
        return readEntry(bytes, entry, options.limits);
      }),
  };
}
