import { expect } from 'chai';
import { dimension, number, table, text } from '../../fixtures/build.js';
import { buildGrids } from '../../lib/layout/build-grid.js';
import { applyLook } from '../../lib/looks/apply.js';
import { DEFAULT_LOOK } from '../../lib/model/default-look.js';
import { garden } from '../support/looks.js';

describe('applyLook', () => {
  // As a file stores them: the whole of the area's style, with the user's change.
  const edited = (area, change) => {
    const { font, color, background, align, margins } = DEFAULT_LOOK.areas[area];
    return { style: { color, background, align, margins, ...change, font: { ...font, ...change.font } } };
  };
  const source = table({
    title: text('Yield', edited('title', {})),
    rows: [dimension('Crop', [text('Oats', edited('rowLabels', { color: '#ff0000' }))])],
    columns: [dimension('Statistics', ['Mean', 'N'])],
    cells: [number(2.5, 1, 'F', edited('data', { font: { bold: true }, background: '#ffff00' })), 8],
  });
  const [grid] = buildGrids(applyLook(source, garden), { layers: 'current' });
  const [label, marked, plain] = grid.rows[1];

  it('gives every area its new style', () => {
    expect(grid.look).to.equal(garden);
    expect(grid.title.style.font).to.eql(garden.areas.title.font);
    expect(plain.style.font).to.eql(garden.areas.data.font);
  });

  it('keeps what sets a cell apart, and nothing else of the old look', () => {
    expect(marked.style).to.deep.include({
      font: { ...garden.areas.data.font, bold: true },
      background: '#ffff00',
      color: garden.areas.data.color,
      align: 'decimal',
      margins: garden.areas.data.margins,
    });
    expect(label.style).to.deep.include({ color: '#ff0000', font: garden.areas.rowLabels.font });
  });
});
