import { expect } from 'chai';
import { passwordBytes } from '../../lib/archive/password.js';
import { encrypt, MEMBERS, open, refusal, unzip, zip } from './zips.js';

// Worked out with `openssl mac`.
const CMACS = {
  tulip: '3b9aa0507d0198b73a8563ca2a608654',
  'ten bytes!': 'd8f62e114e8c35b0e2c2db4713a021c8',
  'clé in UTF-8': 'd370f92feb93d334930baf9590e5ebb3',
  'clé in windows-1252': 'bf8c8e600e8e559f4557b24e7267d3b4',
};
const WHOLE = { members: MEMBERS, problems: [] };
const { bytes, starts } = zip();

describe('an encrypted file', () => {
  const file = encrypt(bytes, CMACS.tulip);

  it('opens with its password', async () => {
    expect(await unzip(file, { password: 'tulip' })).to.deep.equal(WHOLE);
  });

  it('opens with the encoded form of its password', async () => {
    expect(await unzip(file, { password: "#g#f'w'r#c" })).to.deep.equal(WHOLE);
  });

  it('tells a missing password from a wrong one, and quotes neither', async () => {
    expect(await refusal(open(file))).to.equal('password-needed: the file is encrypted, and needs a password');
    for (const password of ['Tulip', 'tulips', '']) {
      expect(await refusal(open(file, { password }))).to.equal('wrong-password: the password is wrong');
    }
  });

  it('counts only the first ten bytes of a password', async () => {
    expect(await unzip(encrypt(bytes, CMACS['ten bytes!']), { password: 'ten bytes! and more' })).to.deep.equal(WHOLE);
  });

  it('takes an accented password in either character set', async () => {
    for (const cmac of [CMACS['clé in UTF-8'], CMACS['clé in windows-1252']]) {
      expect(await unzip(encrypt(bytes, cmac), { password: 'clé' })).to.deep.equal(WHOLE);
    }
  });

  it('is salvaged when it is cut short', async () => {
    const { members, problems } = await unzip(file.subarray(0, 36 + starts[2] + 21), { password: 'tulip' });
    expect(Object.keys(members)).to.deep.equal(Object.keys(MEMBERS).slice(0, 2));
    expect(problems[0]).to.contain('cut short');
    expect(await refusal(open(file.subarray(0, 40), { password: 'tulip' }))).to.match(/^damaged: .*cut short/);
  });

  it('is not the only kind that may be given a password', async () => {
    expect(await unzip(bytes, { password: 'tulip' })).to.deep.equal(WHOLE);
  });

  it('has an encoded form for each byte of a password', () => {
    const characters = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));
    const decoded = characters.flatMap((a) => characters.map((b) => [...passwordBytes(a + b)][1][0]));
    expect(new Set(decoded).size).to.equal(256);
  });
});
