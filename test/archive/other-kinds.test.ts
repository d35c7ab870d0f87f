import { expect } from 'chai';
import { open, refusal, zip } from './zips.js';

const latin1 = (text) => Buffer.from(text, 'latin1');

describe('a file of another kind', () => {
  for (const [bytes, says] of [
    [latin1(''), /the file is empty/],
    [Buffer.alloc(5000), /nothing but zero bytes/],
    [latin1('$FL2@(#) SPSS DATA FILE'), /data file \(\.sav\)/],
    [latin1('$FL3@(#) SPSS DATA FILE'), /data file \(\.sav\)/],
    [latin1('\x1c\0\0\0\0\0\0\0ENCRYPTEDSAV\x15'), /data file \(\.sav\)/],
    [latin1(`${' '.repeat(40)}ASCII SPSS PORT FILE`), /\.por/],
    [Buffer.from('\ufeff* Encoding: UTF-8.\nFREQUENCIES x.'), /syntax file/],
    [latin1('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), /\.spo.*Legacy Viewer/],
    [latin1('\x03\x02\x23\x07\0\0\x01\0'), /SPIR-V/],
    [latin1('\x07\x23\x02\x03\0\x01\0\0'), /SPIR-V/],
    [latin1('version https://git-lfs.github.com/spec/v1\n'), /git lfs pull/],
    [latin1('<?xml version="1.0"?><tableProperties>'), /TableLook/],
    [latin1('\n\n<!DOCTYPE html>\n<title>Output</title>'), /web page.*raw file/],
    [latin1('%PDF-1.7'), /PDF/],
    [latin1('\x1f\x8b\x08'), /unpack it/],
    [zip({ 'thesis/results.SPV': zip().bytes }, { stored: true }).bytes, /"thesis\/results.SPV" in it; unzip it/],
    [zip({ 'xl/workbook.xml': '<html>' }, { stored: true }).bytes, /Excel workbook/],
    [zip({ 'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0' }).bytes, /other zip archive/],
    [zip({}).bytes, /other zip archive/],
    [latin1('Dear reader'), /not an SPV file: /],
  ]) {
    it(`is named: ${says.source}`, async () => {
      expect(await refusal(open(bytes)))
        .to.match(/^not-spv: /)
        .and.match(says);
    });
  }

  it('is not what an SPV file with nothing left is called', async () => {
    expect(await refusal(open(zip().bytes.subarray(0, 20)))).to.match(/^damaged: the file is cut short/);
  });
});
