import { dimension, log, number, spv, table, text, title } from '../../../fixtures/build.js';
import { chart, HARVEST_CHART } from '../../../fixtures/chart.js';
import { CLASSIFICATION_TREE, tree } from '../../../fixtures/tree.js';

export const YIELD = table({
  title: 'Yield',
  layers: [dimension('Season', ['Spring', 'Autumn'])],
  rows: [dimension('Soil', ['Clay', 'Sand'])],
  columns: [dimension('Statistics', ['Mean', 'N'])],
  cells: [number(10 / 3, 2), 12, 4.5, 14, 7.25, 16, 8.75, 918],
});
export const SPRING = ['|Mean|N', 'Clay|3.33|12', 'Sand|4.5|14'];
export const AUTUMN = ['|Mean|N', 'Clay|7.25|16', 'Sand|8.75|918'];

export function counts(name, rows = ['Upland', 'Valley'], more = {}) {
  const cells = rows.map((_, i) => 41 + i);
  return table(
    { title: name, rows: [dimension('Site', rows)], columns: [dimension('Statistics', ['N'])], cells },
    more,
  );
}

export const ITEMS = [
  log('MEANS yield BY soil.'),
  {
    heading: 'Means',
    children: [title('Means'), { table: counts('Notes', ['Syntax']), type: 'note', hidden: true }, { table: YIELD }],
  },
  {
    heading: 'Frequencies',
    children: [
      { table: counts('Plots', undefined, { caption: text('Drained plots only') }) },
      { table: counts('Farms', ['Birchwood', 'Millbrook']) },
    ],
  },
];
export const TRIAL = spv(ITEMS);
export const OUTLINE = ['Log', 'Means', 'Title', 'Yield', 'Frequencies', 'Plots', 'Farms'];

export const FIGURES = spv([{ ...chart(HARVEST_CHART), label: 'Harvest' }, tree(CLASSIFICATION_TREE)]);

const WEEKS = Array.from({ length: 40 }, (_, i) => `Week${i}`);
export const WIDE = spv([
  { table: table({ title: 'Rain', columns: [dimension('Week', WEEKS)], cells: WEEKS.map((_, i) => i) }) },
]);

/** More tables than the viewer keeps drawn, of heights that it cannot guess. */
export const LONG = spv(
  Array.from({ length: 400 }, (_, i) => {
    const rows = Array.from({ length: 1 + (i % 17) }, (_, row) => `Farm ${i}-${row}`);
    return { table: counts(`Survey ${i}`, rows) };
  }),
);
