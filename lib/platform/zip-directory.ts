import yauzl from 'yauzl';
import { decodeName, type ZipEntry } from '../../grammars/zip.js';

/** The entries of the central directory. Throws any error if the directory is absent or unsound. */
export async function* listDirectory(bytes: Uint8Array): AsyncGenerator<ZipEntry> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // Names are never used as paths, so yauzl need not refuse the unsafe ones.
  const zip = await yauzl.fromBufferPromise(buffer, { decodeStrings: false, validateEntrySizes: false });
  for await (const entry of zip.eachEntry()) {
    yield {
      name: decodeName(entry.fileNameRaw),
      flags: entry.generalPurposeBitFlag,
      method: entry.compressionMethod,
      crc: entry.crc32,
      compressedSize: entry.compressedSize,
      size: entry.uncompressedSize,
      offset: entry.relativeOffsetOfLocalHeader,
    };
  }
}
