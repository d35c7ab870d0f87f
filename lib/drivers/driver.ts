import type { Grid } from '../layout/grid.js';
import type { ChartSummary } from '../model/chart.js';
import type { Document } from '../model/document.js';
import type { Image } from '../model/image.js';
import type { ChartItem, HeadingItem, ImageItem, Item, TextItem, TreeItem } from '../model/item.js';
import type { PageSetup } from '../model/page-setup.js';
import type { Problem } from '../model/problem.js';
import type { RichText } from '../model/rich-text.js';
import type { PivotTable } from '../model/table.js';
import type { Tree } from '../model/tree.js';
import type { Figure } from '../scene/scene.js';
import type { OptionSpecs, OptionValues } from './options.js';

/** A piece of output, ready to write. `depth` counts the headings around its item. */
export type Block = { readonly depth: number } & (
  | { readonly kind: 'heading'; readonly item: HeadingItem }
  | { readonly kind: 'text'; readonly item: TextItem; readonly text: RichText }
  /** A grid for each layer to show. A model gives several such blocks, and a chart that cannot be drawn gives its data. */
  | { readonly kind: 'table'; readonly item: Item; readonly table: PivotTable; readonly grids: readonly Grid[] }
  | { readonly kind: 'figure'; readonly item: ChartItem | TreeItem; readonly figure: Figure }
  | { readonly kind: 'chart'; readonly item: ChartItem; readonly chart: ChartSummary }
  | { readonly kind: 'tree'; readonly item: TreeItem; readonly tree: Tree }
  | { readonly kind: 'image'; readonly item: ImageItem; readonly image: Image }
  /** Stands for an item that could not be read or shown. Write `text` in its place. */
  | { readonly kind: 'gap'; readonly item: Item; readonly text: string; readonly problem: Problem }
);

export interface BlockRequest {
  /** Charts and trees as `figure` blocks (the default), as `chart` and `tree` blocks, or not at all. */
  readonly figures?: 'drawn' | 'data' | 'none';
  /** Overrides the user's choice of layers, for a format that holds all of a table's data. */
  readonly layers?: 'all';
  /** See `GridOptions`. */
  readonly likeGnu?: boolean;
}

/** Where a driver's bytes go. Nothing reaches its place until the whole conversion has succeeded. */
export interface Sink {
  /** The destination's name without its folder. Absent for a stream, which has no place for more files. */
  readonly name?: string;
  /** Appends to the destination. Text is written as UTF-8. */
  write(chunk: string | Uint8Array): void;
  /** Writes a whole further file, named relative to the destination's folder. Never take `name` from the input. */
  writeBeside(name: string, content: string | Uint8Array): void;
}

/** One conversion, as a driver sees it. */
export interface Job<Options> {
  readonly options: Options;
  /** The source, with only the selected items. */
  readonly document: Document;
  /** The same selection with hidden items too. */
  withHidden(): Job<Options>;
  /** The file's own page setup, if the user asked for it and there is one. */
  readonly pageSetup?: PageSetup;
  /** Applies the look that the user asked for. Absent if tables keep their own. Blocks come with it applied. */
  readonly restyle?: (table: PivotTable, item: Item) => PivotTable;
  /** The time to print in the output: `SOURCE_DATE_EPOCH` if that is set. */
  readonly now: Date;
  readonly sink: Sink;
  /** Decodes the items one at a time, in reading order. */
  blocks(request?: BlockRequest): AsyncIterable<Block>;
  /** Runs `work` on an item. If the item is damaged, that ends the job or, when forced, warns and returns the problem. */
  attempt<T>(item: Item, work: () => T): { readonly value: T } | { readonly problem: Problem };
  warn(problem: Problem): void;
}

export interface Driver<Specs extends OptionSpecs = OptionSpecs> {
  /** What `-O format=` takes. */
  readonly name: string;
  /** Without the dot, in lower case. The first is given to new files. */
  readonly extensions: readonly string[];
  /** One line for `--help`. */
  readonly summary: string;
  readonly options: Specs;
  write(job: Job<OptionValues<Specs>>): Promise<void>;
}

/** Infers the type of `job.options` from the declared options. */
export function defineDriver<const Specs extends OptionSpecs>(driver: Driver<Specs>): Driver<Specs> {
  return driver;
}
