import { BLANK_TABLE } from './blank-table.js';
import type { DataFrame } from './data-frame.js';
import type { Dimension, PivotTable } from './table.js';
import type { Value } from './value.js';

const text = (content: string): Value => ({ type: 'text', text: content });

function dimension(name: string, labels: readonly string[], showLabels: boolean): Dimension {
  const categories = labels.map((label, index) => ({ name: text(label), index }));
  return { name: text(name), showName: false, showLabels, categories, size: labels.length };
}

/** Plain data as a pivot table, with a row for each of its rows. */
export function frameTable(title: string, { columns, rows }: DataFrame): PivotTable {
  const decimals = columns.map((_, i) =>
    rows.every((row) => typeof row[i] !== 'number' || Number.isInteger(row[i])) ? 0 : 4,
  );
  const cells = new Map<number, Value>();
  rows.forEach((row, r) =>
    row.forEach((datum, c) => {
      const format = { type: 'F', width: 40, decimals: decimals[c]!, scientificIfSmall: true } as const;
      cells.set(
        r * columns.length + c,
        typeof datum === 'string' ? text(datum) : { type: 'number', number: datum, format },
      );
    }),
  );
  return {
    ...BLANK_TABLE,
    title: text(title),
    dimensions: [
      dimension(
        'Row',
        rows.map((_, i) => String(i + 1)),
        false,
      ),
      dimension('Variable', columns, true),
    ],
    axes: { layers: [], rows: [0], columns: [1] },
    cells,
  };
}
