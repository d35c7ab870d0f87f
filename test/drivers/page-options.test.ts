import { expect } from 'chai';
import { parseOptions } from '../../lib/drivers/options.js';
import { PAGE_SETUP_OPTIONS, pageSetupOf } from '../../lib/drivers/page-options.js';
import { pageGeometry } from '../../lib/layout/page-geometry.js';
import { plainText } from '../../lib/model/rich-text.js';

const setup = (given, own?) => pageSetupOf(parseOptions('pdf', PAGE_SETUP_OPTIONS, given), own);
const size = (given, own?) => {
  const { width, height } = pageGeometry(setup(given, own));
  return [width, height].map(Math.round);
};
const margins = (given, own?) => Object.values(pageGeometry(setup(given, own)).margins).map(Math.round);

describe('page options', () => {
  it('take paper by name or measure, under both names', () => {
    for (const paper of ['Letter', '8.5x11in', '8.5x11', '612x792pt', '"letter"'])
      expect(size({ 'paper-size': paper })).to.eql([612, 792]);
    for (const paper of ['a4', '210x297', '21cm x 297mm'])
      expect(size({ 'page_setup.paper': paper })).to.eql([595, 842]);
    expect(size({ 'paper-size': 'a4', 'page_setup.orientation': 'landscape' })).to.eql([842, 595]);
  });

  it('take the paper from PAPERSIZE', () => {
    const { PAPERSIZE } = process.env;
    process.env.PAPERSIZE = 'legal';
    try {
      expect(size({})).to.eql([612, 1008]);
    } finally {
      if (PAPERSIZE === undefined) delete process.env.PAPERSIZE;
      else process.env.PAPERSIZE = PAPERSIZE;
    }
  });

  it('read a bare length as inches below 50 and millimetres above', () => {
    expect(margins({ 'top-margin': '1', 'left-margin': '50.8', 'right-margin': '10pt' })).to.eql([72, 10, 36, 144]);
  });

  it('take one to four margins', () => {
    const given = ['1in', '["1in", "9pt"]', '1in,9pt,5pt', '1pt 2pt 3pt 4pt'];
    expect(given.map((value) => margins({ 'page_setup.margins': value }))).to.eql([
      [72, 72, 72, 72],
      [72, 9, 72, 9],
      [72, 9, 5, 9],
      [1, 2, 3, 4],
    ]);
  });

  it('take a whole page setup as an inline table', () => {
    const table = `{paper="a5", margins=["1in","2pt"], initial_page_number=3, chart_spacing="half_height", footer='<p align="right">a, &amp;[Page]</p>'}`;
    const { footer, ...rest } = setup({ page_setup: table });
    expect(rest).to.include({ initialPageNumber: 3, chartSize: 'half-height' });
    expect([plainText(footer), footer[0].align]).to.eql(['a, &[Page]', 'right']);
    expect(size({ page_setup: table })).to.eql([420, 595]);
    expect(margins({ page_setup: table })).to.eql([72, 2, 72, 2]);
  });

  it("go before the file's own setup", () => {
    const own = { paper: { width: 400, height: 500 }, margins: { top: 1, left: 2 } };
    expect(size({}, own)).to.eql([400, 500]);
    expect(margins({ 'left-margin': '9pt' }, own)).to.eql([1, 36, 36, 9]);
  });

  it('refuse nonsense', () => {
    for (const given of [
      { 'paper-size': 'a44' },
      { 'paper-size': '0x5' },
      { margins: '-1in' },
      { page_setup: '{paper}' },
    ]) {
      expect(() => setup(given)).to.throw(/takes/);
    }
    expect(() => size({ 'paper-size': 'a4', margins: '5in' })).to.throw(/margins leave/);
  });
});
