// Prints a digest of what each driver makes of one file, for comparison between environments.
import { createHash } from 'node:crypto';
import { listFormats, readSpv, render } from '../../lib/index.js';
import { everything } from './everything.js';

const output = await readSpv(everything('Iğdır ıi'));
for (const { name, extensions, options } of await listFormats()) {
  const paper = 'paper-size' in options ? { 'paper-size': 'a4' } : {};
  const { files } = await render(output, `out.${extensions[0]}`, { force: true, options: paper });
  console.log(name, files.reduce((hash, { bytes }) => hash.update(bytes), createHash('sha256')).digest('hex'));
}
console.error(new Date(0).getTimezoneOffset(), (1.5).toLocaleString());
