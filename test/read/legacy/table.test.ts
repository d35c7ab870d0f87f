import { expect } from 'chai';
import { spv } from '../../../fixtures/build.js';
import { LEGACY_REPORT, legacyTable, type LegacySpec } from '../../../fixtures/legacy.js';
import { readSpv, render } from '../../../lib/index.js';
import { buildGrids } from '../../../lib/layout/build-grid.js';
import { DEFAULT_LIMITS } from '../../../lib/model/limits.js';
import { expectProblem, gridOf, marked, rowsOf } from '../content.js';
import { read, SQUARE } from './read.js';

const GROUPED: LegacySpec = {
  title: 'Grouped',
  dimensions: [
    {
      name: 'Statistics',
      axis: 'rows',
      labels: ['F', 't', 'Lower', 'Upper', 'Min', 'Max'],
      groups: [
        ['', '', 'Interval', 'Interval', '', ''],
        ['Variances', 'Means', 'Means', 'Means', '', ''],
      ],
    },
  ],
  cells: [0, 1, 2, 3, 4, 5].map((i) => ({ at: [i], value: i })),
};

describe('a legacy table', () => {
  for (const version of [16, 18] as const) {
    describe(`in the manner of SPSS ${version}`, () => {
      it('has its labels, cells, caption and footnotes', () => {
        const table = read({ ...LEGACY_REPORT, version });
        const grid = gridOf(table);
        expect(rowsOf(table)).to.deep.equal([
          'Crop|N|Interval',
          'Lower|Upper',
          'Oats|12|.50|3.53[a]',
          'Rye|1||.[a][b]',
        ]);
        expect([grid.title?.text, grid.caption?.text]).to.deep.equal(['Harvest', 'Tonnes a hectare.']);
        expect(grid.footnotes.map(({ marker, text }) => `${marker}:${text}`)).to.deep.equal([
          'a:Rounded.',
          'b:Only one plot.',
        ]);
      });

      it('nests groups, and leaves out those without a label', () => {
        expect(rowsOf(read({ ...GROUPED, version }))).to.deep.equal([
          'Variances|F|0',
          'Means|t|1',
          'Interval|Lower|2',
          'Upper|3',
          'Min|4',
          'Max|5',
        ]);
      });
    });
  }

  it('shows its current layer and keeps the others', () => {
    const table = read(LEGACY_REPORT);
    expect(gridOf(table).layers.map(({ line }) => line)).to.deep.equal(['Year: 2021']);
    expect(buildGrids(table, { layers: 'all' })[0]!.rows.at(-1)!.map(marked)).to.deep.equal(['Oats', '7']);
  });

  it('lists layers in the order of the file, and nested dimensions from the outermost', () => {
    const axes = ['layers', 'layers', 'rows', 'rows'] as const;
    const dimensions = axes.map((axis, i) => ({ name: `D${i}`, axis, labels: [`in ${i}`] }));
    const table = read({ dimensions, cells: [{ at: [0, 0, 0, 0], value: 5 }] });
    expect(gridOf(table).layers.map(({ line }) => line)).to.deep.equal(['in 0', 'in 1']);
    expect(rowsOf(table)).to.deep.equal(['in 2|in 3|5']);
  });

  it('takes unity for an axis without dimensions', () => {
    const edit = (xml: string) => xml.replace(/<nest><variableReference ref="column">.*?<\/nest>/, '<unity/>');
    expect(rowsOf(read(GROUPED, edit))).to.deep.equal(rowsOf(read(GROUPED)));
  });

  it('orders categories by their codes, or as a categoricalDomain lists them', () => {
    const shuffled = { ...SQUARE, cells: SQUARE.cells.toReversed() };
    expect(rowsOf(read(shuffled))).to.deep.equal(['|c0|c1', 'r0|1|2', 'r1|3|4']);
    const domain =
      '<categoricalDomain><variableReference ref="dimension0categories"/>' +
      '<simpleSort method="custom"><categoryOrder>1;0</categoryOrder></simpleSort></categoricalDomain><graph';
    expect(rowsOf(read(SQUARE, (xml) => xml.replace('<graph', domain)))).to.deep.equal(['|c0|c1', 'r1|3|4', 'r0|1|2']);
  });

  it('shows a group that a constant makes', () => {
    const constant =
      '<derivedVariable id="all" value="constant(0)"><format><relabel from="0" to="N"/></format></derivedVariable>';
    const spec = { ...SQUARE, dimensions: [{ ...SQUARE.dimensions[0]!, groups: [['x', 'y']] }, SQUARE.dimensions[1]!] };
    const table = read(spec, (xml) =>
      xml.replace('ref="dimension0group0"', 'ref="all"').replace('<graph', `${constant}<graph`),
    );
    expect(rowsOf(table)).to.deep.equal(['|c0|c1', 'N|r0|1|2', 'r1|3|4']);
  });

  it('works without a title', () => {
    const table = read({ ...SQUARE, title: undefined });
    expect(gridOf(table).title).to.equal(undefined);
    expect(rowsOf(table)).to.have.length(3);
    expect(read({ ...SQUARE, title: undefined }, (xml) => xml.replace(' name="Untitled"', '')).title).to.equal(
      undefined,
    );
  });

  it('works without cells', () => {
    const table = read({ ...SQUARE, cells: [] });
    expect([table.cells.size, gridOf(table).title?.text]).to.deep.equal([0, 'Square']);
  });

  it('takes a caption from a subTitle', () => {
    const table = read({ ...SQUARE, caption: 'Below' }, (xml) =>
      xml.replace('purpose="footnote"', 'purpose="subTitle"'),
    );
    expect(gridOf(table).caption?.text).to.equal('Below');
  });

  describe('footnotes', () => {
    const noted = (marker: string): LegacySpec => ({ ...SQUARE, footnotes: [[marker, 'Note.']] });
    const inTitle = (xml: string) =>
      xml.replace('Square</text>', '$&<text definesReference="1" position="superscript">a</text>');

    it('may be referred to by the title, and keep a marker of their own', () => {
      expect(marked(gridOf(read(noted('**'), inTitle)).title!)).to.equal('Square[**]');
    });

    it('leave ordinary letters to the look', () => {
      const table = read(noted('a'), inTitle);
      expect(marked(gridOf({ ...table, look: { ...table.look, markerFormat: 'numeric' } }).title!)).to.equal(
        'Square[1]',
      );
    });

    it('may have the text before the marker', () => {
      const swap = (xml: string) =>
        inTitle(xml).replace(/(<text usesReference="1">\*\.<\/text>)(<text.*?<\/text>)/s, '$2$1');
      const [footnote] = gridOf(read({ ...SQUARE, footnotes: [['*', 'Two words.']] }, swap)).footnotes;
      expect(footnote).to.include({ marker: '*', text: 'Two words.' });
    });
  });

  it('is read from a file, with ungrouped labels where GNU puts them in CSV', async () => {
    const output = await readSpv(spv([legacyTable(GROUPED)]));
    const { files } = await render(output, 'out.csv');
    expect(new TextDecoder().decode(files[0]!.bytes).trim().split('\n').slice(-3)).to.deep.equal([
      ',,Upper,3',
      ',,Min,4',
      ',,Max,5',
    ]);
  });

  describe('that is damaged', () => {
    const cases: [string, string | RegExp, string, string, RegExp][] = [
      ['no graph', /(<\/?)graph/g, '$1other', 'damaged', /t\.xml.*no graph/],
      ['an unknown variable', 'ref="dimension0categories"', 'ref="lost"', 'damaged', /no variable "lost"/],
      [
        'a column that the data lacks',
        'sourceName="dimension0categories"',
        'sourceName="x"',
        'damaged',
        /0 values for 4 cells/,
      ],
      ['no cells in the data', 'sourceName="cell"', 'sourceName="x"', 'damaged', /lacks the cells/],
      [
        'two values in one cell',
        'sourceName="dimension0categories"',
        'sourceName="dimension1categories"',
        'damaged',
        /in one cell/,
      ],
      ['a variable defined by itself', 'constant(dimension0)', 'map(dimension0)', 'limit', /defined by one another/],
      ['an unknown expression', 'constant(dimension0)', 'cell + 1', 'unsupported', /"cell \+ 1"/],
    ];
    for (const [name, from, to, code, message] of cases) {
      it(`is refused for ${name}`, () =>
        expectProblem(() => read(SQUARE, (xml) => xml.replace(from, to)), code, message));
    }

    it('is refused for an absurd footnote number', () => {
      const edit = (xml: string) => xml.replace('usesReference="1"', 'usesReference="4000000000"');
      expectProblem(() => read(LEGACY_REPORT, edit), 'damaged', /footnote has the number/);
    });

    it('is refused for restyling its cells without end', () => {
      const rules = new Array<string>(30).fill('<setCellProperties><setFormat target="labeling"/></setCellProperties>');
      expectProblem(
        () => read({ ...SQUARE, rules }, undefined, { ...DEFAULT_LIMITS, gridCells: 4 }),
        'limit',
        /gridCells/,
      );
    });
  });
});
