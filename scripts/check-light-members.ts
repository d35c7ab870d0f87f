// Checks that decoding and encoding gives the same bytes, for every light member of the SPV files in a folder.
// Usage: npx tsx scripts/check-light-members.ts FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encode } from '../grammars/combinators.js';
import { lightTable } from '../grammars/light/table.js';
import { openArchive } from '../lib/archive/open.js';
import { DEFAULT_LIMITS } from '../lib/model/limits.js';

const [folder] = process.argv.slice(2);
if (folder === undefined) {
  console.error('usage: check-light-members.ts FOLDER');
  process.exit(2);
}

let [members, same] = [0, 0];
for (const file of readdirSync(folder).filter((name) => /\.spv$/i.test(name))) {
  const archive = await openArchive(readFileSync(join(folder, file)), { limits: DEFAULT_LIMITS });
  for (const name of archive.names.filter((member) => /light\w*\.bin$/.test(member))) {
    members++;
    try {
      const bytes = archive.read(name);
      if (Buffer.compare(bytes, encode(lightTable, decode(lightTable, bytes))) === 0) same++;
      else console.error(`${file}, ${name}: the bytes differ`);
    } catch (error) {
      console.error(`${file}, ${name}: ${(error as Error).message}`);
    }
  }
}
console.log(`${same} of ${members} light members give the same bytes`);
process.exitCode = members > 0 && same === members ? 0 : 1;
