import { expect } from 'chai';
import fc from 'fast-check';
import { multiplesWithin, niceRange, tickStep } from '../../lib/chart/ticks.js';
import { DEFAULT_LIMITS } from '../../lib/model/limits.js';

describe('the ends and ticks of an axis', () => {
  for (const [data, range, step] of [
    [[0, 5], [0, 5], 1],
    [[0, 7], [0, 7], 2],
    [[0, 9], [0, 10], 2],
    [[0, 131], [0, 140], 25],
    [[0, 2050], [0, 2500], 500],
    [[-2.1, 1.9], [-3, 2], 1],
    [[-0.58, 1.75], [-1, 2], 0.5],
    [[8, 21], [8, 22], 2.5],
    [[-42_000, 2_057_000], [-300_000, 2_100_000], 500_000],
  ]) {
    it(`makes ${data.join(' to ')} run from ${range.join(' to ')} by ${step}`, () => {
      expect(niceRange(data)).to.deep.equal(range);
      expect(tickStep(range)).to.equal(step);
    });
  }

  it('widens a step that the format cannot write', () => {
    expect(tickStep([8, 22], 0)).to.equal(3);
  });

  it('gives multiples without the error of floating point', () => {
    expect(multiplesWithin([-0.2, 0.3], 0.1, 0, DEFAULT_LIMITS)).to.deep.equal([-0.2, -0.1, 0, 0.1, 0.2, 0.3]);
    expect(multiplesWithin([0, 10], 4, 1, DEFAULT_LIMITS)).to.deep.equal([1, 5, 9]);
  });

  it('always covers the data, with two to seven ticks', () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(number(-1e6, 1e6), number(1e-3, 1e6), (min, span) => {
        const range = niceRange([min, min + span]);
        expect(range[0]).to.be.at.most(min + span * 1e-6);
        expect(range[1]).to.be.at.least(min + span - span * 1e-6);
        expect(multiplesWithin(range, tickStep(range), 0, DEFAULT_LIMITS).length).to.be.within(2, 7);
      }),
    );
  });
});
