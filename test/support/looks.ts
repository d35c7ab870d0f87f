import { blackBorders } from '../../lib/model/default-look.js';
import { AREAS, type TableLook } from '../../lib/model/look.js';

const area = {
  font: { family: 'Géorgie & "Co"', size: 12, bold: false, italic: true, underline: true },
  color: '#123456',
  background: '#f0fff0',
  align: 'right',
  verticalAlign: 'middle',
  decimalOffset: 0,
  margins: { top: 3, right: 6, bottom: 9, left: 12 },
} as const;

/** A look that differs from the default in every setting. */
export const garden: TableLook = {
  name: 'Gärten <1>',
  omitEmpty: false,
  rowLabelsInCorner: false,
  columnWidths: { min: 42, max: 90 },
  rowLabelWidths: { min: 48, max: 150 },
  markerFormat: 'numeric',
  markerPosition: 'subscript',
  areas: {
    ...Object.fromEntries(AREAS.map((name) => [name, area])),
    data: { ...area, align: 'decimal', alternate: { color: '#000080', background: '#e0e0e0' } },
  } as TableLook['areas'],
  borders: {
    ...blackBorders({ topInnerFrame: 'double', dataAreaTop: 'dashed', leftOuterFrame: 'thin' }),
    bottomInnerFrame: { kind: 'thick', color: '#008000' },
  },
  print: {
    allLayers: true,
    layerPerPage: true,
    shrinkToWidth: true,
    shrinkToLength: true,
    orphanLines: 5,
    continuation: '(à suivre\n…)',
    continuationAtTop: true,
    continuationAtBottom: true,
  },
};
