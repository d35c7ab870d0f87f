import { DEFAULT_LOOK, readTableLook, writeTableLook, type TableLook } from '../../lib/index.js';
import type { Action } from '../action.js';
import type { Host } from '../host.js';
import { about, EXIT, Failure, type ExitStatus } from '../messages.js';
import { selectionsOf } from '../selection.js';
import { openSource, pathOrInput, reportDamage, sourceName } from '../source.js';

export const getTableLook: Action = async (args, host) => {
  const [source, destination] = args.operands as [string, string];
  if (source === '-') return save(DEFAULT_LOOK, destination, host);

  const selections = selectionsOf(args);
  const output = await openSource(args, host);
  if (reportDamage(output, args, host) !== EXIT.success) return EXIT.failure;
  const look = await about(source, () => output.tables(selections)[0]?.look);
  if (!look) throw new Failure(`${source}: no table is selected`);
  return save(look, destination, host);
};

export const convertTableLook: Action = async (args, host) => {
  const [source, destination] = args.operands as [string, string];
  const input = await pathOrInput(source, host);
  return save(await about(sourceName(source), () => readTableLook(input)), destination, host);
};

async function save(look: TableLook, destination: string, host: Host): Promise<ExitStatus> {
  if (destination === '-') await host.writeOutput(await writeTableLook(look));
  else await writeTableLook(look, destination);
  return EXIT.success;
}
