import { viewOf } from '../model/bytes.js';
import type { Limits } from '../model/limits.js';
import { SpvError } from '../model/problem.js';
import { hasSignature, startsRecord, type LocalHeader } from './local-header.js';
import type { Listing, Member } from './member.js';
import { MANIFEST } from './names.js';
import { scanRecords, type Extent, type Scan } from './scan.js';
import { DESCRIPTOR_FLAG, DIRECTORY_HEADER } from '../../grammars/zip.js';

function findExtent(view: DataView, scan: Scan, header: LocalHeader, nextHeader: number): Extent | undefined {
  if (header.flags & DESCRIPTOR_FLAG) return scan.descriptors.get(header.dataStart);
  const end = header.dataStart + header.compressedSize;
  // A corrupt size must not swallow the members that follow.
  const plausible = end <= nextHeader || end === view.byteLength || startsRecord(view, end);
  return plausible ? { crc: header.crc, size: header.size, dataEnd: end, end } : undefined;
}

/** Whether an archive that has lost its directory still has its last member, which ends at `end`. */
function endsWhole(view: DataView, members: readonly Member[], end: number | undefined): boolean {
  if (end === undefined) return false;
  if (hasSignature(view, end, DIRECTORY_HEADER)) return true;
  // SPSS writes the manifest last, but a zip tool may put it anywhere.
  const manifest = members.findLastIndex(({ name }) => name.endsWith(MANIFEST));
  return manifest >= 0 && (manifest === members.length - 1 || end === view.byteLength);
}

function unreadable(start: number, end: number): SpvError {
  return new SpvError('damaged', `the archive is corrupt from byte ${start} to ${end}, and what was there is lost`);
}

/** Finds the members by their local headers, for an archive whose central directory is absent or wrong. */
export function salvageMembers(bytes: Uint8Array, limits: Limits): Listing {
  const view = viewOf(bytes);
  const scan = scanRecords(bytes, limits);
  const members: Member[] = [];
  const problems: SpvError[] = [];
  /** Where the latest member ends, if that is known. */
  let end = scan.startsInsideMember ? 0 : undefined;
  let lastStart = 0;

  for (const [index, header] of scan.headers.entries()) {
    const { name, flags, method, offset, dataStart } = header;
    if (end !== undefined && offset < end) continue;
    if (end !== undefined && offset > end) problems.push(unreadable(end, offset));
    const extent = findExtent(view, scan, header, scan.headers[index + 1]?.offset ?? bytes.length);
    if (extent) {
      const { crc, size, dataEnd } = extent;
      members.push({ name, flags, method, crc, size, data: bytes.subarray(dataStart, dataEnd) });
    } else {
      members.push({ name, damage: `the member at byte ${offset} of the archive is cut short` });
    }
    end = extent?.end;
    lastStart = offset;
  }

  const directory = scan.directory.filter(({ offset }) => offset >= (end ?? lastStart));
  const found = new Set(members.map(({ name }) => name));
  if (directory.length > 0) {
    if (end !== undefined && !hasSignature(view, end, DIRECTORY_HEADER) && !endsWhole(view, members, end)) {
      problems.push(unreadable(end, directory[0]!.offset));
    }
  } else if (members.length > 0 && !endsWhole(view, members, end)) {
    problems.push(new SpvError('damaged', `the file is cut short: it ends after ${bytes.length} bytes`));
  }
  for (const { name } of directory) {
    if (!found.has(name)) members.push({ name, damage: 'the directory lists the member, but its header is lost' });
  }
  return { members, problems };
}
