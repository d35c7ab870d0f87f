// Quirks that other readers have met in real files, each in a file of our own.
import { expect } from 'chai';
import { dimension, spv, spvMembers, table, zip } from '../../fixtures/build.js';
import { documentOf } from '../../lib/api/output.js';
import { readSpv } from '../../lib/index.js';
import { convertBytes, csvOf, HARVEST, HARVEST_CSV, withEditedOutline, withEditedTable } from './files.js';

const ITEMS = [{ table: HARVEST }];
const pageSetupOf = async (xml) => documentOf(await readSpv(spv(ITEMS, xml))).pageSetup;

describe('a structure member', () => {
  it('needs no manifest, or one that ends in a newline', async () => {
    const { 'META-INF/MANIFEST.MF': manifest, ...members } = spvMembers(ITEMS);
    expect(await csvOf(zip(members))).to.deep.equal(HARVEST_CSV);
    expect(await csvOf(zip({ ...members, 'META-INF/MANIFEST.MF': `${manifest}\n` }))).to.deep.equal(HARVEST_CSV);
  });

  for (const attribute of ['width', 'visibility', 'tableId']) {
    it(`may lack ${attribute}`, async () => {
      const bytes = withEditedOutline(ITEMS, (xml) => xml.replace(new RegExp(` ${attribute}="[^"]*"`), ''));
      expect(await csvOf(bytes)).to.deep.equal(HARVEST_CSV);
      expect(await csvOf((await convertBytes(bytes, 'spv')).files[0].bytes)).to.deep.equal(HARVEST_CSV);
    });
  }

  it('may have unknown elements and attributes anywhere', async () => {
    const edit = (xml) => xml.replace(/<(heading|container|vtb:\w+)( [^>]*)?>/g, '<$1$2 novel="1"><novel><x/></novel>');
    expect(await csvOf(withEditedOutline(ITEMS, edit))).to.deep.equal(HARVEST_CSV);
  });

  const declaring = (xml, name) => xml.replace('UTF-8', name);
  for (const [encoding, edit] of Object.entries({
    'UTF-8 with a byte-order mark': (xml) => `\ufeff${xml}`,
    'UTF-16LE': (xml) => Buffer.from(`\ufeff${declaring(xml, 'UTF-16')}`, 'utf16le'),
    'UTF-16BE without a mark': (xml) => Buffer.from(declaring(xml, 'UTF-16BE'), 'utf16le').swap16(),
    'ISO-8859-1': (xml) => Buffer.from(declaring(xml, 'ISO-8859-1'), 'latin1'),
    'windows-1252 that claims to be UTF-8': (xml) => Buffer.from(xml, 'latin1'),
  })) {
    it(`may be in ${encoding}`, async () => {
      const output = await readSpv(withEditedOutline([{ table: HARVEST, label: 'Récolte' }], edit));
      expect(output.problems).to.deep.equal([]);
      expect(output.outline()[0].label).to.equal('Récolte');
    });
  }

  it('drops one leading upper-case <BR> of a text, and breaks lines at raw newlines', async () => {
    const linesOf = async (html) => {
      const [item] = documentOf(await readSpv(spv([{ html }]))).items;
      return item.load().map(({ runs }) => runs.map(({ text }) => text).join(''));
    };
    expect(await linesOf('<BR><BR>one\ntwo')).to.deep.equal(['', 'one', 'two']);
    expect(await linesOf('<br>one')).to.deep.equal(['', 'one']);
  });
});

describe('a page setup', () => {
  it('may lack its header and footer', async () => {
    const bytes = spv(ITEMS, '<pageSetup paper-width="5in" paper-height="7in"/>');
    const { text } = await convertBytes(bytes, 'ps', { usePageSetup: true });
    expect(text).to.contain('BoundingBox: 0 0 360 504');
  });

  it('may translate its orientation', async () => {
    const angles = { '0grau': 'portrait', '90 度': 'landscape', '90,0°': 'landscape' };
    for (const [angle, wanted] of Object.entries(angles)) {
      expect((await pageSetupOf(`<pageSetup reference-orientation="${angle}"/>`)).orientation).to.equal(wanted);
    }
  });

  it('may translate its units', async () => {
    const setup = await pageSetupOf('<pageSetup paper-width="2,54 см" paper-height="2 인치" space-after="12пт"/>');
    expect([setup.paper.width, setup.paper.height, setup.objectSpacing].map(Math.round)).to.deep.equal([72, 144, 12]);
  });

  it('may translate its chart size, which then has no effect', async () => {
    const setup = await pageSetupOf('<pageSetup chart-size="Tal cual" initial-page-number="3"/>');
    expect([setup.chartSize, setup.initialPageNumber]).to.deep.equal([undefined, 3]);
  });

  it('may translate its page variables', async () => {
    const footer =
      '<pageFooter><pageParagraph><text type="text">стр. &amp;[Страница]</text></pageParagraph></pageFooter>';
    const bytes = spv(ITEMS, `<pageSetup initial-page-number="41">${footer}</pageSetup>`);
    const { text } = await convertBytes(bytes, 'svg', { usePageSetup: true });
    expect(text.replace(/<[^>]*>/g, '')).to.contain('стр. 41');
  });
});

