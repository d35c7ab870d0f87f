import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { documentOf, readSpv, type Output } from '../../lib/api/output.js';
import { walkItems, type ChartItem } from '../../lib/model/item.js';
import { SpvError } from '../../lib/model/problem.js';

/** Opens the given SPV files, and those in the given folders, one at a time. */
export async function* openAll(paths: readonly string[]): AsyncGenerator<Output> {
  const inFolder = (folder: string): string[] =>
    readdirSync(folder)
      .filter((name) => /\.spv$/i.test(name))
      .sort()
      .map((name) => join(folder, name));
  for (const file of paths.flatMap((path) => (statSync(path).isDirectory() ? inFolder(path) : path))) {
    try {
      yield await readSpv(file);
    } catch (error) {
      if (!(error instanceof SpvError)) throw error;
      console.error(`${file}: ${error.message}`);
    }
  }
}

/** Each chart, hidden or not, with a name made of its file's and its XML member's. */
export function chartsOf(output: Output): { name: string; item: ChartItem }[] {
  return [...walkItems(documentOf(output).items)].flatMap((item) =>
    item.type === 'chart'
      ? { name: `${output.name} ${item.members.findLast((member) => member.endsWith('.xml'))}`, item }
      : [],
  );
}
