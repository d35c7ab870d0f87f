import { viewOf } from '../model/bytes.js';
import { checkLimit, type Limits } from '../model/limits.js';
import { SpvError } from '../model/problem.js';
import { listDirectory } from '../platform/zip-directory.js';
import { hasSignature, readLocalHeader } from './local-header.js';
import type { Listing, Member } from './member.js';
import { asciiOutline, isOutputName } from './names.js';
import { salvageMembers } from './salvage.js';
import { LOCAL_HEADER, type ZipEntry } from '../../grammars/zip.js';

/** A data descriptor may be absent, signed or not, and with narrow or wide sizes. */
const DESCRIPTOR_SIZES = [0, 12, 16, 20, 24];

/** No entries, if the directory cannot be read. */
async function readDirectory(bytes: Uint8Array, limits: Limits): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  try {
    for await (const entry of listDirectory(bytes)) {
      checkLimit(limits, 'members', entries.push(entry), 'members in the archive');
    }
    return entries;
  } catch (error) {
    if (error instanceof SpvError) throw error;
    return [];
  }
}

/**
 * The entries that have a local header where the directory says, in the order of their data. `complete` says that those
 * are all, and that no member follows the last. Entries that share bytes, as those of a zip bomb do, are left out.
 */
function locateEntries(bytes: Uint8Array, entries: readonly ZipEntry[]): Listing & { complete: boolean } {
  const view = viewOf(bytes);
  const sorted = entries.toSorted((a, b) => a.offset - b.offset);
  const members: Member[] = [];
  const problems: SpvError[] = [];
  let end = 0;
  for (const [index, { name, flags, method, crc, size, compressedSize, offset }] of sorted.entries()) {
    const header = readLocalHeader(view, offset);
    if (!header) continue;
    end = header.dataStart + compressedSize;
    if (end > (sorted[index + 1]?.offset ?? bytes.length)) continue;
    // No checksum covers a name, so the likelier one is taken and the user is told.
    if (header.name !== name && asciiOutline(header.name) !== asciiOutline(name)) {
      problems.push(new SpvError('damaged', `the member's header calls it "${header.name}"`, { member: name }));
    }
    const data = bytes.subarray(header.dataStart, end);
    members.push({
      name: header.name === name || isOutputName(name) ? name : header.name,
      flags,
      method,
      crc,
      size,
      data,
    });
  }
  const goesOn = DESCRIPTOR_SIZES.some((size) => hasSignature(view, end + size, LOCAL_HEADER));
  return { members, problems, complete: entries.length > 0 && members.length === entries.length && !goesOn };
}

/** Trusts the central directory as far as it is borne out, and searches the bytes for the rest. */
export async function listMembers(bytes: Uint8Array, limits: Limits): Promise<Listing> {
  const located = locateEntries(bytes, await readDirectory(bytes, limits));
  if (located.complete) return located;
  const salvaged = salvageMembers(bytes, limits);
  // Of two members with one name, the later counts.
  const members = [...salvaged.members, ...located.members];
  return { members, problems: [...salvaged.problems, ...located.problems] };
}
