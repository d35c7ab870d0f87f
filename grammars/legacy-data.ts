// The binary data of a legacy table or of a chart: named sources of named columns.
import {
  byte,
  bytes,
  counted,
  double,
  literal,
  repeated,
  string,
  struct,
  trailing,
  uint16,
  uint32,
  type Grammar,
  type Parsed,
} from './combinators.js';

const header = struct({ zero: literal(0), version: byte, sourceCount: uint16, memberSize: uint32 });

const metadata = (
  version: number,
): Grammar<{ valueCount: number; variableCount: number; offset: number; name: Uint8Array }> =>
  struct({ valueCount: uint32, variableCount: uint32, offset: uint32, name: bytes(version === 0xaf ? 28 : 68) });

const VARIABLE_NAME_SIZE = 288;
const variable = (valueCount: number): Grammar<{ name: Uint8Array; values: number[] }> =>
  struct({ name: bytes(VARIABLE_NAME_SIZE), values: repeated(double, valueCount) });

/** Strings overlay the numbers, whose places hold system-missing or NaN. */
const strings = trailing(
  struct({
    sources: counted(
      struct({
        name: string,
        variables: counted(struct({ name: string, data: counted(struct({ row: uint32, label: uint32 })) })),
      }),
    ),
    labels: counted(struct({ frequency: uint32, text: string })),
  }),
);

export interface LegacyData {
  version: number;
  /** Names are padded with zero bytes. */
  sources: { name: Uint8Array; variables: { name: Uint8Array; values: number[] }[] }[];
  strings?: Parsed<typeof strings>;
}

export const legacyData: Grammar<LegacyData> = {
  read(input) {
    const { version, sourceCount } = header.read(input);
    if (version !== 0xaf && version !== 0xb0) input.fail(`unknown version ${version} of legacy data`, 1);
    let end = 0;
    const sources = repeated(metadata(version), sourceCount)
      .read(input)
      .map(({ name, offset, valueCount, variableCount }) => {
        // Some writers make the metadata shorter than its version says, so only the offset finds the data.
        if (offset < end || offset > input.end) input.fail(`the data of a source cannot be at offset ${offset}`);
        input.offset = offset;
        const variables = repeated(variable(valueCount), variableCount).read(input);
        end = input.offset;
        return { name, variables };
      });
    return { version, sources, strings: strings.read(input) };
  },

  write(output, { version, sources, strings: overlay }) {
    header.write(output, { version, sourceCount: sources.length, memberSize: 0 });
    let offset = output.length + sources.length * (version === 0xaf ? 40 : 80);
    const valueCounts = sources.map(({ variables }) => variables[0]?.values.length ?? 0);
    sources.forEach(({ name, variables }, i) => {
      metadata(version).write(output, { valueCount: valueCounts[i]!, variableCount: variables.length, offset, name });
      offset += variables.length * (VARIABLE_NAME_SIZE + 8 * valueCounts[i]!);
    });
    sources.forEach(({ variables }, i) => variables.forEach((one) => variable(valueCounts[i]!).write(output, one)));
    strings.write(output, overlay);
    output.view.setUint32(4, output.length, true);
  },
};
