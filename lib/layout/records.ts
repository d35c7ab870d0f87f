// All that a pivot table holds, in every layer, as plain data for programs and data frames.
import { formatName } from '../format/print-format.js';
import { DEFAULT_LIMITS, type Limits } from '../model/limits.js';
import { AXES, type Axis, type PivotTable } from '../model/table.js';
import type { Value } from '../model/value.js';
import { AxisPositions } from './axis.js';
import { GridTexts } from './grid-text.js';

export interface ContentValue {
  /** A number at full precision, `null` if it is system-missing, or a string. */
  readonly value: number | string | null;
  /** As SPSS shows it. */
  readonly text: string;
  /** A number's print format, such as `F8.2`. */
  readonly format?: string;
  readonly subscripts: readonly string[];
  /** Indexes into `TableContent.footnotes`. */
  readonly footnotes: readonly number[];
}

export interface ContentCategory extends ContentValue {
  /** Outermost first. */
  readonly groups: readonly string[];
}

export interface ContentDimension {
  readonly name: string;
  readonly axis: Axis;
  readonly categories: readonly ContentCategory[];
  /** Of a layer dimension, the index of the category on show. */
  readonly current?: number;
}

export interface ContentCell extends ContentValue {
  /** For each dimension, an index into its categories. */
  readonly at: readonly number[];
}

export interface TableContent {
  readonly title?: string;
  readonly caption?: string;
  readonly corner?: string;
  readonly footnotes: readonly { readonly marker: string; readonly text: string; readonly hidden: boolean }[];
  /** Layers, then rows, then columns, each from the outermost. */
  readonly dimensions: readonly ContentDimension[];
  /** Those present, in reading order. */
  readonly cells: readonly ContentCell[];
}

export function categoryName({ groups, text }: ContentCategory): string {
  return [...groups, text].filter((label) => label.trim() !== '').join(' / ');
}

export function tableContent(table: PivotTable, limits: Limits = DEFAULT_LIMITS): TableContent {
  const texts = new GridTexts(table, limits);
  const describe = (value: Value): ContentValue => {
    const text = texts.format(value);
    const stored = value.hidden ? undefined : value;
    return {
      value: stored?.type === 'number' ? stored.number : stored?.type === 'string' ? stored.string : text,
      text,
      format: stored?.type === 'number' ? formatName(stored.format) : undefined,
      subscripts: texts.subscripts(value),
      footnotes: texts.references(stored),
    };
  };

  const axes = AXES.flatMap((axis) => table.axes[axis].map(() => axis));
  const all = new AxisPositions(
    table,
    AXES.flatMap((axis) => table.axes[axis]),
  );
  const dimensions = all.dimensions.map(({ dimension, paths, places }, i) => ({
    name: texts.format(dimension.name).trim() || `Dimension ${i + 1}`,
    axis: axes[i]!,
    current: axes[i] === 'layers' && paths.length > 0 ? (places.get(table.currentLayer[i]!) ?? 0) : undefined,
    categories: paths.map(({ leaf, groups }) => ({
      ...describe(leaf.name),
      groups: groups.map(({ name }) => texts.format(name)),
    })),
  }));
  const cells = [...table.cells]
    .map(([index, value]) => ({ position: all.ofCell(index), value }))
    .filter(({ position }) => !Number.isNaN(position))
    .sort((a, b) => a.position - b.position)
    .map(({ position, value }) => ({
      at: all.pathsAt(position).map(({ leaf }, i) => all.dimensions[i]!.places.get(leaf.index)!),
      ...describe(value),
    }));

  return {
    title: table.title && texts.format(table.title),
    caption: table.caption && texts.format(table.caption),
    corner: table.corner && texts.format(table.corner),
    footnotes: table.footnotes.map(({ text, show }, i) => ({
      marker: texts.marker(i),
      text: texts.format(text),
      hidden: !show,
    })),
    dimensions,
    cells,
  };
}
