// A TableLook of SPSS 15 and earlier: a serialised tree of Windows objects, each class named on its first use.
import {
  byte,
  bytes,
  int16,
  int32,
  literal,
  repeated,
  rest,
  sized,
  struct,
  trailing,
  uint16,
  uint32,
  variant,
  type Grammar,
  type Parsed,
} from './combinators.js';

function newClass(name: string): number[] {
  return [0xff, 0xff, 0, 0, name.length, 0, ...new TextEncoder().encode(name)];
}

function knownClass(number: number): Grammar<undefined> {
  return literal(number, 0x80);
}

export const TLO_MAGIC: readonly number[] = newClass('PTTableLook');

const shortString = sized(byte);

/** Red is the low byte. */
const color = uint32;

const separator = variant((input) => (input.peek() === 0 ? 'none' : 'line'), {
  none: { tag: literal(0, 0) },
  line: { tag: literal(1, 0), color, style: uint16, width: uint16 },
});

/** A mix of two colours, from `shading` 0 for all of `color0` to 10 for all of `color10`. */
const background = struct({ unknown: bytes(3), color10: color, color0: color, shading: byte, end: byte });

const textStyle = struct({
  version: byte,
  vertical: uint16,
  horizontal: uint16,
  /** In twentieths of a point, like the margins. */
  decimalOffset: int16,
  left: int16,
  right: int16,
  top: int16,
  bottom: int16,
  unknown: bytes(4),
  /** In pixels, and negative. The fields from here to the name are those of a Windows LOGFONT. */
  size: int32,
  stretch: int32,
  rotation: int32,
  orientation: int32,
  weight: int32,
  italic: byte,
  underline: byte,
  strikethrough: byte,
  charset: bytes(4),
  pitchAndFamily: byte,
  family: shortString,
  color,
  end: bytes(2),
});

const area = struct({ backgroundClass: knownClass(6), background, textClass: knownClass(8), text: textStyle });

/** What version 2 adds. */
const extension = struct({
  /** The title's; left, right, top and bottom of the inner frame, then of the outer; left and top of the data. */
  frames: repeated(separator, 11),
  continuation: shortString,
  // In points.
  minColumnWidth: int32,
  maxColumnWidth: int32,
  minRowWidth: int32,
  maxRowWidth: int32,
});

export const tlo = struct({
  magic: literal(...TLO_MAGIC),
  version: byte,
  flags: uint32,
  nestedRowLabels: uint16,
  subscriptMarkers: uint16,
  unknown: bytes(8),
  separatorClass: literal(...newClass('PVSeparatorStyle'), 0),
  /** Horizontal and vertical between dimensions, then between categories. */
  rowSeparators: repeated(separator, 4),
  separatorClassAgain: literal(3, 0x80, 0),
  columnSeparators: repeated(separator, 4),
  title: struct({
    backgroundClass: literal(...newClass('PVCellStyle')),
    background,
    textClass: literal(...newClass('PVTextStyle')),
    text: textStyle,
  }),
  layers: area,
  cornerLabels: area,
  rowLabels: area,
  columnLabels: area,
  data: area,
  caption: area,
  footnotes: area,
  extension: trailing(extension),
  rest,
});

export type Tlo = Parsed<typeof tlo>;
export type TloSeparator = Parsed<typeof separator>;
export type TloArea = Parsed<typeof area>;
