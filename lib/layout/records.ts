// A pivot table as a list of its cells, for programs and data frames.
import { showsNumber } from '../format/value.js';
import { DEFAULT_LIMITS, type Limits } from '../model/limits.js';
import type { PivotTable } from '../model/table.js';
import type { PrintFormat, Value } from '../model/value.js';
import { AxisPositions } from './axis.js';
import { GridTexts } from './grid-text.js';

export interface TableCell {
  /** For each of `TableCells.dimensions`, the labels of the groups and then of the category. */
  readonly categories: readonly (readonly string[])[];
  /** A number at full precision, `null` if it is system-missing, or else the text. */
  readonly value: number | string | null;
  readonly format?: PrintFormat;
  /** As SPSS shows it. */
  readonly text: string;
  readonly subscripts: readonly string[];
  /** The texts of the footnotes on the cell. */
  readonly footnotes: readonly string[];
}

export interface TableCells {
  /** Their names, made distinct: layers, then rows, then columns, each from the outermost. */
  readonly dimensions: readonly string[];
  /** Those present in any layer, in reading order. */
  readonly cells: readonly TableCell[];
}

export function rawValue(value: Value, text: string): TableCell['value'] {
  if (value.hidden) return text;
  return value.type === 'number' ? value.number : value.type === 'string' ? value.string : text;
}

/** Numbers the repeats of a name, and of any name in `taken`. */
export function distinctNames(names: readonly string[], taken: readonly string[] = []): string[] {
  const used = new Set(taken);
  return names.map((name) => {
    let distinct = name;
    for (let n = 2; used.has(distinct); n++) distinct = `${name} (${n})`;
    used.add(distinct);
    return distinct;
  });
}

export function tableCells(table: PivotTable, limits: Limits = DEFAULT_LIMITS): TableCells {
  const texts = new GridTexts(table, limits);
  const all = new AxisPositions(table, [...table.axes.layers, ...table.axes.rows, ...table.axes.columns]);
  const labels = new Map(
    all.dimensions.flatMap(({ paths }) =>
      paths.map((path) => [path, [...path.groups, path.leaf].map(({ name }) => texts.format(name))] as const),
    ),
  );
  const footnotes = table.footnotes.map(({ text }) => texts.format(text));
  const cells = [...table.cells]
    .map(([index, value]) => ({ position: all.ofCell(index), value }))
    .filter(({ position }) => !Number.isNaN(position))
    .sort((a, b) => a.position - b.position)
    .map(({ position, value }): TableCell => {
      const text = texts.format(value);
      return {
        categories: all.pathsAt(position).map((path) => labels.get(path)!),
        value: rawValue(value, text),
        format: showsNumber(value, table.settings) ? value.format : undefined,
        text,
        subscripts: texts.subscripts(value),
        footnotes: texts.references(value).map((index) => footnotes[index]!),
      };
    });
  const names = all.dimensions.map(({ dimension }, i) => texts.format(dimension.name).trim() || `Dimension ${i + 1}`);
  return { dimensions: distinctNames(names), cells };
}
