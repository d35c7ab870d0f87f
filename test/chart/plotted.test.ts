import { expect } from 'chai';
import { colorBy, dimension, element, HARVEST_CHART, histogram } from '../../fixtures/chart.js';
import { tag } from '../../fixtures/xml.js';
import { expectClose, plotted, summarize } from './helpers.js';

const crop = { label: 'Crop', categories: ['Oats', 'Rye'], values: [1, 1, 1, 1, 2, 2] };
const soil = { label: 'Soil', values: ['sand', 'sand', 'sand', 'clay', 'sand', 'clay'] };
const tonnes = { label: 'Tonnes', values: [1, 1, 4, 10, 3, null] };
const summary = (method, more = {}) => tag('summaryStatistic', { method, ...more });
const bars = (content, more = {}) => ({
  variables: { crop, soil, tonnes },
  graph: [element('interval', { x: 'crop', y: 'tonnes' }, content)],
  ...more,
});

describe('the values that a chart plots', () => {
  for (const [method, expected] of Object.entries({
    count: [4, 1],
    sum: [16, 3],
    mean: [4, 3],
    median: [2.5, 3],
    mode: [1, 3],
    min: [1, 3],
    maximum: [10, 3],
    first: [1, 3],
    last: [10, 3],
    variance: [18],
    stdev: [Math.sqrt(18)],
    percentCount: [80, 20],
    percent: [1600 / 19, 300 / 19],
    cumulativeSum: [16, 19],
    cumulativeCount: [4, 5],
    cumulativePercent: [1600 / 19, 100],
  })) {
    it(`summarizes by ${method}, without missing values`, async () => {
      expectClose(
        (await plotted(bars([summary(method)]))).map(([, value]) => value),
        expected,
      );
    });
  }

  it('gives the title, the kind and the source data with its labels', async () => {
    const { title, kind, data } = await summarize(bars([summary('sum')], { title: 'Yield' }));
    expect([title, kind]).to.deep.equal(['Yield', 'bar chart']);
    expect(data[0].columns).to.deep.equal(['Crop', 'Soil', 'Tonnes']);
    expect(data[0].rows.at(-1)).to.deep.equal(['Rye', 'clay', null]);
  });

  it('bins weighted cases, and leaves out those without weight', async () => {
    const spec = histogram('Ratings', { values: [1, 2, 2, 3, null, 9] });
    spec.variables.weight = { values: [2, 1, 0.5, 4, 7, 0], attributes: { weight: true } };
    expect(await plotted(spec)).to.deep.equal([
      [0.5, 1.5, 2],
      [1.5, 2.5, 1.5],
      [2.5, 3.5, 4],
    ]);
    expect((await plotted(spec, 'normal curve'))[0][0]).to.be.closeTo(17 / 7.5, 1e-9);
  });

  it('takes percentages within each category, or within each colour', async () => {
    const shares = async (summaryBase) =>
      (await plotted(bars([summary('percentCount', { summaryBase }), colorBy('soil')]))).filter((row) => row[2] > 0);
    expect(await shares('coordinate')).to.deep.equal([
      ['clay', 'Oats', 25],
      ['sand', 'Oats', 75],
      ['sand', 'Rye', 100],
    ]);
    expect(await shares('aesthetic')).to.deep.equal([
      ['clay', 'Oats', 100],
      ['sand', 'Oats', 75],
      ['sand', 'Rye', 25],
    ]);
  });

  it('takes percentages within a cluster', async () => {
    const content = [summary('percent', { summaryBase: 'coordinate', summaryIndex: 3 })];
    const rows = await plotted(bars(content, { coordinates: [dimension({ clusterVariable: 'soil' }), dimension()] }));
    expectClose(
      rows.filter(([cluster]) => cluster === 'sand').map((row) => row[2]),
      [200 / 3, 100 / 3],
    );
  });

  it('takes percentages within a panel unless told otherwise', async () => {
    const shares = async (summaryAcrossPanels) => {
      const spec = bars([summary('percent', { summaryAcrossPanels })]);
      spec.graph.push(tag('faceting', {}, [tag('variableReference', { ref: 'soil' })]));
      return (await plotted(spec)).find(([panel]) => panel === 'clay')[2];
    };
    expectClose([await shares(false), await shares(true)], [100, 1000 / 19]);
  });

  it('spans an error bar between the terms of a blend', async () => {
    const spec = {
      variables: { group: ['a', 'b'], low: [1, 4], high: [3, 9] },
      more: [tag('expressionVariable', { id: 'limits', expression: 'high + low' })],
      graph: [element('interval', { x: 'group', y: 'limits', style: 'whisker' }, [summary('range')])],
    };
    expect(await plotted(spec)).to.deep.equal([
      ['a', 1, 3],
      ['b', 4, 9],
    ]);
  });

  it('gives the hinges of a box, and its outliers with their labels', async () => {
    const spec = {
      variables: { value: [1, 2, 3, 4, 5, 6, 14, 30, 2], name: [...'abcdefghi'] },
      coordinates: [dimension()],
      graph: [element('schema', { x: 'value' }, [tag('tukeyStatistic'), tag('labeling', { variable: 'name' })])],
    };
    expect(await plotted(spec, 'boxes')).to.deep.equal([[9, 1, 2, 4, 6, 6]]);
    expect(await plotted(spec, 'outliers')).to.deep.equal([
      [14, 'outlier', 'g'],
      [30, 'extreme', 'h'],
    ]);
  });

  it('fits a line to each group', async () => {
    const { kind, plotted: frames } = await summarize(HARVEST_CHART);
    expect(kind).to.equal('scatter plot');
    expect(frames[1].columns).to.deep.equal(['Soil', 'b0', 'b1', 'R squared']);
    // A least-squares line passes through the means of its own group.
    expect(frames[1].rows.map(([name]) => name)).to.deep.equal(['Sand', 'Clay', 'Loam']);
    for (const [name, intercept, slope] of frames[1].rows) {
      const cases = frames[0].rows.filter((row) => row[0] === name);
      const mean = (column) => cases.reduce((sum, row) => sum + row[column], 0) / cases.length;
      expect(intercept + slope * mean(1)).to.be.closeTo(mean(2), 1e-9);
    }
  });

  it('leaves out removed categories before it takes percentages', async () => {
    const spec = bars([summary('percent')], {
      coordinates: [dimension({ domain: 'kept' }), dimension()],
      more: [tag('categoricalDomain', { id: 'kept' }, [tag('categories', { remove: true }, ['1.00'])])],
    });
    expect(await plotted(spec)).to.deep.equal([['Rye', 100]]);
  });
});
