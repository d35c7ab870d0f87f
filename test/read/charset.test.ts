import { expect } from 'chai';
import { decodeText } from '../../lib/read/charset.js';

describe('decodeText', () => {
  it('takes valid UTF-8 as it is, even with a replacement character in it', () => {
    expect(decodeText(Buffer.from('Größe \ufffd'), 'windows-1251')).to.equal('Größe \ufffd');
  });

  it('falls back to the declared character set, whichever was used before', () => {
    const bytes = Uint8Array.of(0xef, 0xe0, 0x80);
    const decoded = ['windows-1251', 'windows-1252', 'windows-1251'].map((charset) => decodeText(bytes, charset));
    expect(decoded).to.eql(['паЂ', 'ïà€', 'паЂ']);
    expect(decodeText(Uint8Array.of(0xe0), 'windows-1251')).to.equal('а');
  });
});
