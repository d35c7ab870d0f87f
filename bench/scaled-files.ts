// Invented files that grow in one direction, to show whether time grows faster than they do.
import { dimension, spv, table, title, type ItemSpec } from '../fixtures/build.js';
import { tag } from '../fixtures/xml.js';

export interface ScaledFile {
  readonly unit: string;
  /** The smaller of the two amounts, large enough that start-up does not hide the work. */
  readonly size: number;
  build(amount: number): Uint8Array;
}

function times<T>(amount: number, make: (index: number) => T): T[] {
  return Array.from({ length: amount }, (_, index) => make(index));
}

/** Scattered between 0 and 100, and the same in every run. */
function reading(index: number): number {
  return ((index * index * 31 + index * 7919) % 100_003) / 1000;
}

function yields(rows: number, first = 0): ItemSpec {
  const plots = times(rows, (row) => `Plot ${first + row}`);
  const statistics = ['Mean', 'Median', 'Minimum', 'Maximum'];
  return {
    table: table({
      title: 'Yields',
      rows: [dimension('Plot', plots)],
      columns: [dimension('Statistics', statistics)],
      cells: times(rows * statistics.length, (cell) => reading(first + cell)),
    }),
  };
}

function scatterplot(points: number): ItemSpec {
  const names = ['x', 'y'];
  const rows = times(points, (point) => tag('row', {}, [`${reading(2 * point)};${reading(2 * point + 1)}`]));
  const axes = names.map(() => tag('dimension', {}, [tag('axis', {}, [tag('majorTicks')])]));
  const positions = names.map((name) => tag(name, { variable: name }));
  const xml = tag('visualization', {}, [
    tag('embeddedSource', { id: 'data' }, [tag('names', {}, ['x;y']), tag('types', {}, ['double;double']), ...rows]),
    ...names.map((name) => tag('sourceVariable', { id: name, source: 'data', sourceName: name, categorical: false })),
    tag('graph', {}, [tag('coordinates', {}, axes), tag('point', {}, positions)]),
  ]);
  return { element: tag('vgr:graph', {}, [tag('vtb:path', {}, ['1_chart.xml'])]), members: { '1_chart.xml': xml } };
}

export const SCALED_FILES: readonly ScaledFile[] = [
  {
    unit: 'commands',
    size: 300,
    build: (amount) => spv(times(amount, (i) => ({ heading: 'Means', children: [title('Means'), yields(5, i)] }))),
  },
  { unit: 'rows', size: 2000, build: (amount) => spv([yields(amount)]) },
  { unit: 'points', size: 10_000, build: (amount) => spv([scatterplot(amount)]) },
];
