import { expect } from 'chai';
import { criticalT } from '../../../lib/chart/statistics/distributions.js';
import { loess } from '../../../lib/chart/statistics/loess.js';
import { fitPolynomial } from '../../../lib/chart/statistics/polynomial.js';
import { expectClose } from '../helpers.js';

const points = (xs, ys, weights = []) => xs.map((x, i) => ({ x, y: ys[i], weight: weights[i] ?? 1 }));

describe('fits', () => {
  // Sxx = 10, Sxy = 6, Syy = 6, so the residual sum of squares is 2.4 on 3 degrees of freedom.
  const five = points([1, 2, 3, 4, 5], [2, 4, 5, 4, 5]);

  it('fits a line', () => {
    const fit = fitPolynomial(five, 1);
    expectClose([...fit.coefficients, fit.rSquared], [2.2, 0.6, 0.6]);
  });

  it('gives the limits for the mean and for individuals', () => {
    const fit = fitPolynomial(five, 1);
    const spread = 3.182446 * Math.sqrt(0.8);
    expectClose([3, 5].map(fit.margin(0.95, false)), [spread * Math.sqrt(0.2), spread * Math.sqrt(0.6)], 1e-5);
    expectClose([3].map(fit.margin(0.95, true)), [spread * Math.sqrt(1.2)], 1e-5);
  });

  it('recovers a cubic', () => {
    const xs = [-2, -1, 0, 1, 2, 4];
    expectClose(
      fitPolynomial(
        points(
          xs,
          xs.map((x) => 1 - 2 * x + 0.5 * x ** 3),
        ),
        3,
      ).coefficients,
      [1, -2, 0, 0.5],
    );
  });

  it('stays accurate over dates', () => {
    const xs = [0, 1, 2, 3, 4].map((day) => 1.38e10 + day * 86_400);
    expectClose(xs.map(fitPolynomial(points(xs, [4, 1, 0, 1, 4]), 2).at), [4, 1, 0, 1, 4]);
  });

  it('takes a weight for that many cases', () => {
    const weighted = fitPolynomial(points([1, 2, 3], [1, 5, 4], [2, 1, 1]), 1);
    expectClose(weighted.coefficients, fitPolynomial(points([1, 1, 2, 3], [1, 1, 5, 4]), 1).coefficients);
  });

  it('has no line through a single x', () => {
    expect(fitPolynomial(points([2, 2], [1, 3]), 1)).to.equal(undefined);
  });

  it("agrees with printed tables of Student's t", () => {
    expectClose(
      [1, 2, 10, 30, 1e6].map((freedom) => criticalT(0.95, freedom)),
      [12.7062, 4.3027, 2.2281, 2.0423, 1.96],
      1e-4,
    );
    expect(criticalT(0.99, 5)).to.be.closeTo(4.0321, 1e-4);
  });

  it('smooths with the line through the nearest points', () => {
    // At 2 these are (1, 2), (2, 4) and (3, 5); at 5 they are (3, 5), (4, 4) and (5, 5).
    expectClose([2, 5].map(loess(five, 'uniform', 0.6)), [11 / 3, 14 / 3]);
    // From 3, the weights are 0, 3/4, 1, 3/4 and 0.
    expectClose([3].map(loess(five, 'epanechnikov', 1)), [4.4], 1e-4);
  });
});
