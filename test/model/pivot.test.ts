import { expect } from 'chai';
import { buildGrids } from '../../lib/layout/build-grid.js';
import { moveDimension, showLayer } from '../../lib/model/pivot.js';
import { problemOf } from '../support/convert.js';
import { layered } from '../support/tables.js';

const [SITE, YEAR, CROP] = [0, 1, 2];

function shown(table) {
  const [{ layers, rows }] = buildGrids(table, { layers: 'current' });
  return [...layers.map(({ text }) => text), ...rows.map((cells) => cells.map(({ text }) => text).join('|'))];
}

describe('pivoting', () => {
  it('moves a layer into the columns and keeps the other layer on show', () => {
    expect(shown(moveDimension(layered, YEAR, 'columns', 0))).to.eql([
      'South',
      '|2020|2021|2022',
      'N|N|N',
      'Oats|7|9|11',
      'Rye|8|10|12',
    ]);
  });

  it('shows the first category of a new layer', () => {
    expect(shown(moveDimension(layered, CROP, 'layers'))).to.eql(['South', '2021', 'Oats', 'N', '9']);
  });

  it('reorders layers without changing the cells on show', () => {
    const moved = moveDimension({ ...layered, currentLayer: [0, 2] }, YEAR, 'layers', 0);
    expect(shown(moved)).to.eql(['2022', 'North', '|N', 'Oats|5', 'Rye|6']);
  });

  it('drops the widths and breaks that no longer fit', () => {
    const breaks = { after: [0], keeps: [] };
    const moved = moveDimension(
      { ...layered, columnWidths: [50, 60], rowBreaks: breaks, columnBreaks: breaks },
      SITE,
      'rows',
    );
    expect([moved.columnWidths, moved.rowBreaks.after, moved.columnBreaks.after]).to.eql([[], [], [0]]);
  });

  it('changes the layer', () => {
    expect(shown(showLayer(layered, SITE, 0))).to.eql(['North', '2021', '|N', 'Oats|3', 'Rye|4']);
  });

  it('refuses what the table does not have', async () => {
    const calls = [
      () => moveDimension(layered, 9, 'rows'),
      () => moveDimension(layered, SITE, 'sideways'),
      () => showLayer(layered, CROP, 0),
      () => showLayer(layered, SITE, 2),
    ];
    for (const call of calls) expect((await problemOf(call)).code).to.equal('usage');
  });
});
