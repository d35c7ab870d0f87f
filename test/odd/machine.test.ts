import { spawnSync } from 'node:child_process';
import { expect } from 'chai';

function digests(TZ, LC_ALL) {
  const env = { ...process.env, TZ, LC_ALL, SOURCE_DATE_EPOCH: '1700000000' };
  const run = spawnSync(process.execPath, ['--import', 'tsx/esm', 'test/odd/digests.ts'], { env, encoding: 'utf8' });
  expect(run.status, run.stderr).to.equal(0);
  return { outputs: run.stdout.split('\n'), machine: run.stderr.trim() };
}

describe('every driver', () => {
  it('writes the same bytes in another time zone and locale', () => {
    const [plain, other] = [digests('UTC', 'en_US.UTF-8'), digests('Asia/Kathmandu', 'tr_TR.UTF-8')];
    expect([plain.machine, other.machine]).to.deep.equal(['0 1.5', '-330 1,5']);
    expect(other.outputs).to.deep.equal(plain.outputs);
  });
});
