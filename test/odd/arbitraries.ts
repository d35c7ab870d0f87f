import fc from 'fast-check';
import { dimension, number, table, text } from '../../fixtures/build.js';
import { DEFAULT_LOOK } from '../../lib/model/default-look.js';
import { FORMAT_CODES } from '../../lib/model/value.js';

const few = (element, maxLength = 3) => fc.array(element, { maxLength });
const maybe = (element) => fc.option(element, { nil: undefined });

const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.constantFrom('', 'a\nb', '\t\r\0', 'קו 1'),
);
const show = fc.constantFrom('value', 'label', 'both');
const annotations = fc.record({ footnotes: few(fc.nat(2)), subscripts: few(anyText, 2) }, { requiredKeys: [] });

const anyNumber = fc
  .tuple(
    fc.option(
      fc.oneof(
        fc.integer(),
        fc.double().filter((x) => x !== -Number.MAX_VALUE),
      ),
    ),
    fc.nat(16),
    // In a light member the number of MTIME means F.
    fc.constantFrom(...Object.keys(FORMAT_CODES).filter((type) => type !== 'MTIME')),
  )
  .map((fields) => number(...fields));

const { value: anyValue, category: anyCategory } = fc.letrec((tie) => ({
  value: fc
    .tuple(
      fc.oneof(
        { maxDepth: 2 },
        anyText.map((content) => text(content)),
        anyNumber,
        fc.record({ type: fc.constant('string'), string: anyText, label: anyText, show }),
        fc.record({ type: fc.constant('variable'), variable: anyText, label: anyText, show }),
        fc.record({
          type: fc.constant('template'),
          template: fc.string({ unit: fc.constantFrom('^1', '^2', '%1', '[', ':', ':]1', '\\n', '\\', 'x') }),
          args: few(fc.array(tie('value'), { minLength: 1, maxLength: 2 }), 2),
        }),
      ),
      annotations,
    )
    .map(([value, more]) => ({ ...value, ...more })),
  category: fc.oneof(
    { maxDepth: 2 },
    tie('value'),
    fc.tuple(tie('value'), fc.array(tie('category'), { minLength: 1, maxLength: 2 })),
  ),
}));

const anyDimension = fc
  .tuple(anyValue, few(anyCategory), fc.record({ showName: fc.boolean(), showLabels: fc.boolean() }))
  .map((fields) => dimension(...fields));

export const anyTable = fc
  .tuple(
    fc.record({
      title: anyValue,
      layers: few(anyDimension, 1),
      rows: few(anyDimension, 2),
      columns: few(anyDimension, 2),
    }),
    fc.array(maybe(anyValue), { maxLength: 30, size: 'max' }),
    fc.record({
      caption: maybe(anyValue),
      corner: maybe(anyValue),
      footnotes: fc.array(fc.record({ text: anyValue, marker: maybe(anyValue), show: fc.boolean() }), {
        minLength: 3,
        maxLength: 3,
      }),
      rotateInnerColumnLabels: fc.boolean(),
      rotateOuterRowLabels: fc.boolean(),
      look: fc
        .record({ omitEmpty: fc.boolean(), rowLabelsInCorner: fc.boolean() })
        .map((own) => ({ ...DEFAULT_LOOK, ...own })),
    }),
  )
  .map(([spec, cells, more]) => {
    const room = [...spec.layers, ...spec.rows, ...spec.columns].reduce((product, { size }) => product * size, 1);
    return table({ ...spec, cells: cells.slice(0, room) }, more);
  });

const bytesOf = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const plain = (fields) => fc.record(fields, { noNullPrototype: true });

export const anyLegacyData = fc.tuple(fc.constantFrom(0xaf, 0xb0), fc.nat(4)).chain(([version, rows]) =>
  plain({
    version: fc.constant(version),
    sources: few(
      plain({
        name: bytesOf(version === 0xaf ? 28 : 68),
        variables: few(
          plain({ name: bytesOf(288), values: fc.array(fc.double(), { minLength: rows, maxLength: rows }) }),
        ),
      }),
    ),
    strings: maybe(
      plain({
        sources: few(
          plain({
            name: fc.uint8Array(),
            variables: few(plain({ name: fc.uint8Array(), data: few(plain({ row: fc.nat(), label: fc.nat() })) })),
          }),
        ),
        labels: few(plain({ frequency: fc.nat(), text: fc.uint8Array() })),
      }),
    ),
  }),
);

/** `bytes` with a run overwritten, or replaced by one of another length. */
export function editOf(bytes) {
  const place = fc.noBias(fc.nat(bytes.length - 1));
  return fc
    .tuple(place, fc.uint8Array({ maxLength: 4 }), maybe(fc.nat(20)))
    .map(([at, added, cut]) =>
      Buffer.concat([
        bytes.subarray(0, at),
        added,
        bytes.subarray(at + (at % 2 === 0 ? added.length : (cut ?? Infinity))),
      ]),
    );
}
