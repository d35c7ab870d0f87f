import { TLO_MAGIC } from '../../../grammars/tlo.js';
import { checkLimit, type Limits } from '../../model/limits.js';
import type { TableLook } from '../../model/look.js';
import { SpvError } from '../../model/problem.js';
import { decodeXmlBytes } from '../charset.js';
import { parseXml } from '../xml.js';
import { readTableProperties } from './stt.js';
import { readTlo } from './tlo.js';

/** Reads a .stt or a .tlo file, which it tells apart by content. */
export function readLook(bytes: Uint8Array, limits: Limits): TableLook {
  checkLimit(limits, 'memberBytes', bytes.length, 'bytes in the TableLook');
  if (TLO_MAGIC.every((byte, i) => bytes[i] === byte)) return readTlo(bytes, limits);
  if (bytes.length === 0) throw notALook('the file is empty');
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) {
    throw notALook('it is a zip archive (get-table-look takes the look out of an SPV file)');
  }
  if (!decodeXmlBytes(bytes).trimStart().startsWith('<')) throw notALook('it is neither .stt (XML) nor .tlo');
  const root = parseXml(bytes, limits);
  if (root.name !== 'tableProperties') throw notALook(`its root element is ${root.name}, not tableProperties`);
  return readTableProperties(root);
}

function notALook(reason: string): SpvError {
  return new SpvError('not-spv', `not a TableLook: ${reason}`);
}
