import { decode } from '../../../grammars/combinators.js';
import { tlo, type Tlo, type TloArea, type TloSeparator } from '../../../grammars/tlo.js';
import { blackBorders, DEFAULT_LOOK } from '../../model/default-look.js';
import { POINTS_PER_PIXEL } from '../../model/length.js';
import type { Limits } from '../../model/limits.js';
import { AREAS, type AreaStyle, type BorderName, type TableLook } from '../../model/look.js';
import { SpvError } from '../../model/problem.js';
import type { Border, Color } from '../../model/style.js';
import { decodeText } from '../charset.js';

// prettier-ignore
const FLAGS = {
  omitEmpty: 0x2, numericMarkers: 0x4, allLayers: 0x8, shrinkToWidth: 0x10, shrinkToLength: 0x20, layerPerPage: 0x40,
  continuationAtTop: 0x80, continuationAtBottom: 0x100,
} as const;

/** The row separators, the column separators and the frames, in the file's order. */
// prettier-ignore
const SEPARATORS: readonly BorderName[] = [
  'horizontalDimensionBorderRows', 'verticalDimensionBorderRows',
  'horizontalCategoryBorderRows', 'verticalCategoryBorderRows',
  'horizontalDimensionBorderColumns', 'verticalDimensionBorderColumns',
  'horizontalCategoryBorderColumns', 'verticalCategoryBorderColumns',
  'titleLayerSeparator',
  'leftInnerFrame', 'rightInnerFrame', 'topInnerFrame', 'bottomInnerFrame',
  'leftOuterFrame', 'rightOuterFrame', 'topOuterFrame', 'bottomOuterFrame',
  'dataAreaLeft', 'dataAreaTop',
];

const TWIPS_PER_POINT = 20;
const BOLD_WEIGHT = 600;

export function readTlo(bytes: Uint8Array, limits: Limits): TableLook {
  const file = decode(tlo, bytes, limits);
  const { version, extension } = file;
  if (version === 2 && !extension)
    throw new SpvError('damaged', 'the TableLook is cut short', { offset: bytes.length });
  const flag = (name: keyof typeof FLAGS): boolean => (file.flags & FLAGS[name]) !== 0;
  return {
    ...DEFAULT_LOOK,
    omitEmpty: flag('omitEmpty'),
    rowLabelsInCorner: !file.nestedRowLabels,
    ...(extension && {
      columnWidths: { min: Math.max(extension.minColumnWidth, 0), max: Math.max(extension.maxColumnWidth, 0) },
      rowLabelWidths: { min: Math.max(extension.minRowWidth, 0), max: Math.max(extension.maxRowWidth, 0) },
    }),
    markerFormat: flag('numericMarkers') ? 'numeric' : 'alphabetic',
    markerPosition: file.subscriptMarkers ? 'subscript' : 'superscript',
    areas: Object.fromEntries(AREAS.map((name) => [name, readArea(file[name])])) as TableLook['areas'],
    borders: readBorders(file),
    print: {
      ...DEFAULT_LOOK.print,
      allLayers: flag('allLayers'),
      layerPerPage: flag('layerPerPage'),
      shrinkToWidth: flag('shrinkToWidth'),
      shrinkToLength: flag('shrinkToLength'),
      continuation: extension ? decodeText(extension.continuation) : '(Cont.)',
      continuationAtTop: flag('continuationAtTop'),
      continuationAtBottom: flag('continuationAtBottom'),
    },
  };
}

function readBorders({ rowSeparators, columnSeparators, extension }: Tlo): TableLook['borders'] {
  // Version 0 has no frames, and always draws the inner one.
  const borders = {
    ...blackBorders({
      leftInnerFrame: 'solid',
      rightInnerFrame: 'solid',
      topInnerFrame: 'solid',
      bottomInnerFrame: 'solid',
    }),
  };
  [...rowSeparators, ...columnSeparators, ...(extension?.frames ?? [])].forEach((separator, i) => {
    borders[SEPARATORS[i]!] = readBorder(separator);
  });
  return borders;
}

function readBorder(separator: TloSeparator): Border {
  if (separator.kind === 'none') return { kind: 'none', color: '#000000' };
  const single = (['thin', 'solid'] as const)[separator.width] ?? 'thick';
  const kind = ([single, 'double', 'dashed'] as const)[separator.style] ?? single;
  return { kind, color: toColor(channels(separator.color)) };
}

function readArea({ background, text }: TloArea): AreaStyle {
  const fallback = DEFAULT_LOOK.areas.data.font;
  const points = (twips: number): number => Math.max(twips, 0) / TWIPS_PER_POINT;
  // The shading is a pattern of pixels, which from a distance is a colour in between.
  const share = Math.min(background.shading, 10) / 10;
  const [from, to] = [channels(background.color0), channels(background.color10)];
  return {
    font: {
      family: decodeText(text.family) || fallback.family,
      size: Math.floor(Math.abs(text.size) * POINTS_PER_PIXEL) || fallback.size,
      bold: text.weight >= BOLD_WEIGHT,
      italic: text.italic !== 0,
      underline: text.underline !== 0,
    },
    color: toColor(channels(text.color)),
    background: toColor(from.map((level, i) => Math.round(level + (to[i]! - level) * share))),
    align: (['left', 'right', 'center', 'mixed', 'decimal'] as const)[text.horizontal] ?? 'mixed',
    verticalAlign: (['top', 'bottom', 'middle'] as const)[text.vertical] ?? 'top',
    decimalOffset: points(text.decimalOffset),
    margins: { top: points(text.top), right: points(text.right), bottom: points(text.bottom), left: points(text.left) },
  };
}

function channels(color: number): number[] {
  return [color & 0xff, (color >> 8) & 0xff, (color >> 16) & 0xff];
}

function toColor(levels: readonly number[]): Color {
  return `#${levels.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}
