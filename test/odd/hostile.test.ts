import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { HOSTILE } from '../../fixtures/hostile.js';

describe('a hostile file, with a heap of 512 MB', () => {
  let results;

  before(function () {
    this.timeout(300_000);
    const flags = ['--max-old-space-size=512', '--import', 'tsx/esm'];
    const lines = execFileSync(process.execPath, [...flags, 'bench/hostile.ts'], {
      encoding: 'utf8',
      timeout: 290_000,
    });
    results = lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  });

  for (const [index, { name, says }] of HOSTILE.entries()) {
    it(`is refused: ${name}`, () => {
      expect(results[index].refusal).to.contain(says);
    });
  }
});
