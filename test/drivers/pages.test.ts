import { expect } from 'chai';
import { spv, title } from '../../fixtures/build.js';
import { convert, readSpv, render } from '../../lib/index.js';
import { imageItem, readPng, solidPng } from '../support/images.js';
import { matrix } from '../support/pages.js';

const run = async (items, name, options = {}, more = {}) =>
  render(await readSpv(spv(items), { name: 'survey.spv' }), name, {
    options: { 'paper-size': 'letter', ...options },
    ...more,
  });
const names = ({ files }) => files.map(({ name }) => name);
const latin1 = ({ files }) => Buffer.from(files[0].bytes).toString('latin1');
const ITEMS = [{ heading: 'Group', children: [title('Heading'), { table: matrix(120, 2) }, { table: matrix(2, 2) }] }];

describe('the page drivers', () => {
  it('number the files of SVG and PNG as GNU does, or where # stands', async () => {
    expect(names(await run(ITEMS, 'a.b.svg'))).to.eql(['a.b.svg', 'a.b-2.svg', 'a.b-3.svg']);
    expect(names(await run(ITEMS, 'p#.png', { dpi: 10 }))).to.eql(['p1.png', 'p2.png', 'p3.png']);
    expect(names(await run(ITEMS, 'bare', {}, { format: 'svg' }))).to.eql(['bare', 'bare-2', 'bare-3']);
  });

  it('write a cropped file for each item', async () => {
    const { files } = await run(ITEMS, 'fig-#.png', { split: 'item' });
    const [long, short] = files.map(({ bytes }) => readPng(bytes));
    expect(files).to.have.length(2);
    expect(long.height).to.be.above(1800);
    expect(Math.max(short.width, short.height)).to.be.below(200);
  });

  it('refuse a picture of too many pixels, or leave it out when forced', async () => {
    const output = await readSpv(spv(ITEMS), { limits: { imagePixels: 100_000 } });
    const options = { split: 'item' };
    expect((await render(output, 'a.png', { options }).catch((e) => e)).message).to.match(/table "Title".*imagePixels/);
    expect(names(await render(output, 'a.png', { options, force: true }))).to.eql(['a.png']);
  });

  it('say so when there is no item to make a picture of', async () => {
    const { problems } = await run([title('Heading')], 'fig-#.svg', { split: 'item' });
    expect(problems[0].message).to.match(/no table, chart/);
  });

  it('refuse to put several pictures in one stream', async () => {
    const error = await convert(await readSpv(spv(ITEMS)), { write() {} }, { format: 'svg' }).catch((e) => e);
    expect(error.code).to.equal('usage');
  });

  it('size a PNG by its paper and dpi', async () => {
    const size = async (options) => {
      const { width, height } = readPng((await run([title('Heading')], 'a.png', options)).files[0].bytes);
      return [width, height];
    };
    expect(await size({})).to.eql([816, 1056]);
    expect(await size({ dpi: 36, orientation: 'landscape' })).to.eql([396, 306]);
  });

  it('scale text by font-size and font-resolution', async () => {
    expect(latin1(await run(ITEMS, 'a.svg', { 'font-size': 15000 }))).to.include('scale(1.5)');
    expect(latin1(await run(ITEMS, 'a.svg', { 'font-resolution': 36 }))).to.include('scale(0.5)');
  });

  it('give a PDF bookmarks unless it is trimmed or told not to', async () => {
    const has = async (options) => latin1(await run(ITEMS, 'a.pdf', options)).includes('/Outlines');
    const given = [{}, { outline: false }, { trim: true }, { trim: true, outline: true }];
    expect(await Promise.all(given.map(has))).to.eql([true, false, false, true]);
  });

  it('write the same bytes under SOURCE_DATE_EPOCH, whatever was converted before', async () => {
    const { SOURCE_DATE_EPOCH } = process.env;
    process.env.SOURCE_DATE_EPOCH = '86400';
    try {
      for (const name of ['a.pdf', 'a.ps']) {
        const first = latin1(await run(ITEMS, name));
        await run([title('Другой текст')], name);
        expect(latin1(await run(ITEMS, name))).to.equal(first);
        expect(first).to.match(/1970-?01-?02/);
      }
    } finally {
      if (SOURCE_DATE_EPOCH === undefined) delete process.env.SOURCE_DATE_EPOCH;
      else process.env.SOURCE_DATE_EPOCH = SOURCE_DATE_EPOCH;
    }
  });

  it('place an image at 96 pixels to the inch', async () => {
    const png = readPng(
      (await run([imageItem(solidPng(40, 20, [255, 0, 0]))], 'a.png', { trim: true, margins: '0' })).files[0].bytes,
    );
    expect([png.width, png.height, png.pixel(20, 10)]).to.eql([40, 20, [255, 0, 0, 255]]);
  });

  it('refuse a damaged image, or mark its place when forced', async () => {
    const whole = solidPng(40, 20, [255, 0, 0]);
    for (const bytes of [whole.subarray(0, whole.length - 20), solidPng(40, 20, [255, 0, 0], 19)]) {
      expect((await run([imageItem(bytes)], 'a.pdf').catch((e) => e)).code).to.equal('damaged');
      expect(latin1(await run([imageItem(bytes)], 'a.svg', {}, { force: true }))).to.include('Not shown');
    }
  });
});
