import { expect } from 'chai';
import fc from 'fast-check';
import { boxSummary } from '../../../lib/chart/statistics/hinges.js';
import { observations } from '../helpers.js';

function fiveNumbers(values, weights = []) {
  const { whiskers, hinges, median } = boxSummary(observations(values, weights));
  return [whiskers[0], hinges[0], median, hinges[1], whiskers[1]];
}

describe("Tukey's hinges", () => {
  for (const [values, expected] of [
    [[4], [4, 4, 4, 4, 4]],
    [
      [1, 3],
      [1, 1, 2, 3, 3],
    ],
    [
      [1, 2, 3],
      [1, 1.5, 2, 2.5, 3],
    ],
    [
      [4, 1, 3, 2],
      [1, 1.5, 2.5, 3.5, 4],
    ],
    [
      [1, 2, 3, 4, 5],
      [1, 2, 3, 4, 5],
    ],
    [
      [1, 2, 3, 4, 5, 6],
      [1, 2, 3.5, 5, 6],
    ],
    [
      [1, 2, 3, 4, 5, 6, 7],
      [1, 2.5, 4, 5.5, 7],
    ],
  ]) {
    it(`summarizes ${values.join(', ')}`, () => expect(fiveNumbers(values)).to.deep.equal(expected));
  }

  it('tells outliers from extremes, and leaves a value on a fence inside it', () => {
    const box = boxSummary(observations([-2.5, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3.5, 3.6, 5]));
    expect(box.hinges).to.deep.equal([1, 2]);
    expect(box.whiskers).to.deep.equal([1, 3.5]);
    expect(box.outliers.map(({ value }) => value)).to.deep.equal([3.6, 5]);
    expect(box.extremes.map(({ value }) => value)).to.deep.equal([-2.5]);
  });

  it('takes a whole weight for that many cases', () => {
    const pairs = fc.array(fc.tuple(fc.integer({ min: 0, max: 50 }), fc.integer({ min: 1, max: 4 })), { minLength: 1 });
    fc.assert(
      fc.property(pairs, (cases) => {
        const repeated = cases.flatMap(([value, weight]) => Array(weight).fill(value));
        expect(
          fiveNumbers(
            cases.map(([value]) => value),
            cases.map(([, weight]) => weight),
          ),
        ).to.deep.equal(fiveNumbers(repeated));
      }),
    );
  });

  it('is not changed by equal weights under 1', () => {
    expect(fiveNumbers([1, 2, 3, 4], [0.5, 0.5, 0.5, 0.5])).to.deep.equal([1, 1.5, 2.5, 3.5, 4]);
  });
});
