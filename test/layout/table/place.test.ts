import { expect } from 'chai';
import fc from 'fast-check';
import { dimension, number, table, text } from '../../../fixtures/build.js';
import { measurer } from '../../../lib/fonts/measurer.js';
import { DEFAULT_LOOK } from '../../../lib/model/default-look.js';
import { layOut, MARGIN, matrix, printing, range, strays, tableBlock, textBlock } from '../../support/pages.js';

const cellsOf = (pages) => pages.flatMap(({ words }) => words.filter((word) => /^v\d+x\d+$/.test(word)));
const filler = (lines) => textBlock(range(lines, () => 'filler').join('\n'));
const withArea = (area, style) => ({
  look: { ...DEFAULT_LOOK, areas: { ...DEFAULT_LOOK.areas, [area]: { ...DEFAULT_LOOK.areas[area], ...style } } },
});

describe('a table on pages', () => {
  it('breaks both ways, with each cell once, under its column label and beside its row label', async () => {
    const pages = await layOut([tableBlock(matrix(40, 12))]);
    expect(pages.length).to.be.above(4);
    expect(new Set(cellsOf(pages)).size).to.equal(480);
    expect(cellsOf(pages)).to.have.length(480);
    for (const { texts, words } of pages) {
      expect(words[0]).to.equal('Title');
      for (const cell of texts.filter(({ text }) => text.startsWith('v'))) {
        const [row, column] = cell.text.slice(1).split('x');
        const beside = texts.some(({ text, top }) => text === `r${row}` && Math.abs(top - cell.top) < 3);
        const under = texts.some(
          (one) => one.text === `c${column}` && one.top < cell.top && Math.abs(one.left - cell.left) < 20,
        );
        expect(beside && under, cell.text).to.equal(true);
      }
    }
    expect(strays(pages)).to.eql([]);
  });

  it('repeats a label that spans the break', async () => {
    const rows = [dimension('g', ['Group']), dimension('r', range(40, String))];
    const pages = await layOut([tableBlock(table({ rows, cells: range(40, (i) => i) }))]);
    expect(pages.length).to.be.above(1);
    for (const { words } of pages) expect(words).to.include('Group');
  });

  it('shrinks when its look says so, and the option overrides the look', async () => {
    const parts = async (shrinkToWidth, wideTables) => {
      const pages = await layOut([tableBlock(matrix(2, 12, printing({ shrinkToWidth })))], { wideTables });
      expect(strays(pages)).to.eql([]);
      return pages.flatMap(({ words }) => words).filter((word) => word === 'Title').length;
    };
    expect(await parts(true)).to.equal(1);
    expect(await parts(false, 'shrink')).to.equal(1);
    expect(await parts(false)).to.be.above(1);
    expect(await parts(true, 'wrap')).to.be.above(1);
  });

  it('shrinks to the length of a page, with its heading', async () => {
    const blocks = [
      filler(5),
      textBlock('Heading', 'title'),
      tableBlock(matrix(60, 2, printing({ shrinkToLength: true }))),
    ];
    const pages = await layOut(blocks);
    expect(pages).to.have.length(2);
    expect(pages[1].words).to.include.members(['Heading', 'v0x0', 'v59x1']);
    expect(strays(pages)).to.eql([]);
  });

  it("honours the user's breaks", async () => {
    const after = (index) => ({ after: [index], keeps: [] });
    const byRow = await layOut([tableBlock(matrix(4, 1, { rowBreaks: after(0) }))]);
    expect(byRow.map((page) => cellsOf([page]))).to.eql([['v0x0'], ['v1x0', 'v2x0', 'v3x0']]);
    const [{ words }] = await layOut([tableBlock(matrix(1, 3, { columnBreaks: after(1) }))]);
    expect(words).to.eql(['Title', 'c0', 'c1', 'r0', 'v0x0', 'v0x1', 'Title', 'c2', 'r0', 'v0x2']);
  });

  it("honours the user's keeps and the look's orphan lines", async () => {
    const firstPart = async (rows, more) => cellsOf([(await layOut([tableBlock(matrix(rows, 1, more))]))[0]]).length;
    const fit = await firstPart(40);
    expect(await firstPart(40, { rowBreaks: { after: [], keeps: [{ start: fit - 5, count: 8 }] } })).to.equal(fit - 5);
    expect(await firstPart(fit + 1, printing({ orphanLines: 4 }))).to.equal(fit - 3);
  });

  it('writes the continuation text at the breaks only', async () => {
    const print = { continuation: '(cont.)', continuationAtTop: true, continuationAtBottom: true };
    const pages = await layOut([tableBlock(matrix(40, 1, printing(print)))]);
    expect(pages.map(({ words }) => words.filter((word) => word === '(cont.)').length)).to.eql([1, 2, 1]);
  });

  it('prints all layers, each on a page of its own if the look says so', async () => {
    const layered = (print) =>
      table(
        { layers: [dimension('L', ['one', 'two'])], rows: [dimension('r', ['a'])], cells: ['v0x0', 'v1x0'] },
        printing(print),
      );
    const cells = async (print) => (await layOut([tableBlock(layered(print))])).map((page) => cellsOf([page]));
    expect(await cells({ allLayers: true })).to.eql([['v0x0', 'v1x0']]);
    expect(await cells({ allLayers: true, layerPerPage: true })).to.eql([['v0x0'], ['v1x0']]);
  });

  it('moves whole when it is short, and takes the titles above it along', async () => {
    const pages = await layOut([filler(15), textBlock('Heading', 'title'), tableBlock(matrix(5, 1))]);
    expect(new Set(pages[0].words)).to.eql(new Set(['filler']));
    expect(pages[1].words.slice(0, 2)).to.eql(['Heading', 'Title']);
    expect(cellsOf([pages[1]])).to.have.length(5);
  });

  it('cuts a cell taller than a page between its lines, starting on the first page', async () => {
    const words = range(900, (i) => `w${i}`);
    const source = table({ rows: [dimension('r', ['short', 'tall', 'after'])], cells: ['a', words.join(' '), 'z'] });
    const pages = await layOut([tableBlock(source)]);
    expect(pages.flatMap((page) => page.words.join(' ').match(/w\d+/g) ?? [])).to.eql(words);
    expect(pages[0].words).to.include.members(['short', 'tall']);
    expect(pages[1].words).to.include('tall');
    expect(pages.at(-1).words).to.include('z');
    expect(strays(pages)).to.eql([]);
  });

  it('keeps its footnotes with its last row', async () => {
    for (let rows = 14; rows < 22; rows++) {
      const source = matrix(rows, 1, {
        title: text('Title', { footnotes: [0] }),
        footnotes: [{ text: text('Note'), show: true }],
      });
      const pages = await layOut([tableBlock(source)]);
      expect(pages.at(-1).words).to.include.members([`v${rows - 1}x0`, 'Note']);
    }
  });

  it('lines up decimal marks, and hangs markers without moving digits', async () => {
    const cells = [number(1.5, 1), number(22.125, 3), number(333)];
    const rows = [dimension('r', ['a', 'b', 'c'])];
    const [page] = await layOut([tableBlock(table({ rows, cells }, withArea('data', { align: 'decimal' })))]);
    const mark = (shown) => page.find(shown).left + measurer.width(shown.split('.')[0], page.find(shown).font);
    expect(mark('1.5')).to.be.closeTo(mark('333'), 0.01);
    expect(mark('22.125')).to.be.closeTo(mark('333'), 0.01);

    const marked = { rows, cells: [number(11), number(22, 0, 'F', { footnotes: [0] }), number(33)] };
    const footnotes = [{ text: text('Note'), marker: text('*'), show: true }];
    const [other] = await layOut([tableBlock(table(marked, { footnotes }))]);
    expect(other.find('22').right).to.be.closeTo(other.find('11').right, 0.01);
    expect(other.find('*').bottom).to.be.below(other.find('22').bottom - 2);
  });

  it('turns rotated labels, and paints alternating rows', async () => {
    const look = withArea('data', { alternate: { color: '#0000ff', background: '#ffff00' } });
    const [page] = await layOut([tableBlock(matrix(2, 1, { ...look, rotateInnerColumnLabels: true }))]);
    expect(page.find('c0').angle).to.equal(-90);
    expect([page.find('v0x0').color, page.find('v1x0').color]).to.eql(['#000000', '#0000ff']);
    const fill = page.shapes.find((shape) => shape.fill === '#ffff00');
    expect(page.find('v1x0').top).to.be.within(fill.top, fill.bottom);
    expect(page.find('v0x0').bottom).to.be.below(fill.top);
  });

  it('draws each kind of border differently', async () => {
    const drawn = [];
    for (const kind of ['thin', 'solid', 'thick', 'dashed', 'double']) {
      const look = { ...DEFAULT_LOOK, borders: { ...DEFAULT_LOOK.borders, topInnerFrame: { kind, color: '#ff0000' } } };
      const [page] = await layOut([tableBlock(matrix(1, 1, { look }))]);
      const { stroke, segments } = page.shapes.find((shape) => shape.stroke?.color === '#ff0000');
      drawn.push(JSON.stringify([stroke, segments.length]));
    }
    expect(new Set(drawn).size).to.equal(5);
  });

  it('is aligned as its item says', async () => {
    const [page] = await layOut([tableBlock(matrix(1, 1), { align: 'right' })]);
    expect(Math.max(...page.shapes.map(({ right }) => right))).to.be.closeTo(300 - MARGIN, 1);
  });

  it('loses no text and leaves no page, whatever its shape and the paper', async () => {
    const length = fc.oneof({ weight: 8, arbitrary: fc.nat(3) }, { weight: 1, arbitrary: fc.nat(150) });
    const cases = fc.record({
      sizes: fc.tuple(...range(4, () => fc.integer({ min: 1, max: 4 }))),
      lengths: fc.array(length, { minLength: 1, maxLength: 30 }),
      paper: fc.record({ width: fc.integer({ min: 100, max: 600 }), height: fc.integer({ min: 100, max: 600 }) }),
      flags: fc.tuple(...range(5, () => fc.boolean())),
      before: fc.nat(30),
    });
    const property = fc.asyncProperty(cases, async ({ sizes, lengths, paper, flags, before }) => {
      let [next, count] = [0, 0];
      const words = () => range(1 + lengths[next++ % lengths.length], () => `[${count++}]`).join(' ');
      const [a, b, c, d] = sizes.map((size) => dimension('name', range(size, words)));
      const cells = range(
        sizes.reduce((x, y) => x * y),
        words,
      );
      const print = {
        shrinkToWidth: flags[0],
        shrinkToLength: flags[1],
        continuation: 'more',
        continuationAtBottom: flags[2],
      };
      const more = {
        ...printing(print),
        caption: text(words()),
        rotateInnerColumnLabels: flags[3],
        rotateOuterRowLabels: flags[4],
      };
      const source = table({ title: words(), rows: [a, b], columns: [c, d], cells }, more);
      const pages = await layOut([filler(before), textBlock('Heading', 'title'), tableBlock(source)], {
        setup: { paper },
      });
      expect(strays(pages)).to.eql([]);
      const shown = pages.flatMap((page) => page.words).join('');
      expect(new Set(shown.match(/\[\d+\]/g)).size).to.equal(count);
    });
    await fc.assert(property, { numRuns: 200, seed: 1 });
  });
});
