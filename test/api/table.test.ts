import { expect } from 'chai';
import { dimension, spv, table } from '../../fixtures/build.js';
import { readSpv } from '../../lib/index.js';
import { problemOf } from '../support/convert.js';
import { coefficients, layered } from '../support/tables.js';

const open = async (source) => (await readSpv(spv([{ table: source }]))).tables()[0];

describe('Table', () => {
  it('gives a record for each cell', async () => {
    const records = (await open(coefficients)).records();
    expect(records).to.have.length(5);
    expect(records[2]).to.eql({
      Model: '1 / (Constant)',
      Statistics: 'Sig.',
      value: 0.0002,
      text: '.000',
      footnotes: ['Two-tailed'],
    });
    expect(records[4]).to.include({ value: null, text: '.' });
  });

  it('keeps dimensions apart that share a name with each other or with a field', async () => {
    const clash = table({
      layers: [dimension('value', ['v'])],
      rows: [dimension('X', ['a'])],
      columns: [dimension('X', ['b'])],
      cells: [1],
    });
    expect((await open(clash)).records()[0]).to.include({ 'value (2)': 'v', X: 'a', 'X (2)': 'b', value: 1 });
  });

  it('pivots and changes layer without changing the original', async () => {
    const counts = await open(layered);
    const turned = counts.pivot('Year', 'columns', 0).layer('Site', 'North');
    expect(
      turned
        .grid()
        .rows.at(-1)
        .map(({ text }) => text),
    ).to.eql(['Rye', '2', '4', '6']);
    expect(counts.dimensions.map(({ name, axis }) => `${name} ${axis}`)).to.eql([
      'Site layers',
      'Year layers',
      'Crop rows',
      'Statistics columns',
    ]);
    expect((await problemOf(() => counts.pivot('Yeer', 'rows'))).message).to.include('did you mean "Year"?');
  });

  it('reports damage on first use, and spares its neighbours', async () => {
    const [broken, sound] = (
      await readSpv(spv([{ table: Uint8Array.of(9), label: 'Broken' }, { table: coefficients }]))
    ).tables();
    expect(await problemOf(() => broken.records())).to.include({ item: 'table "Broken"' });
    expect(sound.title).to.equal('Coefficients');
  });
});
