// Zips in the ways that other tools do and writeZip does not.
import { createCipheriv } from 'node:crypto';
import { crc32, deflateRawSync } from 'node:zlib';
import { openArchive } from '../../lib/archive/open.js';
import { DEFAULT_LIMITS } from '../../lib/model/limits.js';

export const MEMBERS = {
  'outputViewer0000000000.xml': '<heading><label>Output</label></heading>',
  '00000000011_lightTableData.bin': 'first table '.repeat(20),
  '00000000012_lightTableData.bin': 'second table, with PK\x07\x08 and PK\x01\x02 in it',
  '00000000013_lightNotesData.bin': '',
  'outputViewer0000000001_heading.xml': '<heading><label>Frequencies</label></heading>',
  'META-INF/MANIFEST.MF': 'allowPivoting=true',
};

/** Little-endian fields, each a width in bytes and a value. */
function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([width, value]) => {
      const buffer = Buffer.alloc(8);
      buffer.writeBigUInt64LE(BigInt(value));
      return buffer.subarray(0, width);
    }),
  );
}

/** `descriptor` is 'signed', 'unsigned' or 'none'. `edit` changes what both headers say of an entry. */
// prettier-ignore
export function zip(members = MEMBERS, { stored = false, descriptor = 'signed', zip64 = false, edit = () => ({}) } = {}) {
  const body = [];
  const directory = [];
  const starts = [];
  let offset = 0;
  for (const [path, text] of Array.isArray(members) ? members : Object.entries(members)) {
    const [name, content] = [Buffer.from(path), Buffer.from(text)];
    const data = stored ? content : deflateRawSync(content);
    const inHeader = descriptor === 'none';
    const entry = { flags: inHeader ? 0 : 8, method: stored ? 0 : 8, crc: crc32(content), size: content.length, offset, ...edit(path) };
    const head = fields([2, 20], [2, entry.flags], [2, entry.method], [4, 0x210000]);
    const sizes = (width) => fields([4, entry.crc], [width, data.length], [width, entry.size]);
    const shown = zip64 ? fields([4, entry.crc], [4, 0xffffffff], [4, 0xffffffff]) : sizes(4);
    const extra = zip64 ? fields([2, 1], [2, 16], [8, entry.size], [8, data.length]) : Buffer.alloc(0);
    const lengths = fields([2, name.length], [2, extra.length]);
    const record = Buffer.concat([
      fields([4, 0x04034b50]), head, inHeader ? shown : Buffer.alloc(12), lengths, name, extra, data,
      ...(descriptor === 'signed' ? [fields([4, 0x08074b50])] : []),
      ...(inHeader ? [] : [sizes(zip64 ? 8 : 4)]),
    ]);
    body.push(record);
    directory.push(Buffer.concat([fields([4, 0x02014b50], [2, 20]), head, shown, lengths, Buffer.alloc(10), fields([4, entry.offset]), name, extra]));
    starts.push(offset);
    offset += record.length;
  }
  const [count, listing] = [directory.length, Buffer.concat(directory)];
  const end = [fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, listing.length], [4, zip64 ? 0xffffffff : offset], [2, 0])];
  if (zip64) {
    end.unshift(
      fields([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, listing.length], [8, offset]),
      fields([4, 0x07064b50], [4, 0], [8, offset + listing.length], [4, 1]),
    );
  }
  return { bytes: Buffer.concat([Buffer.concat(body), listing, ...end]), starts, directoryStart: offset };
}

/** SPSS's wrapper around `bytes`. The key is a 16-byte CMAC, in hexadecimal, twice. */
export function encrypt(bytes, cmac) {
  const header = Buffer.alloc(36);
  header.write('\x1c\0\0\0\0\0\0\0ENCRYPTEDSPV\x15', 'latin1');
  const cipher = createCipheriv('aes-256-ecb', Buffer.from(cmac + cmac, 'hex'), null);
  return Buffer.concat([header, cipher.update(bytes), cipher.final()]);
}

export function open(bytes, { password, ...limits } = {}) {
  return openArchive(bytes, { password, limits: { ...DEFAULT_LIMITS, ...limits } });
}

/** The text of each member that can be read, and the messages of all that went wrong. */
export async function unzip(bytes, options) {
  const archive = await open(bytes, options);
  const members = {};
  const problems = archive.problems.map(({ message }) => message);
  for (const name of archive.names) {
    try {
      members[name] = Buffer.from(archive.read(name)).toString();
    } catch (error) {
      if (error.name !== 'SpvError') throw error;
      problems.push(error.message);
    }
  }
  return { members, problems };
}

/** The SpvError that `work` ends in, as `code: message`. */
export async function refusal(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (error.name !== 'SpvError') throw error;
    return `${error.code}: ${error.message}`;
  }
  return 'accepted';
}
