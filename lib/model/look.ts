import type { Border, CellStyle, Color } from './style.js';

/** The areas of a table, in the order of a light member. */
// prettier-ignore
export const AREAS = [
  'title', 'caption', 'footnotes', 'cornerLabels', 'columnLabels', 'rowLabels', 'data', 'layers',
] as const;

/** The borders of a table, named as in a TableLook file, in the order of a light member's numbers. */
// prettier-ignore
export const BORDERS = [
  'titleLayerSeparator',
  'leftOuterFrame', 'topOuterFrame', 'rightOuterFrame', 'bottomOuterFrame',
  'leftInnerFrame', 'topInnerFrame', 'rightInnerFrame', 'bottomInnerFrame',
  'dataAreaLeft', 'dataAreaTop',
  'horizontalDimensionBorderRows', 'verticalDimensionBorderRows',
  'horizontalDimensionBorderColumns', 'verticalDimensionBorderColumns',
  'horizontalCategoryBorderRows', 'verticalCategoryBorderRows',
  'horizontalCategoryBorderColumns', 'verticalCategoryBorderColumns',
] as const;

export type Area = (typeof AREAS)[number];
export type BorderName = (typeof BORDERS)[number];

export interface AreaStyle extends CellStyle {
  /** The colours of every second row. */
  readonly alternate?: { readonly color: Color; readonly background: Color };
}

export interface WidthRange {
  readonly min: number;
  readonly max: number;
}

export interface PrintSettings {
  readonly allLayers: boolean;
  readonly layerPerPage: boolean;
  readonly shrinkToWidth: boolean;
  readonly shrinkToLength: boolean;
  /** The fewest rows or columns in one part of a broken table. */
  readonly orphanLines: number;
  readonly continuation: string;
  readonly continuationAtTop: boolean;
  readonly continuationAtBottom: boolean;
}

/** What SPSS calls a TableLook: everything about a table's appearance that does not depend on its content. */
export interface TableLook {
  readonly name: string;
  /** Leave out rows and columns that have no cell. */
  readonly omitEmpty: boolean;
  readonly rowLabelsInCorner: boolean;
  /** How wide a label may make a data column, and a column of row labels. Data may make it wider. */
  readonly columnWidths: WidthRange;
  readonly rowLabelWidths: WidthRange;
  readonly markerFormat: 'alphabetic' | 'numeric';
  readonly markerPosition: 'superscript' | 'subscript';
  readonly areas: Readonly<Record<Area, AreaStyle>>;
  readonly borders: Readonly<Record<BorderName, Border>>;
  readonly print: PrintSettings;
}
