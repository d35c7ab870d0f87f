// Helpers for the tests of readers.
import { expect } from 'chai';
import type { Content } from '../../fixtures/xml.js';
import { buildGrids } from '../../lib/layout/build-grid.js';
import type { GridText } from '../../lib/layout/grid.js';
import type { Archive } from '../../lib/model/document.js';
import { DEFAULT_LIMITS, type Limits } from '../../lib/model/limits.js';
import { SpvError } from '../../lib/model/problem.js';
import type { PivotTable } from '../../lib/model/table.js';
import { parseXml, type XmlElement } from '../../lib/read/xml.js';

export function bytesOf(content: string | Uint8Array) {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

export function readContent<T>(
  reader: (element: XmlElement, archive: Archive, limits: Limits) => T,
  { element, members }: Content,
  limits = DEFAULT_LIMITS,
) {
  const archive = {
    names: Object.keys(members),
    problems: [],
    has: (name: string) => name in members,
    read: (name: string) => bytesOf(members[name]!),
  };
  return reader(parseXml(bytesOf(element), DEFAULT_LIMITS), archive, limits);
}

export function marked({ text, markers, subscripts }: GridText) {
  return text + subscripts.map((one) => `_${one}`).join('') + markers.map((one) => `[${one}]`).join('');
}

export function gridOf(table: PivotTable) {
  return buildGrids(table, { layers: 'current' })[0]!;
}

/** For each row, the cells that start in it. */
export function rowsOf(table: PivotTable) {
  return gridOf(table).rows.map((cells) => cells.map(marked).join('|'));
}

export function expectProblem(work: () => unknown, code: string, message: RegExp) {
  expect(work).to.throw(SpvError, message).with.property('code', code);
}
