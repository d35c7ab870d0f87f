// Makes the stored fixtures again. It needs GNU PSPP's `pspp` on the PATH.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { buildSample } from '../fixtures/sample.js';

const folder = 'fixtures/pspp';
for (const syntax of readdirSync(folder).filter((name) => name.endsWith('.sps'))) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  execFileSync('pspp', [syntax, '-o', syntax.replace(/\.sps$/, '.spv')], { cwd: folder, env });
}
writeFileSync('fixtures/sample.spv', await buildSample());
