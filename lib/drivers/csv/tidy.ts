// One rectangular table for a whole file, with a row for each cell or plotted value.
import { categoryName, tableContent } from '../../layout/records.js';
import type { DataFrame, Datum } from '../../model/data-frame.js';
import type { Item } from '../../model/item.js';
import type { Limits } from '../../model/limits.js';
import { AXES, type PivotTable } from '../../model/table.js';
import type { Job } from '../driver.js';

const COLUMNS = [
  'item',
  'label',
  'command',
  'subtype',
  'title',
  'layer',
  'row',
  'column',
  'value',
  'text',
  'footnotes',
];

/** The fields of `COLUMNS` from `title` on, then a dimension's name and category in turn. */
type Row = readonly string[];

/** Only numbers go into `value`, so that the whole column reads as numeric. */
function numeral(value: Datum): string {
  return typeof value === 'number' && Number.isFinite(value) ? String(value) : '';
}

function* tableRows(table: PivotTable, limits: Limits): Generator<Row> {
  const { title = '', dimensions, cells, footnotes } = tableContent(table, limits);
  const names = dimensions.map(({ categories }) => categories.map(categoryName));
  for (const cell of cells) {
    const categories = cell.at.map((index, i) => names[i]![index]!);
    yield [
      title,
      ...AXES.map((axis) => categories.filter((name, i) => name !== '' && dimensions[i]!.axis === axis).join(' / ')),
      numeral(cell.value),
      cell.text,
      cell.footnotes.map((index) => footnotes[index]!.text.trim()).join(' | '),
      ...dimensions.flatMap(({ name }, i) => [name, categories[i]!]),
    ];
  }
}

/** A row for each number. The strings beside it are its categories. */
function* frameRows(title: string, { name, columns, rows }: DataFrame): Generator<Row> {
  const textual = columns.map((_, i) => rows.some((row) => typeof row[i] === 'string'));
  const onlyText = textual.every(Boolean);
  for (const [r, row] of rows.entries()) {
    const categories = columns.flatMap((column, i) => (textual[i] ? [column, String(row[i] ?? '')] : []));
    for (const [i, datum] of row.entries()) {
      if (onlyText || !textual[i])
        yield [title, name, String(r + 1), columns[i]!, numeral(datum), String(datum ?? ''), '', ...categories];
    }
  }
}

export async function writeTidy(job: Job<unknown>, separator: string, field: (text: string) => string): Promise<void> {
  // How many dimension columns there are is known only at the end, so the lines wait, in little space.
  const waiting: { start: string; lines: string[]; widths: number[] }[] = [];
  let width = COLUMNS.length;
  const add = (item: Item, rows: Iterable<Row>): void => {
    const facts = [String(item.id), item.label, item.command ?? '', item.type === 'table' ? item.subtype : ''];
    const entry = { start: facts.map(field).join(separator), lines: [] as string[], widths: [] as number[] };
    for (const row of rows) {
      entry.lines.push(row.map(field).join(separator));
      entry.widths.push(facts.length + row.length);
      width = Math.max(width, facts.length + row.length);
    }
    waiting.push(entry);
  };

  for await (const block of job.blocks({ figures: 'data', layers: 'all' })) {
    if (block.kind === 'table') add(block.item, tableRows(block.table, job.document.limits));
    if (block.kind === 'chart')
      for (const frame of block.chart.plotted) add(block.item, frameRows(block.chart.title, frame));
    if (block.kind === 'gap') add(block.item, [['', '', '', '', '', block.text, '']]);
    if (block.kind === 'tree') {
      const { treeFrame } = await import('../../tree/index.js');
      add(block.item, frameRows(block.tree.title, treeFrame(block.tree)));
    }
  }

  const header = [...COLUMNS];
  for (let n = 1; header.length < width; n++) header.push(`dimension_${n}`, `category_${n}`);
  job.sink.write(`${header.join(separator)}\n`);
  for (const { start, lines, widths } of waiting) {
    job.sink.write(
      lines.map((line, i) => `${start}${separator}${line}${separator.repeat(width - widths[i]!)}\n`).join(''),
    );
  }
}
