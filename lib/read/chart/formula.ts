// The formulas of function guides, such as `2.1 * exp( 0.3 * x )`. They are parsed, never run as code.
import type { Formula } from '../../model/chart-graph.js';
import { checkLimit, type Limits } from '../../model/limits.js';

type Operation = (a: number, b: number) => number;

const SUMS = new Map<string, Operation>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
]);
const PRODUCTS = new Map<string, Operation>([
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
]);
// prettier-ignore
const FUNCTIONS = new Map<string, Operation>([
  ['exp', Math.exp], ['ln', Math.log], ['log', Math.log], ['lg10', Math.log10], ['log10', Math.log10],
  ['sqrt', Math.sqrt], ['abs', Math.abs], ['sin', Math.sin], ['cos', Math.cos], ['tan', Math.tan], ['pow', Math.pow],
]);

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z]\w*|\*\*|\S/g;

class FormulaParser {
  #next = 0;
  #failed = false;

  constructor(
    private readonly tokens: readonly string[],
    private readonly limits: Limits,
  ) {}

  parse(): Formula | undefined {
    const formula = this.#sum(1);
    return this.#failed || this.#next !== this.tokens.length ? undefined : formula;
  }

  #take(token: string): boolean {
    const found = this.tokens[this.#next] === token;
    if (found) this.#next++;
    return found;
  }

  #expect(token: string): void {
    if (!this.#take(token)) this.#failed = true;
  }

  #sum(depth: number): Formula {
    return this.#chain(SUMS, depth, (inner) => this.#chain(PRODUCTS, inner, (last) => this.#factor(last)));
  }

  /** Each further operand makes the tree one level deeper. */
  #chain(operators: ReadonlyMap<string, Operation>, depth: number, operand: (depth: number) => Formula): Formula {
    let left = operand(depth);
    for (let apply; (apply = operators.get(this.tokens[this.#next] ?? ''));) {
      this.#next++;
      left = { apply, operands: [left, operand(++depth)] };
    }
    return left;
  }

  #factor(depth: number): Formula {
    checkLimit(this.limits, 'nesting', depth, 'levels in a formula');
    if (this.#take('+')) return this.#factor(depth + 1);
    if (this.#take('-')) return { apply: (a) => -a, operands: [this.#factor(depth + 1)] };
    const base = this.#atom(depth + 1);
    return this.#take('^') || this.#take('**') ? { apply: Math.pow, operands: [base, this.#factor(depth + 1)] } : base;
  }

  #atom(depth: number): Formula {
    if (this.#take('x')) return 'x';
    const apply = FUNCTIONS.get(this.tokens[this.#next] ?? '');
    if (apply) this.#next++;
    if (this.#take('(')) {
      const operands = [this.#sum(depth)];
      if (apply === Math.pow) {
        this.#expect(',');
        operands.push(this.#sum(depth));
      }
      this.#expect(')');
      return apply ? { apply, operands } : operands[0]!;
    }
    const value = Number(this.tokens[this.#next++]);
    if (apply || Number.isNaN(value)) this.#failed = true;
    return value;
  }
}

/** Returns `undefined` for anything but arithmetic on `x` with the known functions. */
export function parseFormula(text: string, limits: Limits): Formula | undefined {
  // It is worked out at every point of its curve.
  checkLimit(limits, 'divisions', text.length, 'characters in a formula');
  return new FormulaParser(text.toLowerCase().match(TOKEN) ?? [], limits).parse();
}
