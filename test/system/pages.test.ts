// Needs Poppler, qpdf, Ghostscript, and the Noto fonts for Chinese, Thai and Arabic.
import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { spv, title } from '../../fixtures/build.js';
import { Typesetter } from '../../lib/fonts/typesetter.js';
import { convert, readSpv } from '../../lib/index.js';
import { paintPdf } from '../../lib/scene/pdf.js';
import { scratchFolder } from '../scratch.js';
import { imageItem, solidPng } from '../support/images.js';
import { FONT, matrix, range } from '../support/pages.js';

const tool = (name, ...args) => execFileSync(name, args, { encoding: 'utf8', maxBuffer: 2 ** 26 });
const gs = (device, target, ...args) => tool('gs', '-q', '-dSAFER', `-sDEVICE=${device}`, '-o', target, ...args);

/** The pixels of a binary PPM file. */
function readPpm(path) {
  const file = readFileSync(path);
  const [header, width] = /^P6\s+(?:#.*\s)?(\d+)\s+\d+\s+255\s/.exec(file.toString('latin1', 0, 200));
  const data = file.subarray(header.length);
  return { data, pixel: (x, y) => [...data.subarray((y * width + x) * 3, (y * width + x) * 3 + 3)] };
}

describe('pages in other programs', () => {
  const { path } = scratchFolder();
  const write = async (items, name, options = {}) => {
    const output = await readSpv(spv(items), { name: 'Опрос.spv' });
    const { problems } = await convert(output, path(name), { options: { 'paper-size': 'a4', ...options } });
    expect(problems).to.eql([]);
    return path(name);
  };
  const BIG = [
    { heading: 'Outer', children: [{ heading: 'Inner (ü)', children: [{ table: matrix(90, 30) }] }, title('End')] },
  ];
  const CELLS = range(2700, (i) => `v${Math.floor(i / 30)}x${i % 30}`).sort();
  const cellsIn = (text) => text.match(/v\d+x\d+/g).sort();

  it('pdftotext finds every cell of a table that breaks both ways, and qpdf finds no fault', async () => {
    const pdf = await write(BIG, 'a.pdf');
    const text = tool('pdftotext', pdf, '-');
    expect(cellsIn(text)).to.eql(CELLS);
    expect(text.match(/\br0\b/g).length).to.be.above(1);
    expect(text.match(/\bc0\b/g).length).to.be.above(1);
    expect(tool('qpdf', '--check', pdf)).to.include('No syntax or stream encoding errors');
  });

  it('the PDF has a title, subset fonts, and bookmarks that mirror the outline', async () => {
    const pdf = await write(BIG, 'a.pdf');
    expect(tool('pdfinfo', '-enc', 'UTF-8', pdf)).to.match(/^Title: +Опрос$/m);
    const fonts = tool('pdffonts', pdf).trim().split('\n').slice(2);
    expect(fonts).to.have.length(2);
    for (const line of fonts) expect(line).to.match(/^[A-Z]{6}\+Arimo.* yes yes yes /);
    const tree = (items) => items.map((item) => [item.title, ...tree(item.kids)]);
    const { outlines, pages } = JSON.parse(tool('qpdf', '--json', '--json-key=outlines', '--json-key=pages', pdf));
    expect(tree(outlines)).to.eql([['Outer', ['Inner (ü)', ['Title']], ['Title']]]);
    expect(outlines[0].kids[1].destpageposfrom1).to.equal(pages.length);
  });

  it('Ghostscript reads the PostScript and finds every cell', async () => {
    const ps = await write(BIG, 'a.ps');
    expect(gs('pdfwrite', path('b.pdf'), ps)).to.equal('');
    expect(cellsIn(tool('pdftotext', path('b.pdf'), '-'))).to.eql(CELLS);
    expect(readFileSync(ps, 'latin1')).not.to.match(/^.{256}|[^\n -~]/m);
  });

  it('PostScript and PDF show the same page', async () => {
    const items = [
      imageItem(solidPng(80, 40, [200, 0, 50])),
      title('(a\\b) 100% Ελληνικά 平均值 العربية'),
      { table: matrix(9, 4) },
    ];
    const pages = [];
    for (const name of ['a.ps', 'a.pdf']) {
      gs('ppmraw', path('page.ppm'), '-r288', '-dTextAlphaBits=4', '-dGraphicsAlphaBits=4', await write(items, name));
      pages.push(readPpm(path('page.ppm')));
    }
    for (const { pixel } of pages) expect(pixel(240, 200)).to.eql([200, 0, 50]);
    const [a, b] = pages.map(({ data }) => data);
    const count = (test) => a.reduce((sum, _, i) => sum + Number(test(i)), 0);
    expect(count((i) => Math.abs(a[i] - b[i]) > 128)).to.be.below(count((i) => b[i] < 128) / 20);
  });

  it("other scripts come from the system's fonts and stay searchable", async () => {
    const lines = [
      '平均值与标准差',
      'カタカナの平均',
      '표준편차',
      'ค่าเฉลี่ยน้ำ',
      'المتوسط',
      'ממוצע',
      'Ελληνικά Кириллица',
    ];
    const pdf = await write(lines.map(title), 'a.pdf');
    const text = tool('pdftotext', '-enc', 'UTF-8', pdf, '-');
    for (const line of lines) expect(text).to.include(line);
    expect(tool('qpdf', '--check', pdf)).to.include('No syntax or stream encoding errors');
  });

  it('Arabic letters join', () => {
    const ids = new Typesetter().typeset('ههه', FONT).flatMap(({ glyphs }) => glyphs.map(({ id }) => id));
    expect(new Set(ids).size).to.equal(3);
  });

  it('prop-font takes an installed family', async () => {
    const pdf = await write([title('Heading')], 'a.pdf', { 'prop-font': 'Noto Serif' });
    expect(tool('pdffonts', pdf)).to.include('+NotoSerif-Bold ');
  });

  it("a figure's PDF has its clips, circles and translucent fills", async () => {
    const circle = { type: 'circle', x: 20, y: 20, radius: 10, fill: '#0000ff' };
    const shapes = [
      { type: 'group', shapes: [circle], clip: { x: 0, y: 0, width: 20, height: 40 } },
      { type: 'rectangle', x: 40, y: 0, width: 10, height: 10, fill: '#000000', opacity: 0.2 },
      { type: 'rectangle', x: 50, y: 0, width: 10, height: 10, fill: '#000000' },
    ];
    writeFileSync(
      path('a.pdf'),
      await paintPdf({ width: 60, height: 40, shapes }, { now: new Date(0), title: 'Figure' }),
    );
    tool('pdftoppm', '-r', '72', '-singlefile', path('a.pdf'), path('page'));
    const { pixel } = readPpm(path('page.ppm'));
    expect([pixel(15, 20), pixel(25, 20), pixel(11, 11), pixel(45, 5), pixel(55, 5)]).to.eql([
      [0, 0, 255],
      [255, 255, 255],
      [255, 255, 255],
      [204, 204, 204],
      [0, 0, 0],
    ]);
  });
});
