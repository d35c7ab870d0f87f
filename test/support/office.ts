import { unzipSync } from 'fflate';
import { DomUtils, parseDocument } from 'htmlparser2';
import { dimension, log, number, spv, table, text, title, type ItemSpec } from '../../fixtures/build.js';
import { parseOptions } from '../../lib/drivers/options.js';
import { findDriver } from '../../lib/drivers/registry.js';
import { DEFAULT_LOOK, readSpv, render, type ConvertOptions } from '../../lib/index.js';
import { DEFAULT_LIMITS } from '../../lib/model/limits.js';
import { coefficients } from './tables.js';

/** A zip's members, and ways to search those that are XML. */
export function openPackage(bytes: Uint8Array) {
  const members = unzipSync(bytes);
  const source = (name: string) => new TextDecoder().decode(members[name]);
  const find = (name: string, tag: string) => within(parseDocument(source(name), { xmlMode: true }), tag);
  return { bytes, members, source, find };
}

export const within = (node, tag: string) => DomUtils.getElementsByTagName(tag, node);
export const textIn = (node) => DomUtils.textContent(node);
export const childNames = (node) => node.children.map(({ name }) => name).filter(Boolean);

export async function renderItems(items: ItemSpec[], name: string, options: ConvertOptions = {}) {
  return render(await readSpv(spv(items)), name, options);
}

export async function packItems(items: ItemSpec[], format: string, options: ConvertOptions = {}) {
  const { files, problems } = await renderItems(items, `out.${format}`, options);
  return { ...openPackage(files[0].bytes), problems };
}

const FONT = DEFAULT_LOOK.areas.data.font;

/** Runs a driver on one drawn figure of 900 by 300 points. Without a `name`, the destination is a stream. */
export async function writeFigure(format: string, name?: string) {
  const shapes = [
    { type: 'rectangle', x: 10, y: 10, width: 880, height: 200, fill: '#1192e8' },
    { type: 'text', x: 10, y: 280, text: 'Yield', font: FONT, color: '#000000' },
  ];
  const figure = {
    title: 'Yields',
    description: 'Bar chart of <oats> & rye',
    scene: { width: 900, height: 300, shapes },
  };
  const item = { type: 'chart', label: 'Graph', align: 'left', pageBreakBefore: false };
  const driver = await findDriver(format);
  const [chunks, beside, problems] = [[], {}, []];
  await driver.write({
    options: parseOptions(format, driver.options, {}),
    document: { name: 'trial.spv', items: [item], limits: DEFAULT_LIMITS },
    now: new Date(0),
    sink: {
      name,
      write: (chunk) => chunks.push(Buffer.from(chunk)),
      writeBeside: (file, content) => (beside[file] = Buffer.from(content)),
    },
    warn: (problem) => problems.push(problem),
    attempt: (_, work) => ({ value: work() }),
    async *blocks() {
      yield { kind: 'figure', depth: 0, item, figure };
    },
  });
  return { bytes: Buffer.concat(chunks), beside, problems };
}

export const REPORT: ItemSpec[] = [
  log('REGRESSION\n  /DEPENDENT yield.'),
  {
    heading: 'Regression',
    children: [title('Linear Regression'), { heading: 'Estimates', children: [{ table: coefficients }] }],
  },
];

/** Two rows of `count` columns in groups of three, numbered from 1000. */
export function wideTable(count: number, more = {}) {
  const groups = Array.from({ length: count / 3 }, (_, i) => [`Plot ${i + 1}`, ['Mean', 'Low', 'High']]);
  const cells = Array.from({ length: 2 * count }, (_, i) => number(1000 + i, 2));
  return table(
    { title: 'Plots', rows: [dimension('Crop', ['Oats', 'Rye'])], columns: [dimension('Plot', groups)], cells },
    more,
  );
}

/** A table with a row for each of these cells. */
export function listTable(cells, more = {}) {
  const rows = [
    dimension(
      'Case',
      cells.map((_, i) => `Case ${i + 1}`),
    ),
  ];
  return table({ title: 'Cases', rows, columns: [dimension('Statistics', ['Value'])], cells }, more);
}

/** What each format would take for its own markup. */
export const MARKUP = String.raw`=1+1 </w:t><b a="&amp;"> _x000D_ | *x* [y](z) ![i](http://host.invalid/i) \input{a} \end{longtable} % $ # ^^5c ~ --`;

const unruly = `${MARKUP}\x00\x1b\uffff`;
const unrulyFont = { ...FONT, family: `"'><x y="${'long '.repeat(20)}`, size: 1000, bold: true, underline: true };

/** Markup and control characters in every place that takes text. */
export const UNRULY: ItemSpec[] = [
  title(MARKUP),
  log(`\`\`\`\n\\end{verbatim}\n${MARKUP}`),
  {
    table: table(
      {
        title: unruly,
        layers: [dimension(unruly, [unruly], { showName: true })],
        rows: [dimension('Rows', ['[1]', '* star', '- dash'])],
        columns: [dimension('Columns', [unruly])],
        cells: [
          unruly,
          number(1, 0, 'F', { footnotes: [0], subscripts: ['"'] }),
          text('', { style: { font: unrulyFont } }),
        ],
      },
      { caption: text(unruly), footnotes: [{ text: text(unruly), marker: text('";\\'), show: true }] },
    ),
  },
];
