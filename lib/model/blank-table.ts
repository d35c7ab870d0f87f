import { DEFAULT_LOOK } from './default-look.js';
import { NO_BREAKS, type PivotTable } from './table.js';
import { DEFAULT_SETTINGS } from './value.js';

/** What a table that no file describes starts from. */
export const BLANK_TABLE: PivotTable = {
  showTitle: true,
  showCaption: true,
  footnotes: [],
  dimensions: [],
  axes: { layers: [], rows: [], columns: [] },
  currentLayer: [],
  cells: new Map(),
  look: DEFAULT_LOOK,
  settings: DEFAULT_SETTINGS,
  rotateInnerColumnLabels: false,
  rotateOuterRowLabels: false,
  columnWidths: [],
  rowBreaks: NO_BREAKS,
  columnBreaks: NO_BREAKS,
};
