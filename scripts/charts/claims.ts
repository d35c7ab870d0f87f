// The numbers that a chart shows and that SPSS also prints in a table, each with the words that lead to its cell.
import type { ChartSummary } from '../../lib/model/chart.js';
import type { DataFrame, Datum } from '../../lib/model/data-frame.js';

export interface Claim {
  readonly kind: string;
  readonly value: number;
  /** Half a unit of the last digit, if the number was read from the picture. */
  readonly rounding?: number;
  /** The subtypes of table to look in. */
  readonly subtype: RegExp;
  /** Each must be the table's title, one of its dimensions or one of the cell's categories. */
  readonly names: readonly string[];
  /** The cell is the sum of those whose category is a number in this range. */
  readonly bin?: readonly [from: number, to: number];
}

export interface Shown {
  readonly summary: ChartSummary;
  /** The lines of text in the picture. */
  readonly texts: readonly string[];
  readonly decimal: string;
}

function frame({ summary }: Shown, name: string): DataFrame | undefined {
  return summary.plotted.find((one) => one.name === name);
}

function cell({ columns }: DataFrame, row: readonly Datum[], name: string): number {
  return row[columns.indexOf(name)] as number;
}

/** Explore heads the chart of one group with `for variable= value`. */
function groupOf({ texts }: Shown): string[] {
  return texts.flatMap((text) => /^for .*?= (.*)$/.exec(text)?.[1] ?? []);
}

function histogramClaims(shown: Shown): Claim[] {
  const bins = frame(shown, 'bins');
  const variable = shown.summary.data[0]?.columns[0];
  if (!bins || variable === undefined) return [];
  const quoted = shown.texts.flatMap((text): Claim[] => {
    const [, name, digits] = /^(Mean|Std\. Dev\.|N) = ([-\d.,\u00a0]+)$/.exec(text) ?? [];
    if (!name) return [];
    const [whole, fraction = ''] = digits!.split(shown.decimal);
    const value = Number(`${whole!.replace(/[^-\d]/g, '')}.${fraction}`);
    const statistic = { Mean: ['Mean'], N: ['Valid', 'N'] }[name] ?? ['Std. Deviation'];
    const subtype = /^(Statistics|Descriptives|Case Processing Summary)$/;
    return [
      {
        kind: `histogram ${name}`,
        value,
        rounding: 0.5 * 10 ** -fraction.length,
        subtype,
        names: [variable, ...statistic, ...groupOf(shown)],
      },
    ];
  });
  const counts = bins.rows.map((row): Claim => ({
    kind: 'histogram bin',
    value: cell(bins, row, 'count'),
    subtype: /^Frequencies$/,
    names: [variable, 'Valid', 'Frequency'],
    bin: [cell(bins, row, 'from'), cell(bins, row, 'to')],
  }));
  return [...quoted, ...(bins.columns.length === 3 ? counts : [])];
}

function boxClaims(shown: Shown): Claim[] {
  const boxes = frame(shown, 'boxes');
  const measured = shown.summary.data[0]?.columns[1];
  if (!boxes || measured === undefined) return [];
  return boxes.rows.flatMap((row) => {
    const categories = row.slice(0, boxes.columns.indexOf('count')).map(String);
    // Without groups, each box is named after its variable.
    const names = boxes.columns[0] === 'Variables' ? categories : [measured, boxes.columns[0]!, ...categories];
    const claim = (column: string, subtype: RegExp, ...more: string[]): Claim => ({
      kind: `box ${column}`,
      value: cell(boxes, row, column),
      subtype,
      names: [...names, ...more],
    });
    return [
      claim('count', /^Case Processing Summary$/, 'Valid', 'N'),
      claim('median', /^Descriptives$/, 'Median'),
      claim('lower hinge', /^Percentiles$/, "Tukey's Hinges", '25'),
      claim('upper hinge', /^Percentiles$/, "Tukey's Hinges", '75'),
    ];
  });
}

function frequencyClaims(shown: Shown): Claim[] {
  const marks = frame(shown, 'bars') ?? frame(shown, 'slices');
  if (!marks || marks.columns.length !== 2) return [];
  const statistic = /^(Frequency|Percent)\b/.exec(marks.columns[1]!)?.[1];
  if (!statistic) return [];
  return marks.rows.map(([category, value]) => ({
    kind: `${marks.name} of frequencies`,
    value: value as number,
    subtype: /^Frequencies$/,
    names: [marks.columns[0]!, String(category), 'Valid', statistic === 'Percent' ? 'Valid Percent' : statistic],
  }));
}

function crosstabClaims(shown: Shown): Claim[] {
  const bars = frame(shown, 'bars');
  if (bars?.columns.length !== 3 || bars.columns[2] !== 'Count') return [];
  const title = `${bars.columns[0]!} * ${bars.columns[1]!} Crosstabulation`;
  return bars.rows.map(([row, column, value]) => ({
    kind: 'clustered bars',
    value: value as number,
    subtype: /^Crosstabulation$/,
    names: [title, String(row), String(column), 'Count'],
  }));
}

function screeClaims(shown: Shown): Claim[] {
  const line = frame(shown, 'line');
  if (line?.columns[1] !== 'Eigenvalue') return [];
  return line.rows.map(([component, value]) => ({
    kind: 'eigenvalue',
    value: value as number,
    subtype: /^Total Variance Explained$/,
    names: [String(component), 'Initial Eigenvalues', 'Total'],
  }));
}

/** A regression's histogram is of its standardized residuals. */
function residualClaims(shown: Shown): Claim[] {
  const curve = frame(shown, 'normal curve');
  if (!curve?.rows[0] || !shown.texts.includes('Regression Standardized Residual')) return [];
  const statistics = { mean: 'Mean', 'standard deviation': 'Std. Deviation', count: 'N' };
  return Object.entries(statistics).map(([column, name]) => ({
    kind: 'normal curve of residuals',
    value: cell(curve, curve.rows[0]!, column),
    subtype: /^Residuals Statistics$/,
    names: ['Std. Residual', name],
  }));
}

export function claimsOf(shown: Shown): Claim[] {
  return [histogramClaims, boxClaims, frequencyClaims, crosstabClaims, screeClaims, residualClaims].flatMap((find) =>
    find(shown),
  );
}
