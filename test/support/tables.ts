import { dimension, number, table, text } from '../../fixtures/build.js';

export const coefficients = table(
  {
    title: text('Coefficients', { footnotes: [0] }),
    rows: [dimension('Model', [['1', ['(Constant)', 'Rainfall']]], { showName: true })],
    columns: [dimension('Statistics', [['Unstandardized', ['B', 'Std. Error']], 'Sig.'])],
    cells: [
      number(12.34567, 2),
      number(1.5, 3),
      number(0.0002, 3, 'F', { footnotes: [1] }),
      number(-0.25, 2),
      undefined,
      number(null, 3),
    ],
  },
  {
    caption: text('Invented data'),
    footnotes: [
      { text: text('Dependent Variable: Yield'), show: true },
      { text: text('Two-tailed'), marker: text('*'), show: true },
    ],
  },
);

export const layered = table(
  {
    title: 'Counts',
    layers: [dimension('Site', ['North', 'South'], { showName: true }), dimension('Year', ['2020', '2021', '2022'])],
    rows: [dimension('Crop', ['Oats', 'Rye'])],
    columns: [dimension('Statistics', ['N'])],
    cells: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
  },
  { currentLayer: [1, 1] },
);