describe('a light table', () => {
  for (const last of [0, 1]) {
    it(`may end X3 in the byte ${last}`, async () => {
      const bytes = withEditedTable(
        (raw) => (raw.formats.more.x3.rest = Uint8Array.of(0x80, 0x84, 0x1e, 0, 0, 0, 0, 0, last)),
      );
      expect(await csvOf(bytes)).to.deep.equal(HARVEST_CSV);
    });
  }

  it('may have its notes after the name of the data file', async () => {
    const [name, file, comment] = ['DataSet1', 'C:\\farm.sav', 'Made on )DATE'].map((text) => Buffer.from(text));
    const bytes = withEditedTable(({ formats: { more } }) => {
      more.x3.dataset = { name, file, comment, date: 1, dateHigh: 0 };
      more.x3.symbols.missing = '?'.charCodeAt(0);
    });
    expect((await readSpv(bytes)).tables()[0].grid().settings.missing).to.equal('?');
  });

  it('may have 01 as the third byte of a leaf', async () => {
    const bytes = withEditedTable((raw) => (raw.dimensions[0].categories[0].body.x24 = 1));
    expect(await csvOf(bytes)).to.deep.equal(HARVEST_CSV);
  });

  for (const x24 of [0, 1]) {
    it(`drops a deleted category, whose third byte is ${x24}`, async () => {
      const bytes = withEditedTable(({ dimensions: [{ categories }] }) => {
        categories.splice(1, 0, { name: categories[0].name, body: { kind: 'leaf', x24, index: -1 } });
      });
      expect(await csvOf(bytes)).to.deep.equal(HARVEST_CSV);
    });
  }

  it('takes a decimal mark of 0 for a point', async () => {
    const bytes = withEditedTable(({ formats }) => {
      formats.separators = formats.more.x3.origin.separators = { epoch: 1950, decimal: 0, grouping: 0 };
    });
    expect(await csvOf(bytes)).to.deep.equal(HARVEST_CSV);
  });

  it('may have blocks that a later release has lengthened', async () => {
    const bytes = withEditedTable(({ borders, printSettings, tableSettings, formats: { more } }) => {
      for (const block of [borders, printSettings, tableSettings, more, more.x1, more.x1.x2, more.x3]) {
        block.rest = Buffer.concat([block.rest, Buffer.from('novel')]);
      }
    });
    expect(await csvOf(bytes)).to.deep.equal(HARVEST_CSV);
  });

  describe('in a code page', () => {
    const inCharset = (charset, ...labels) =>
      withEditedTable(({ formats, dimensions }) => {
        formats.locale = formats.more.x3.origin.locale = Buffer.from(`xx_XX.${charset}`);
        formats.more.x3.origin.charset = Buffer.from(charset);
        labels.forEach((label, i) => (dimensions[0].categories[i].name.local = label));
      });

    for (const [charset, hex, text] of [
      ['windows-1252', '80209c7566', '€ œuf'],
      ['Shift_JIS', '95bd8bcf', '平均'],
      ['windows-31j', '95bd8bcf', '平均'],
      ['MS932', '95bd8bcf', '平均'],
      ['GBK', 'c6bdbef9', '平均'],
      ['Big5', 'a5ada7a1', '平均'],
      ['x-windows-949', 'c6f2b1d5', '평균'],
      ['windows-1251', 'd0eee6fc', 'Рожь'],
      ['windows-1256', 'dee3cd', 'قمح'],
    ]) {
      it(`reads ${charset}, also beside UTF-8`, async () => {
        const lines = await csvOf(inCharset(charset, Buffer.from(hex, 'hex'), Buffer.from(text)));
        expect(lines.slice(2)).to.deep.equal([`${text},1.5`, `${text},2.25`]);
      });
    }
  });

  it('shows a current layer other than the first, with several layer dimensions', async () => {
    const layers = [dimension('Site', ['North', 'South']), dimension('Year', ['2020', '2021', '2022'])];
    const source = table({ layers, rows: [dimension('Crop', ['Oats'])], cells: [10, 11, 12, 13, 14, 15] });
    const bytes = withEditedTable((raw) => (raw.tableSettings.v3.currentLayer = raw.formats.currentLayer = 4), source);
    const grid = (await readSpv(bytes)).tables()[0].grid();
    expect(grid.layers.map(({ text }) => text)).to.deep.equal(['South', '2021']);
    expect(grid.rows.at(-1).at(-1).text).to.equal('14');
  });

  it('keeps the place of an empty innermost label', async () => {
    const rows = [dimension('Crop', ['Oats', 'Rye']), dimension('Part', ['', 'Straw'])];
    const bytes = spv([
      { table: table({ title: 'Parts', rows, columns: [dimension('', ['N'])], cells: [1, 2, 3, 4] }) },
    ]);
    expect(await csvOf(bytes)).to.deep.equal(['Table: Parts', ',,N', 'Oats,,1', ',Straw,2', 'Rye,,3', ',Straw,4']);
  });

  for (const [kind, spec, values] of [
    ['no cells', { rows: [dimension('Crop', ['Oats'])], columns: [dimension('Statistics', ['N'])] }, []],
    ['a dimension without categories', { layers: [dimension('Site', [])], rows: [dimension('Crop', [])] }, []],
    ['no dimensions', {}, []],
    ['no dimensions and one cell', { cells: [73] }, [73]],
  ]) {
    it(`may have ${kind}`, async () => {
      const bytes = spv([{ table: table({ title: 'Bare', ...spec }) }]);
      const [only] = (await readSpv(bytes)).tables();
      expect(only.records().map(({ value }) => value)).to.deep.equal(values);
      for (const format of ['csv', 'txt', 'html', 'svg']) {
        const { text } = await convertBytes(bytes, format);
        for (const shown of ['Bare', ...values]) expect(text, format).to.contain(shown);
      }
    });
  }
});
