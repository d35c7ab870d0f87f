// The `displaySettings` member of a tree.
import { MAX_DECIMALS } from '../format/print-format.js';
import { parseColor } from '../model/color.js';
import { parseLength } from '../model/length.js';
import { familyName, type Color } from '../model/style.js';
import type { TreeDisplay } from '../model/tree.js';
import { child, children, type XmlElement } from './xml.js';

const FONT_SIZE = 8;
const PALETTE = ['#4477aa', '#cc3311', '#228833', '#ee7733', '#aa3377', '#33bbee', '#ccbb44', '#777777'];

/** Fills and strokes have their opacity first: `#AARRGGBB`. */
function readColor(text: string | undefined): Color | undefined {
  const match = /^#([\da-f]{2})([\da-f]{6})$/i.exec(text ?? '');
  return match?.[1] === '00' ? 'transparent' : parseColor(match?.[2] ?? text);
}

function readOrientation(text = ''): TreeDisplay['orientation'] {
  return text.startsWith('left') ? 'left-right' : text.startsWith('right') ? 'right-left' : 'top-down';
}

export function readDisplay(settings: XmlElement | undefined): TreeDisplay {
  const of = (name: string): XmlElement['attributes'] => child(settings, name)?.attributes ?? {};
  const { contents = '' } = of('nodeContents');
  const showCharts = /chart|graph|both/i.test(contents);
  const size = parseLength(of('fontData').size) ?? 0;
  const palette = children(child(child(settings, 'colorData'), 'chartColors'), 'colorItem').flatMap(
    ({ attributes }) => readColor(attributes.value) ?? [],
  );
  return {
    orientation: readOrientation(of('treeOrientation').orientation),
    showTables: !showCharts || /table|both/i.test(contents),
    showCharts,
    showConditions: of('predictorRanges').show !== 'false',
    showStatistics: of('branchStatistics').show !== 'false',
    font: {
      family: familyName(of('fontData').family || 'SansSerif'),
      size: size >= 4 && size <= 72 ? size : FONT_SIZE,
      bold: false,
      italic: false,
      underline: false,
    },
    color: readColor(of('colorData').stroke) ?? '#000000',
    background: readColor(of('colorData').bkndFill) ?? '#ffffff',
    nodeBackground: readColor(of('colorData').nodeFill) ?? '#ffffff',
    palette: palette.length > 0 ? palette : PALETTE,
  };
}

/** The decimals of each predictor's values, by its name. */
export function readPrecisions(settings: XmlElement | undefined): Map<string | undefined, number> {
  const precisions = new Map<string | undefined, number>();
  for (const { attributes } of children(child(child(settings, 'statFormats'), 'predictorFormats'), 'predictorItem')) {
    const decimals = Number(attributes.precision);
    if (Number.isInteger(decimals) && decimals >= 0)
      precisions.set(attributes.varName, Math.min(decimals, MAX_DECIMALS));
  }
  return precisions;
}
