import { decode } from '../../grammars/combinators.js';
import { legacyData } from '../../grammars/legacy-data.js';
import type { Datum } from '../model/data-frame.js';
import type { Limits } from '../model/limits.js';
import { SpvError } from '../model/problem.js';
import { decodeText } from './charset.js';

/** Columns by the name of their source, then by their own. */
export type Sources = ReadonlyMap<string, ReadonlyMap<string, readonly Datum[]>>;

function paddedName(bytes: Uint8Array, charset: string | undefined): string {
  const end = bytes.indexOf(0);
  return decodeText(end < 0 ? bytes : bytes.subarray(0, end), charset);
}

/** Reads the data member of a legacy table or a chart. */
export function readLegacyData(bytes: Uint8Array, limits: Limits, charset?: string): Sources {
  const { sources, strings } = decode(legacyData, bytes, limits);
  const columns = sources.map(({ name, variables }) => ({
    name: paddedName(name, charset),
    variables: variables.map(({ name, values }): [string, Datum[]] => [
      paddedName(name, charset),
      values.map((value) => (value === -Number.MAX_VALUE || Number.isNaN(value) ? null : value)),
    ]),
  }));
  const labels = strings?.labels.map(({ text }) => decodeText(text, charset)) ?? [];
  for (const overlay of strings?.sources ?? []) {
    const name = decodeText(overlay.name, charset);
    const source = columns.find((one) => one.name === name);
    const byName = new Map(source?.variables);
    overlay.variables.forEach(({ name: variable, data }, i) => {
      // The chart editor inserts columns without telling the overlay, so a name says more than a position.
      const column = byName.get(decodeText(variable, charset)) ?? source?.variables[i]?.[1];
      for (const { row, label } of data) {
        if (!column || row >= column.length || label >= labels.length) {
          throw new SpvError('damaged', `a string of source "${name}" refers to data that does not exist`);
        }
        column[row] = labels[label]!;
      }
    });
  }
  return new Map(columns.map(({ name, variables }) => [name, new Map(variables)]));
}
