import { spv, spvMembers, zip, dimension, table } from '../../fixtures/build.js';
import { decode, encode } from '../../grammars/combinators.js';
import { lightTable } from '../../grammars/light/table.js';
import { encodeLightTable } from '../../lib/drivers/spv/light.js';
import { readSpv, render } from '../../lib/index.js';

export const HARVEST = table({
  title: 'Harvest',
  rows: [dimension('Crop', ['Oats', 'Rye'])],
  columns: [dimension('Statistics', ['Mean'])],
  cells: [1.5, 2.25],
});
export const HARVEST_CSV = ['Table: Harvest', ',Mean', 'Oats,1.5', 'Rye,2.25'];

/** A file with one table, whose member `edit` changes field by field. */
export function withEditedTable(edit, source = HARVEST) {
  const raw = structuredClone(decode(lightTable, encodeLightTable(source)));
  edit(raw);
  return spv([{ table: encode(lightTable, raw) }]);
}

/** A file of these items, with `edit` applied to the text of each structure member. */
export function withEditedOutline(items, edit, pageSetup) {
  const members = Object.entries(spvMembers(items, pageSetup));
  const edited = members.map(([name, content]) => [name, name.startsWith('outputViewer') ? edit(content) : content]);
  if (edited.every(([, content], i) => content === members[i][1])) throw new Error('the edit changed nothing');
  return zip(Object.fromEntries(edited));
}

export async function convertBytes(bytes, format, options) {
  const { files, problems } = await render(await readSpv(bytes), `out.${format}`, options);
  return { text: Buffer.from(files[0].bytes).toString(), files, problems: problems.map(({ message }) => message) };
}

/** The lines of the CSV that are not blank. */
export async function csvOf(bytes, options) {
  return (await convertBytes(bytes, 'csv', options)).text.split(/\r?\n/).filter(Boolean);
}
