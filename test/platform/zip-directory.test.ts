import { expect } from 'chai';
import * as browser from '../../lib/platform/zip-directory.browser.js';
import * as node from '../../lib/platform/zip-directory.js';
import { MEMBERS, zip } from '../archive/zips.js';

async function list({ listDirectory }, bytes) {
  const entries = [];
  try {
    for await (const entry of listDirectory(bytes)) entries.push(entry);
  } catch {
    return 'unreadable';
  }
  return entries;
}

describe('listDirectory in a browser', () => {
  it('lists what yauzl lists', async () => {
    const { bytes } = zip({ ...MEMBERS, 'é\\x': 'y' });
    const commented = Buffer.concat([bytes.subarray(0, -2), Buffer.from('\x04\0note')]);
    for (const file of [bytes, commented]) {
      expect(await list(browser, file))
        .to.have.length(7)
        .and.deep.equal(await list(node, file));
    }
  });

  it('leaves a broken or Zip64 directory to the salvage', async () => {
    const { bytes } = zip();
    for (const file of [bytes.subarray(0, -1), bytes.subarray(1), zip(MEMBERS, { zip64: true }).bytes]) {
      expect(await list(browser, file)).to.equal('unreadable');
    }
  });
});
