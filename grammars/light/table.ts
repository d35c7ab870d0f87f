// A light detail member: one whole pivot table. Fields named x0 to x23 are the format document's unknowns.
import {
  byte,
  counted,
  int32,
  int64,
  literal,
  padding,
  recurring,
  recursive,
  repeated,
  rest,
  streamed,
  struct,
  uint32,
  variant,
  type Grammar,
  type Parsed,
  type Stream,
} from '../combinators.js';
import type { Cursor } from '../cursor.js';
import { areas, borders, cellIndex, formats, printSettings, tableSettings } from './settings.js';
import { only, optional31, valueGrammar, type LightValue, type Version } from './value.js';

const header = struct({
  magic: literal(1, 0),
  version: int32,
  x0: byte,
  x1: byte,
  rotateInnerColumnLabels: byte,
  rotateOuterRowLabels: byte,
  x2: byte,
  x3: int32,
  // In pixels.
  minColumnWidth: int32,
  maxColumnWidth: int32,
  minRowWidth: int32,
  maxRowWidth: int32,
  tableId: int64,
});

export interface LightCategory {
  name: LightValue;
  body:
    | { kind: 'leaf'; x24: number; index: number }
    | { kind: 'group'; merge: number; x23: number; children: LightCategory[] };
}

function categoryGrammar(value: Grammar<LightValue>): Grammar<LightCategory> {
  return recursive<LightCategory>((category) =>
    struct({
      name: value,
      // Both start with seven bytes that a leaf and a group may share. Then a group has -1 and a count, and a leaf an
      // index and 0. So only a deleted leaf (index -1) looks like an empty group, and both show nothing.
      body: variant((input) => (input.peek(2) === 1 && input.peek(10) === 0xff ? 'group' : 'leaf'), {
        leaf: { zeros: literal(0, 0), x24: byte, two: literal(2, 0, 0, 0), index: int32, none: literal(0, 0, 0, 0) },
        group: {
          merge: byte,
          mark: literal(0, 1),
          x23: int32,
          none: literal(255, 255, 255, 255),
          children: counted(category),
        },
      }),
    }),
  );
}

/** The dimensions of each axis, innermost first. All three counts come before the lists. */
const axes: Grammar<{ layers: number[]; rows: number[]; columns: number[] }> = {
  read(input) {
    const [layers, rows, columns] = repeated(uint32, 3).read(input) as [number, number, number];
    const list = (count: number): number[] => repeated(uint32, count).read(input);
    return { layers: list(layers), rows: list(rows), columns: list(columns) };
  },
  write(output, { layers, rows, columns }) {
    const numbers = [layers.length, rows.length, columns.length, ...layers, ...rows, ...columns];
    repeated(uint32, numbers.length).write(output, numbers);
  },
};

function tableGrammars(version: Version) {
  const value = valueGrammar(version);
  const title = struct({ value, one: padding(1) });
  const footnote = struct({ text: value, marker: optional31(value), show: int32 });
  const dimension = struct({
    name: value,
    x1: byte,
    x2: byte,
    x3: int32,
    hideName: byte,
    hideLabels: byte,
    one: literal(1),
    index: int32,
    categories: counted(categoryGrammar(value)),
  });
  const cell = struct({ index: cellIndex, zero: only(version === 1, padding(0)), value });
  const head = {
    header,
    titles: struct({
      generated: title,
      subtype: title,
      mark: literal(0x31),
      shown: title,
      corner: optional31(value),
      caption: optional31(value),
    }),
    footnotes: counted(footnote),
    areas: recurring(areas(version)),
    borders: recurring(borders),
    printSettings: recurring(printSettings),
    tableSettings: recurring(tableSettings(version)),
    formats: formats(version),
    dimensions: counted(dimension),
    axes,
  };
  return { whole: struct({ ...head, cells: counted(cell), rest }), head: struct(head), cells: streamed(cell) };
}

type Grammars = ReturnType<typeof tableGrammars>;
export type LightTable = Parsed<Grammars['whole']>;
/** All that comes before the cells. */
export type LightHead = Parsed<Grammars['head']>;
export type LightCells = Stream<LightTable['cells'][number]>;

const grammars: Partial<Record<Version, Grammars>> = {};
const grammarsOf = (version: Version): Grammars => (grammars[version] ??= tableGrammars(version));

function grammarsAhead(input: Cursor): Grammars {
  const start = input.offset;
  const { version } = header.read(input);
  if (version !== 1 && version !== 3) return input.fail(`unknown version ${version} of a light table`, start + 2);
  input.offset = start;
  return grammarsOf(version);
}

export const lightTable: Grammar<LightTable> = {
  read: (input) => grammarsAhead(input).whole.read(input),
  write: (output, table) => grammarsOf(table.header.version === 1 ? 1 : 3).whole.write(output, table),
};

/** For a reader that converts each cell, and would otherwise hold a large table twice. */
export const streamedLightTable = {
  read(input: Cursor): { head: LightHead; cells: LightCells } {
    const { head, cells } = grammarsAhead(input);
    return { head: head.read(input), cells: cells.read(input) };
  },
};
