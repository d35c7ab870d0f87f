import type { Item } from '../model/item.js';
import { DEFAULT_LIMITS } from '../model/limits.js';
import type { TableLook } from '../model/look.js';
import { SpvError } from '../model/problem.js';
import type { PivotTable } from '../model/table.js';
import { bytesOf, toFiles } from './files.js';

/** Reads a `.stt` or `.tlo` file from its path or its bytes. */
export async function readTableLook(source: string | Uint8Array | ArrayBuffer): Promise<TableLook> {
  const { readLook } = await import('../read/look/index.js');
  return readLook(bytesOf(source), DEFAULT_LIMITS);
}

/** Returns the text of a `.stt` file, and saves it if given a path. */
export async function writeTableLook(look: TableLook, path?: string): Promise<string> {
  const { writeLook } = await import('../drivers/spv/stt.js');
  const text = writeLook(look);
  if (path !== undefined) await toFiles(path, (sink) => Promise.resolve(sink.write(text)));
  return text;
}

/** The function that restyles the tables of one conversion, to be called on them in reading order. */
export async function restyler(look: TableLook | 'apa'): Promise<(table: PivotTable, item: Item) => PivotTable> {
  if (typeof look === 'object') {
    const { applyLook } = await import('../looks/apply.js');
    return (table) => applyLook(table, look);
  }
  if (look !== 'apa') throw new SpvError('usage', 'a table look is "apa" or the result of readTableLook');
  const { apaStyle } = await import('../looks/apa.js');
  let count = 0;
  // Notes and warnings are not results, so a paper would not number them.
  return (table, item) => apaStyle(table, item.type === 'table' && item.role !== 'table' ? undefined : ++count);
}
