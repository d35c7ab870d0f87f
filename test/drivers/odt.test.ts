import { expect } from 'chai';
import {
  childNames,
  MARKUP,
  openPackage,
  packItems,
  REPORT,
  textIn,
  UNRULY,
  wideTable,
  within,
  writeFigure,
} from '../support/office.js';

const CONTENT = 'content.xml';

describe('the odt driver', () => {
  it('starts with the uncompressed media type, and lists every other member in the manifest', async () => {
    const { bytes, members, find } = openPackage((await writeFigure('odt')).bytes);
    expect(Buffer.from(bytes).toString('latin1', 30, 77)).to.equal('mimetypeapplication/vnd.oasis.opendocument.text');
    const listed = find('META-INF/manifest.xml', 'manifest:file-entry').map(
      ({ attribs }) => attribs['manifest:full-path'],
    );
    expect(listed).to.eql(['/', ...Object.keys(members).slice(2)]);
  });

  it('writes headings with levels, and keeps the indentation of logs', async () => {
    const { find, source } = await packItems(REPORT, 'odt');
    expect(find(CONTENT, 'text:h').map((h) => [h.attribs['text:outline-level'], textIn(h)])).to.eql([
      ['1', 'Linear Regression'],
      ['2', 'Estimates'],
    ]);
    expect(source(CONTENT)).to.contain('<text:s text:c="2"/>/DEPENDENT yield.');
  });

  it('puts a covered cell under every merge, and the headings in rows that repeat', async () => {
    const { find } = await packItems(REPORT, 'odt');
    const describe = (cell) =>
      cell.name === 'table:covered-table-cell'
        ? '_'
        : `${textIn(cell)} ${cell.attribs['table:number-rows-spanned'] ?? 1}x${cell.attribs['table:number-columns-spanned'] ?? 1}`.replace(
            ' 1x1',
            '',
          );
    expect(find(CONTENT, 'table:table-row').map((row) => row.children.map(describe))).to.eql([
      ['Model 2x2', '_', 'Unstandardized 1x2', '_', 'Sig. 2x1'],
      ['_', '_', 'B', 'Std. Error', '_'],
      ['1 2x1', '(Constant)', '12.35', '1.500', '.000*'],
      ['_', 'Rainfall', '-.25', '', '.'],
    ]);
    const order = [
      ...Array(5).fill('table:table-column'),
      'table:table-header-rows',
      'table:table-row',
      'table:table-row',
    ];
    expect(childNames(find(CONTENT, 'table:table')[0])).to.eql(order);
  });

  it('defines every style that it uses', async () => {
    const { find, source } = await packItems([...REPORT, ...UNRULY], 'odt', { options: { header: '<b>&[Page]</b>' } });
    const defined = [CONTENT, 'styles.xml']
      .flatMap((part) => find(part, 'style:style'))
      .map(({ attribs }) => attribs['style:name']);
    const used = Array.from(
      (source(CONTENT) + source('styles.xml')).matchAll(/style-name="([^"]*)"/g),
      (match) => match[1],
    );
    expect(used).to.have.length.above(50);
    expect(defined).to.include.members([...new Set(used)]);
    expect(new Set(defined).size).to.equal(defined.length);
  });

  it('splits a wide table into tables with distinct names', async () => {
    const { find } = await packItems([{ table: wideTable(30) }], 'odt', { options: { 'paper-size': 'a4' } });
    const names = find(CONTENT, 'table:table').map(({ attribs }) => attribs['table:name']);
    expect(new Set(names).size).to.equal(names.length).and.be.above(2);
    for (const { attribs } of find(CONTENT, 'style:table-properties'))
      expect(parseFloat(attribs['style:width'])).to.be.below(524);
  });

  it('embeds a chart as SVG, then PNG, with a description', async () => {
    const [frame] = openPackage((await writeFigure('odt')).bytes).find(CONTENT, 'draw:frame');
    expect(within(frame, 'draw:image').map(({ attribs }) => attribs['xlink:href'])).to.eql([
      'Pictures/image1.svg',
      'Pictures/image1.png',
    ]);
    expect(textIn(within(frame, 'svg:desc'))).to.equal('Bar chart of <oats> & rye');
  });

  it("keeps the file's text as text", async () => {
    const { find, source } = await packItems(UNRULY, 'odt');
    expect(
      find(CONTENT, 'text:p')
        .map(textIn)
        .filter((one) => one.endsWith(MARKUP)),
    ).to.have.length(7);
    expect(source(CONTENT).slice(60)).to.not.match(/[\p{Cc}\uffff]/u);
  });
});
