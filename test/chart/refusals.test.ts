import { expect } from 'chai';
import { spv } from '../../fixtures/build.js';
import { axis, chart, dimension, element, HARVEST_CHART } from '../../fixtures/chart.js';
import { tag } from '../../fixtures/xml.js';
import { readSpv, render } from '../../lib/index.js';
import { DEFAULT_LIMITS } from '../../lib/model/limits.js';
import { draw, failure, summarize } from './helpers.js';

const XY = { x: 'x', y: 'y' };
const dots = element('point', XY);
const spec = (graph, more = {}) => ({ title: 'Trial', variables: { x: [1, 2, 3], y: [-2, 4, 5] }, graph, ...more });
const withPart = (type, name, attributes = {}) => spec([dots, element(type, XY, [tag(name, attributes)])]);
const withY = (...content) => spec([dots], { coordinates: [dimension(), dimension({}, content)] });

describe('a chart that is not understood', () => {
  for (const [named, given] of [
    ['contour', spec([dots, element('contour', XY)])],
    ['regionGuide', spec([dots, tag('regionGuide')])],
    ['densityStatistic', withPart('line', 'densityStatistic')],
    ['method="kurtosis"', withPart('line', 'summaryStatistic', { method: 'kurtosis' })],
    ['method="kernel"', withPart('line', 'smoothStatistic', { method: 'kernel' })],
    ['intercept="false"', withPart('line', 'smoothStatistic', { method: 'linear', intercept: false })],
    ['distribution="gamma"', withPart('line', 'distributionStatistic', { distribution: 'gamma' })],
    ['gridType="hex"', withPart('point', 'binStatistic', { gridType: 'hex' })],
    ['tukeyStatistic', withPart('line', 'tukeyStatistic')],
    ['changes along it', withPart('line', 'size', { variable: 'y' })],
    ['positionModifier="swarm"', spec([element('point', { ...XY, positionModifier: 'swarm' })])],
    ['mercatorTransform', spec([dots], { coordinates: [dimension(), dimension(), tag('mercatorTransform')] })],
    ['polarTransform', spec([dots], { coordinates: [dimension(), dimension(), tag('polarTransform')] })],
    ['method="probit"', withY(tag('scale', { method: 'probit' }))],
    ['not positive', withY(tag('scale', { method: 'log' }))],
    ['functionGuide', spec([dots, tag('functionGuide', { value: 'process.exit(1)' })])],
    [
      'expression="x*y"',
      spec([element('point', { x: 'x', y: 'xy' })], {
        more: [tag('expressionVariable', { id: 'xy', expression: 'x*y' })],
      }),
    ],
    ['variable="absent"', spec([element('point', { x: 'x', y: 'absent' })])],
    ['no cases', spec([dots], { variables: { x: [1], y: [null] } })],
    ['no cases', spec([])],
  ]) {
    it(`is refused for ${named}`, async () => {
      const { code, message } = await failure(given);
      expect(code).to.equal('unsupported');
      expect(message).to.include(named);
    });
  }

  it('still has its title and data', async () => {
    const { title, kind, data, plotted } = await summarize(withPart('line', 'densityStatistic'));
    expect([title, kind, plotted, data[0].rows[0]]).to.deep.equal(['Trial', 'chart', [], [1, -2]]);
  });

  it('becomes a table with a warning, beside a chart that is drawn', async () => {
    const output = await readSpv(spv([chart(withPart('line', 'densityStatistic'), 'a'), chart(HARVEST_CHART, 'b')]));
    const { files, problems } = await render(output, 'out.html');
    const html = new TextDecoder().decode(files[0].bytes);
    expect(html.match(/role="img"/g)).to.have.length(1);
    expect(html).to.include('<table');
    expect(problems.map(({ message }) => message).join()).to.include('densityStatistic');
  });

  it('is drawn if only its decoration is unknown', async () => {
    const more = [tag('popup'), tag('style', { id: 'odd', shadow: '2px', color: 'no colour', symbol: 'teapot' })];
    expect((await draw(spec([element('point', { ...XY, style: 'odd' })], { more }))).dots).to.have.length(3);
  });
});

describe('a chart that asks for too much', () => {
  const circular = [tag('expressionVariable', { id: 'loop', expression: 'x+loop' })];
  for (const [what, given] of [
    ['ticks', withY(axis('', {}, { delta: 1e-9 }))],
    ['bins', withPart('interval', 'binStatistic', { binCount: 1e9 })],
    ['levels in a formula', spec([dots, tag('functionGuide', { value: `${'('.repeat(500)}x${')'.repeat(500)}` })])],
    ['levels of variables', spec([element('point', { x: 'loop' })], { more: circular })],
  ]) {
    it(`meets the limit on ${what}`, async () => {
      const { code, message } = await failure(given);
      expect(code).to.equal('limit');
      expect(message).to.include(what);
    });
  }

  it('meets the limit on panels', async () => {
    const values = Array.from({ length: 30 }, (_, i) => i);
    const graph = [
      tag('faceting', {}, [tag('variableReference', { ref: 'x' }), tag('variableReference', { ref: 'y' })]),
      dots,
    ];
    const { message } = await failure(
      { variables: { x: values, y: values }, graph },
      { ...DEFAULT_LIMITS, divisions: 100 },
    );
    expect(message).to.include('panels');
  });
});
