import type { DataFrame } from './data-frame.js';

/** A chart as the file specifies it. */
export interface Chart {
  readonly title: string;
}

/** What a chart says, apart from its picture. */
export interface ChartSummary {
  readonly title: string;
  /** Such as `histogram` or `box plot`. */
  readonly kind: string;
  /** The source data, a frame for each source. */
  readonly data: readonly DataFrame[];
  /** The values of the marks (bins, hinges, sums), a frame for each element. Empty if the chart is not understood. */
  readonly plotted: readonly DataFrame[];
}
