import { BORDERS, type AreaStyle, type BorderName, type TableLook } from './look.js';
import type { Border, Font } from './style.js';

const FONT: Font = { family: 'SansSerif', size: 9, bold: false, italic: false, underline: false };

function area(
  align: AreaStyle['align'],
  verticalAlign: AreaStyle['verticalAlign'],
  [top, right, bottom, left]: readonly [number, number, number, number],
): AreaStyle {
  const margins = { top, right, bottom, left };
  return { font: FONT, color: '#000000', background: '#ffffff', align, verticalAlign, decimalOffset: 0, margins };
}

/** Black borders of the given kinds, and none elsewhere. */
export function blackBorders(kinds: Partial<Record<BorderName, Border['kind']>>): TableLook['borders'] {
  const entries = BORDERS.map((name): [BorderName, Border] => [
    name,
    { kind: kinds[name] ?? 'none', color: '#000000' },
  ]);
  return Object.fromEntries(entries) as TableLook['borders'];
}

/** SPSS's classic look, which is also PSPP's. It stands in for whatever a file leaves unsaid. */
export const DEFAULT_LOOK: TableLook = {
  name: '',
  omitEmpty: true,
  rowLabelsInCorner: true,
  columnWidths: { min: 36, max: 72 },
  rowLabelWidths: { min: 36, max: 120 },
  markerFormat: 'alphabetic',
  markerPosition: 'superscript',
  areas: {
    title: { ...area('center', 'middle', [1, 8, 6, 6]), font: { ...FONT, bold: true } },
    caption: area('left', 'top', [1, 8, 1, 6]),
    footnotes: area('left', 'top', [2, 6, 2, 8]),
    cornerLabels: area('left', 'bottom', [1, 8, 1, 6]),
    columnLabels: area('center', 'bottom', [1, 8, 2, 6]),
    rowLabels: area('left', 'top', [1, 8, 2, 6]),
    data: area('mixed', 'top', [1, 8, 1, 6]),
    layers: area('left', 'bottom', [1, 8, 2, 6]),
  },
  borders: blackBorders({
    leftInnerFrame: 'thick',
    topInnerFrame: 'thick',
    rightInnerFrame: 'thick',
    bottomInnerFrame: 'thick',
    dataAreaLeft: 'thick',
    dataAreaTop: 'thick',
    horizontalDimensionBorderRows: 'solid',
    horizontalDimensionBorderColumns: 'solid',
    verticalDimensionBorderColumns: 'solid',
    horizontalCategoryBorderColumns: 'solid',
    verticalCategoryBorderColumns: 'solid',
  }),
  print: {
    allLayers: false,
    layerPerPage: false,
    shrinkToWidth: false,
    shrinkToLength: false,
    orphanLines: 2,
    continuation: '',
    continuationAtTop: false,
    continuationAtBottom: false,
  },
};
