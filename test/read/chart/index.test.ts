import { expect } from 'chai';
import { chartMembers, element } from '../../../fixtures/chart.js';
import { tag } from '../../../fixtures/xml.js';
import { decode, encode } from '../../../grammars/combinators.js';
import { legacyData } from '../../../grammars/legacy-data.js';
import { read, readMembers } from '../../chart/helpers.js';

const SPEC = {
  variables: { x: ['a', 'b', 'c'], y: [1, 2, 3] },
  graph: [element('interval', { x: 'x', y: 'y', style: 'bar' })],
};
const { xml, data } = chartMembers(SPEC);
const withSource = (source) => xml.replace(tag('userSource', { id: 'cases' }), source);
const columns = ({ sources }) => sources[0].variables.map(({ values }) => values);
const firstElement = ({ design }) => design.frames[0].graph.elements[0];

describe('reading a chart', () => {
  it('takes the title from its frame, or else from the description', async () => {
    expect((await read({ ...SPEC, title: 'Two\nlines' })).title).to.equal('Two lines');
    expect((await read(SPEC)).title).to.equal('Graph');
  });

  it('reads rows inside the XML', async () => {
    const rows = [
      tag('names', {}, ['y;x']),
      tag('types', {}, ['double;string']),
      tag('row', {}, ['1.5;7']),
      tag('row', {}, [';b ']),
    ];
    const chart = await readMembers({ xml: withSource(tag('embeddedSource', { id: 'cases' }, rows)) });
    expect(columns(chart)).to.deep.equal([
      ['7', 'b'],
      [1.5, null],
    ]);
  });

  it('reads a CSV member', async () => {
    const chart = await readMembers({ xml, csv: '\ufeffx,y\r\n"a, ""b""",1\r\nc,\r\n' });
    expect(columns(chart)).to.deep.equal([
      ['a, "b"', 'c'],
      [1, null],
    ]);
  });

  it('finds the strings of a column that has moved', async () => {
    const moved = decode(legacyData, data);
    moved.sources[0].variables.reverse();
    expect(columns(await readMembers({ xml, data: encode(legacyData, moved) }))).to.deep.equal(
      Object.values(SPEC.variables),
    );
  });

  it('takes the spellings of NaN in a scale variable for missing', async () => {
    const y = { values: ['-1.#IND', 'nan', '2.5'], attributes: { categorical: false } };
    expect(columns(await read({ ...SPEC, variables: { ...SPEC.variables, y } }))[1]).to.deep.equal([null, null, 2.5]);
  });

  it('filters the cases that are drawn, but not the source data', async () => {
    const source = tag('userSource', { id: 'cases' }, [
      tag('filter', { sourceName: 'y', domain: 'out', exclude: true }),
    ]);
    const domain = tag('categoricalDomain', { id: 'out' }, [tag('categories', {}, ['2.00'])]);
    const chart = await readMembers({ xml: withSource(source + domain), data });
    expect(firstElement(chart).x[0].variable.values).to.deep.equal(['a', 'c']);
    expect(columns(chart)[0]).to.have.length(3);
  });

  it('lets a style inherit, and reads sizes with their bounds', async () => {
    const more = [
      tag('style', { color: 'red', size: '9pt' }, [
        tag('style', { id: 'bar', size: '25%;;1in', 'font-size': '11pt,7pt,' }),
      ]),
    ];
    const { color, size, fontSize } = firstElement(await read({ ...SPEC, more })).style;
    expect(color).to.equal('#ff0000');
    expect(size).to.include({ value: 0.25, relative: true, max: 72 });
    expect(fontSize).to.include({ value: 11, min: 7 });
  });

  it('tells apart charts whose styles differ only in their ids', async () => {
    const swapped = xml.replace(/id="(bar|dot)"/g, (_, id) => `id="${id === 'bar' ? 'dot' : 'bar'}"`);
    expect(firstElement(await readMembers({ xml, data })).style.symbol).to.equal(undefined);
    expect(firstElement(await readMembers({ xml: swapped, data })).style.symbol).to.equal('circle');
  });

  it('names a member that is not a chart', async () => {
    const error = await readMembers({ xml: '<table/>' }).catch((thrown) => thrown);
    expect(error).to.include({ code: 'damaged', member: 'xml' });
  });
});
