import { expect } from 'chai';
import { unzipSync } from 'fflate';
import { writeZip } from '../../lib/archive/zip-writer.js';
import { open } from './zips.js';

const NOW = new Date('2024-02-29T23:58:10Z');

describe('writeZip', () => {
  it('writes what another reader reads', () => {
    const members = [
      { name: 'a.txt', content: 'naïve '.repeat(100) },
      { name: 'dossier/é.bin', content: Uint8Array.of(0, 255), stored: true },
      { name: 'empty', content: '' },
    ];
    const read = Object.entries(unzipSync(writeZip(members, NOW)));
    expect(read.map(([name, bytes]) => [name, Buffer.from(bytes)])).to.deep.equal(
      members.map(({ name, content }) => [name, Buffer.from(content)]),
    );
  });

  it('joins content that comes in pieces', async () => {
    const content = ['', 'oats '.repeat(9000), '', 'rye', 'oats and rye '.repeat(50), ''].map((one) =>
      Buffer.from(one),
    );
    const zip = writeZip([{ name: 'outputViewer0.xml', content }], NOW);
    expect(Buffer.from(unzipSync(zip)['outputViewer0.xml'])).to.eql(Buffer.concat(content));
    // This reader checks the checksum.
    expect((await open(zip)).read('outputViewer0.xml')).to.have.length(Buffer.concat(content).length);
  });

  it('starts as SPSS does, with the time in UTC and no sizes', () => {
    const start = Buffer.from(writeZip([{ name: 'a', content: 'text' }], NOW).subarray(0, 26)).toString('hex');
    expect(start).to.equal(`504b030414000800080045bf5d58${'00'.repeat(12)}`);
  });

  it('gives a stored member its sizes in the local header', () => {
    const bytes = Buffer.from(writeZip([{ name: 'mimetype', content: 'text/x', stored: true }], NOW));
    expect([bytes.readUInt32LE(6), bytes.readUInt32LE(18), bytes.readUInt32LE(22)]).to.deep.equal([0, 6, 6]);
    expect(bytes.toString('latin1', 30, 48)).to.equal('mimetypetext/xPK\x01\x02');
  });

  it('counts more than 65,535 members with Zip64', async () => {
    const members = Array.from({ length: 65_540 }, (_, i) => ({
      name: `outputViewer${i}.xml`,
      content: '',
      stored: true,
    }));
    const bytes = writeZip(members, NOW);
    expect(Object.keys(unzipSync(bytes))).to.have.length(65_540);
    expect((await open(bytes)).names).to.have.length(65_540);
  });
});
