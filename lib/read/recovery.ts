// Detail members that no outline entry names. SPSS writes a heading after its details, so a file cut short ends in them.
import { formatValue } from '../format/value.js';
import type { Item, ItemFacts } from '../model/item.js';
import { unlessDamaged } from '../model/problem.js';
import { readChart } from './chart/index.js';
import { loadTable, type Content, type Source } from './content.js';

const LIGHT = /_light(Table|Notes|Warning)Data\.bin$/;
const LEGACY = /_(table|notes|warning|chart)\.xml$/;

function contentOf(name: string, source: Source): { content: Content; members: string[] } | undefined {
  const kind = (LIGHT.exec(name) ?? LEGACY.exec(name))?.[1]?.toLowerCase();
  if (!kind) return undefined;
  const xml = name.endsWith('.xml') ? name : undefined;
  const data = name.replace(/\.xml$/, 'Data.bin');
  const { archive, limits } = source;
  if (kind === 'chart') {
    const members = { xml: name, data: archive.has(data) ? data : undefined };
    return {
      content: { type: 'chart', load: () => readChart(members, archive, limits) },
      members: members.data ? [data, name] : [name],
    };
  }
  const role = kind === 'notes' ? 'note' : kind === 'warning' ? 'warning' : 'table';
  return {
    content: { type: 'table', role, subtype: '', load: () => loadTable(source, data, xml) },
    members: xml ? [data, xml] : [data],
  };
}

/** Each table and chart carries its own title. */
function titleOf(content: Content): string | undefined {
  return unlessDamaged(() => {
    if (content.type === 'chart') return content.load().title;
    const table = content.type === 'table' ? content.load() : undefined;
    return table?.title && formatValue(table.title, table.settings);
  });
}

/** A heading over the tables and charts among `unnamed`, or `undefined` if there are none. */
export function recoverItems(unnamed: readonly string[], firstId: number, source: Source): Item | undefined {
  const found = unnamed.toSorted().flatMap((name) => contentOf(name, source) ?? []);
  if (found.length === 0) return undefined;
  const facts = (id: number, label: string): ItemFacts => ({
    id,
    label,
    hidden: false,
    pageBreakBefore: false,
    align: 'left',
    members: [],
  });
  const children = found.map(({ content, members }, i): Item => ({
    ...facts(firstId + 1 + i, titleOf(content) || members[0]!),
    ...content,
    hidden: content.type === 'table' && content.role === 'note',
    // The first member is where a structure member would be.
    members: ['', ...members],
  }));
  return { ...facts(firstId, 'Recovered output'), type: 'heading', collapsed: false, children };
}
