import { crc32, deflateSync, inflateSync } from 'node:zlib';

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const [size, checksum] = [Buffer.alloc(4), Buffer.alloc(4)];
  size.writeUInt32BE(data.length);
  checksum.writeUInt32BE(crc32(body));
  return Buffer.concat([size, body, checksum]);
}

/** A PNG of one colour. */
export function solidPng(width, height, rgb, storedRows = height) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const row = Buffer.from([0, ...Array(width).fill(rgb).flat()]);
  const data = deflateSync(Buffer.concat(Array(storedRows).fill(row)));
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  return Buffer.concat([signature, chunk('IHDR', header), chunk('IDAT', data), chunk('IEND', Buffer.alloc(0))]);
}

export const imageItem = (bytes) => ({ element: '<object uri="picture.png"/>', members: { 'picture.png': bytes } });

function paeth(left, up, corner) {
  const [a, b, c] = [left, up, corner].map((value) => Math.abs(left + up - corner - value));
  return a <= b && a <= c ? left : b <= c ? up : corner;
}

/** Reads an 8-bit RGBA PNG. */
export function readPng(bytes) {
  const file = Buffer.from(bytes);
  const chunks = {};
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    const end = at + 8 + file.readUInt32BE(at);
    if (crc32(file.subarray(at + 4, end)) !== file.readUInt32BE(end)) throw new Error('bad checksum');
    (chunks[file.toString('latin1', at + 4, at + 8)] ??= []).push(file.subarray(at + 8, end));
  }
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const stride = width * 4 + 1;
  const data = inflateSync(Buffer.concat(chunks.IDAT));
  for (let y = 0; y < height; y++) {
    for (let x = 1, i = y * stride + 1; x < stride; x++, i++) {
      const [left, up, corner] = [
        x > 4 ? data[i - 4] : 0,
        data[i - stride] ?? 0,
        x > 4 ? (data[i - stride - 4] ?? 0) : 0,
      ];
      const filter = data[y * stride];
      data[i] += filter === 4 ? paeth(left, up, corner) : [0, left, up, (left + up) >> 1][filter];
    }
  }
  const pixel = (x, y) => [...data.subarray(y * stride + 1 + x * 4, y * stride + 5 + x * 4)];
  return { width, height, pixel, dpi: Math.round(chunks.pHYs[0].readUInt32BE(0) * 0.0254) };
}
