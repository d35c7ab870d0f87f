import { expect } from 'chai';
import fc from 'fast-check';
import * as browser from '../../lib/platform/inflate.browser.js';
import * as node from '../../lib/platform/inflate.js';

const TEXT = new TextEncoder().encode(Array.from({ length: 20_000 }, (_, i) => (i * i) % 9973).join());

for (const [name, own, other] of [
  ['Node', node, browser],
  ['a browser', browser, node],
]) {
  describe(`inflating in ${name}`, () => {
    for (const [inflate, deflate] of [
      [own.inflateRaw, (bytes) => new Uint8Array(Buffer.concat(other.deflatePieces([bytes])))],
      [own.inflateZlib, other.deflateZlib],
    ]) {
      it(`${inflate.name} reads what its twin wrote, up to the exact size`, () => {
        fc.assert(
          fc.property(fc.uint8Array({ maxLength: 3000, size: 'max' }), (bytes) => {
            expect(inflate(deflate(bytes), bytes.length)).to.deep.equal(bytes);
          }),
          { seed: 1, numRuns: 30, examples: [[TEXT], [new Uint8Array(0)], [new Uint8Array(300_000).fill(7)]] },
        );
      });

      it(`${inflate.name} stops at the cap`, () => {
        expect(() => inflate(deflate(TEXT), TEXT.length - 1))
          .to.throw(/memberBytes/)
          .with.property('code', 'limit');
        expect(() => inflate(deflate(Uint8Array.of(1)), 0)).to.throw(/memberBytes/);
      });

      it(`${inflate.name} refuses a stream that is cut short`, () => {
        for (const size of [0, 1, 9000, -8]) {
          expect(() => inflate(deflate(TEXT).subarray(0, size), Infinity), `${size}`)
            .to.throw(/corrupt/)
            .with.property('code', 'damaged');
        }
      });
    }

    it("checks zlib's checksum", () => {
      const stream = other.deflateZlib(TEXT);
      stream[stream.length - 1] ^= 1;
      expect(() => own.inflateZlib(stream, Infinity)).to.throw(/incorrect data check/);
    });

    it('continues a checksum, and deflates pieces as one stream', () => {
      const pieces = [TEXT.subarray(0, 50_000), TEXT.subarray(50_000)];
      expect(own.crc32(pieces[1], own.crc32(pieces[0]))).to.equal(other.crc32(TEXT));
      expect(other.inflateRaw(Buffer.concat(own.deflatePieces(pieces)), TEXT.length)).to.deep.equal(TEXT);
    });

    it('has the check value of CRC-32', () => {
      expect(own.crc32(new TextEncoder().encode('123456789'))).to.equal(0xcbf43926);
    });
  });
}
