import { legacyMembers, type LegacySpec } from '../../../fixtures/legacy.js';
import { DEFAULT_LIMITS } from '../../../lib/model/limits.js';
import { readLegacyTable } from '../../../lib/read/legacy/index.js';
import { parseXml } from '../../../lib/read/xml.js';
import { bytesOf } from '../content.js';

/** `edit` changes the VizML, for what a description cannot say. */
export function read(spec: LegacySpec, edit = (xml: string) => xml, limits = DEFAULT_LIMITS) {
  const { xml, data } = legacyMembers(spec);
  const properties = parseXml(bytesOf(`<tableProperties>${spec.properties ?? ''}</tableProperties>`), limits);
  return readLegacyTable({ xml: bytesOf(edit(xml)), data, xmlName: 't.xml', dataName: 't.bin' }, properties, limits);
}

/** Two rows and two columns that hold 1, 2, 3 and 4. */
export const SQUARE: LegacySpec = {
  title: 'Square',
  dimensions: [
    { name: 'Row', axis: 'rows', labels: ['r0', 'r1'] },
    { name: 'Column', axis: 'columns', labels: ['c0', 'c1'] },
  ],
  cells: [0, 1, 2, 3].map((i) => ({ at: [i >> 1, i & 1], value: i + 1 })),
};
