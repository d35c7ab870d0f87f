import { checkLimit, type Limits } from '../model/limits.js';
import { SpvError } from '../model/problem.js';
import { crc32, inflateRaw } from '../platform/inflate.js';
import { DEFLATED, ENCRYPTED_FLAG, STORED, type ZipEntry } from '../../grammars/zip.js';

/** A member whose bytes have been found. */
export interface SoundMember extends Pick<ZipEntry, 'name' | 'flags' | 'method' | 'crc' | 'size'> {
  readonly data: Uint8Array;
}

/** A member of which only the name is left. */
export interface LostMember {
  readonly name: string;
  readonly damage: string;
}

export type Member = SoundMember | LostMember;

/** What a pass over the archive found. */
export interface Listing {
  readonly members: readonly Member[];
  /** Damage that may have taken members whose names are not known. */
  readonly problems: readonly SpvError[];
}

function inflate({ data, size }: SoundMember): Uint8Array {
  try {
    return inflateRaw(data, size);
  } catch (error) {
    if (!(error instanceof SpvError) || error.code !== 'limit') throw error;
    throw new SpvError('damaged', `the member inflates to more than the ${size} bytes that it declares`);
  }
}

/** Never inflates more than the declared size, so that the limits can be checked on declared sizes. */
export function readMember(member: Member, limits: Limits): Uint8Array {
  if ('damage' in member) throw new SpvError('damaged', member.damage);
  const { flags, method, size } = member;
  if (flags & ENCRYPTED_FLAG) {
    throw new SpvError('unsupported', 'a zip tool encrypted this member; unzip the file and zip it without a password');
  }
  if (method !== STORED && method !== DEFLATED) {
    throw new SpvError('unsupported', `zip method ${method} is not supported; unzip the file and zip it with Deflate`);
  }
  checkLimit(limits, 'memberBytes', size, 'bytes in the member');
  const content = method === STORED ? member.data : inflate(member);
  if (content.length !== size) {
    throw new SpvError('damaged', `the member has ${content.length} bytes, but declares ${size}`);
  }
  if (crc32(content) !== member.crc) throw new SpvError('damaged', 'the member is corrupt: its checksum is wrong');
  return content;
}
