import { expect } from 'chai';
import { evaluate } from '../../../lib/chart/traces.js';
import { DEFAULT_LIMITS } from '../../../lib/model/limits.js';
import { parseFormula } from '../../../lib/read/chart/formula.js';

describe('formulas', () => {
  for (const [text, expected] of Object.entries({
    '1 + 2 * x': 7,
    '10 - x - 2': 5,
    '12 / x / 2': 2,
    '-x^2': -9,
    '2 ** x ** 2': 512,
    '(1 + x) * -2': -8,
    '1.5E2-2.5E-1*x++2*x*x': 167.25,
    '2 * EXP( 0 * x )': 2,
    'pow(x, 2) + sqrt(4)': 11,
    'ln(exp(x))': 3,
  })) {
    it(`evaluates ${text} at 3`, () =>
      expect(evaluate(parseFormula(text, DEFAULT_LIMITS), 3)).to.be.closeTo(expected, 1e-12));
  }

  for (const text of ['', 'x +', '(x', 'x)', 'y', '2 x', 'exp x', 'exp 2', 'pow(x)', 'constructor(x)', 'x; throw 1']) {
    it(`refuses "${text}"`, () => expect(parseFormula(text, DEFAULT_LIMITS)).to.equal(undefined));
  }
});
