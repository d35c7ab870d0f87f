import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { log, spv } from '../../fixtures/build.js';
import { coefficients } from '../support/tables.js';

// A registered driver stays for the life of a process, where tests that try every driver would meet it.
const PROGRAM = `
  import { readFileSync } from 'node:fs';
  import { listFormats, readSpv, registerDriver, render } from './lib/index.ts';
  registerDriver({
    name: 'summary', extensions: ['sum'], summary: 'A line per block',
    options: { indent: { help: 'Spaces per level.', form: 'N', default: 0, parse: Number } },
    async write(job) {
      for await (const block of job.blocks()) {
        const content = block.text ?? block.grids?.[0].rows.at(-1)[1].number ?? block.item.label;
        job.write(' '.repeat(block.depth * job.options.indent) + block.kind + ' ' + content + '\\n');
      }
    },
  });
  const { files } = await render(await readSpv(readFileSync(0)), 'out.SUM', { options: { indent: 2 } });
  process.stdout.write(files[0].bytes);
  console.log((await listFormats()).at(-1).summary);
`;

describe('registerDriver', () => {
  it('adds a format with its extension and options', () => {
    const input = spv([log('LIST.'), { heading: 'Regression', children: [{ table: coefficients }] }]);
    const output = execFileSync(process.execPath, ['--import=tsx/esm', '--input-type=module', '-e', PROGRAM], {
      input,
      encoding: 'utf8',
    });
    expect(output).to.equal('text LIST.\nheading Regression\n  table -0.25\nA line per block\n');
  });
});
