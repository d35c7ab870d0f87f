// The sections of a light member that say how it looks and how its numbers are written.
import {
  be32,
  beString,
  block,
  byte,
  bytes,
  counted,
  double,
  float,
  int32,
  literal,
  padding,
  recurring,
  repeated,
  rest,
  string,
  struct,
  trailing,
  uint16,
  uint32,
  when,
  type Grammar,
} from '../combinators.js';
import type { Cursor } from '../cursor.js';
import { only, stylePair, type Version } from './value.js';

/** A cell's index. It is 64 bits wide, but no table has more cells than a double can count. */
export const cellIndex: Grammar<number> = {
  read(input) {
    const low = uint32.read(input);
    const high = uint32.read(input);
    // The sum would be a boxed number, which is a slow key for a map.
    if (high === 0) return low;
    const index = low + high * 2 ** 32;
    return Number.isSafeInteger(index) ? index : input.fail('a cell index is out of range', input.offset - 8);
  },
  write(output, index) {
    uint32.write(output, index % 2 ** 32);
    uint32.write(output, Math.floor(index / 2 ** 32));
  },
};

export function areas(version: Version) {
  const area = struct({
    index: byte,
    mark: literal(0x31),
    typeface: string,
    /** In pixels, like the margins. */
    size: float,
    /** Bit 0 is bold and bit 1 italic. */
    style: int32,
    underline: byte,
    horizontal: int32,
    vertical: int32,
    color: string,
    background: string,
    alternate: byte,
    alternateColor: string,
    alternateBackground: string,
    margins: only(version === 3, struct({ left: int32, right: int32, top: int32, bottom: int32 })),
  });
  return struct({ zeros: padding(0), areas: repeated(area, 8) });
}

const bigEndian = literal(0, 0, 0, 1);

export const borders = block(
  struct({
    bigEndian,
    borders: counted(struct({ border: be32, stroke: be32, color: be32 }), be32),
    showGridLines: byte,
    rest,
  }),
);

export const printSettings = block(
  struct({
    bigEndian,
    allLayers: byte,
    layerPerPage: byte,
    fitWidth: byte,
    fitLength: byte,
    continuationAtTop: byte,
    continuationAtBottom: byte,
    orphanLines: be32,
    continuation: beString,
    rest,
  }),
);

const breaks = counted(be32, be32);
const keeps = counted(struct({ start: be32, count: be32 }), be32);

export function tableSettings(version: Version) {
  const settings = struct({
    bigEndian,
    x5: be32,
    currentLayer: be32,
    omitEmpty: byte,
    rowLabelsInCorner: byte,
    alphabeticMarkers: byte,
    superscriptMarkers: byte,
    x6: byte,
    // The rest of this block repeats the keeps in points.
    pagination: block(
      struct({ rowBreaks: breaks, columnBreaks: breaks, rowKeeps: keeps, columnKeeps: keeps, rest }),
      be32,
    ),
    comment: beString,
    lookName: beString,
  });
  return block(struct({ v3: only(version === 3, settings), rest }));
}

const separators = struct({ epoch: int32, decimal: byte, grouping: byte });
const currencies = counted(string);

/** The format document's Y1. */
const origin = struct({
  command: string,
  localCommand: string,
  language: string,
  charset: string,
  locale: string,
  x10: byte,
  leadingZero: byte,
  x12: byte,
  x13: byte,
  separators,
});

/** The format document's Y2. */
const symbols = struct({ currencies, missing: byte, x17: byte });

const dataset = struct({ name: string, file: string, comment: string, date: uint32, dateHigh: uint32 });

/** Nothing marks the dataset as present. If it is not, the count of currencies reads as a name with a zero in it. */
function datasetAhead(input: Cursor): boolean {
  if (input.left < 20) return false;
  const start = input.offset + 4;
  const length = input.view.getUint32(input.offset, true);
  return length <= input.left - 20 && !input.bytes.subarray(start, start + length).includes(0);
}

const x0 = struct({ unknown: bytes(14), origin, symbols, rest });

const x2 = struct({
  rowHeights: counted(int32),
  emptyCells: counted(struct({ index: cellIndex, style: uint16 })),
  styles: counted(stylePair),
  rest,
});

const x1 = struct({
  x14: byte,
  /** 10 hides the title. */
  showTitle: byte,
  x16: byte,
  language: byte,
  showVariables: byte,
  showValues: byte,
  x18: int32,
  x19: int32,
  unknown: bytes(17),
  x20: byte,
  showCaption: byte,
  x2: block(x2),
  rest,
});

const x3 = struct({
  unknown: bytes(6),
  origin,
  small: double,
  one: byte,
  dataset: when(datasetAhead, dataset),
  symbols,
  rest,
});

export function formats(version: Version) {
  return struct({
    columnWidths: counted(int32),
    locale: string,
    currentLayer: uint32,
    x7: byte,
    x8: byte,
    x9: byte,
    separators,
    currencies,
    more: block(
      struct({
        x0: only(version === 1, trailing(x0)),
        x1: only(version === 3, recurring(block(x1))),
        x3: only(version === 3, recurring(block(x3))),
        rest,
      }),
    ),
  });
}
