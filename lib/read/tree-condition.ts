// The PMML predicate of a tree's node, in the words that SPSS puts on the branch.
import { formatNumber } from '../format/number.js';
import { SpvError } from '../model/problem.js';
import { DEFAULT_SETTINGS } from '../model/value.js';
import { parseNumber, readArray, valueKey, type Field } from './pmml.js';
import { child, descendants, type XmlElement } from './xml.js';

export interface Predictors {
  field(name: string | undefined): Field;
  /** The decimals to show, by the variable's name. */
  readonly precisions: ReadonlyMap<string | undefined, number>;
}

export interface Condition {
  /** The names of the variables that it tests. */
  readonly variables: readonly string[];
  /** Without the variable: `(1.0, 2.0]`. */
  readonly values: string;
  /** With every variable: `age > 1.0 and age <= 2.0`. */
  readonly formula: string;
}

const MISSING = '<missing>';
const PREDICATES = new Set(['SimplePredicate', 'SimpleSetPredicate', 'CompoundPredicate', 'True', 'False']);
const SETTINGS = { ...DEFAULT_SETTINGS, leadingZero: true };

// prettier-ignore
const SIGNS = new Map([
  ['equal', '='], ['notEqual', '<>'], ['lessThan', '<'], ['lessOrEqual', '<='], ['greaterThan', '>'],
  ['greaterOrEqual', '>='], ['isMissing', 'is missing'], ['isNotMissing', 'is not missing'], ['isIn', 'in'],
  ['isNotIn', 'not in'],
]);

const operatorOf = ({ attributes }: XmlElement): string => attributes.operator ?? attributes.booleanOperator ?? '';
const operandsOf = ({ children }: XmlElement): XmlElement[] => children.filter(({ name }) => PREDICATES.has(name));

/** The operands that matter. SPSS pads an `and` with `True` and an `or` with `False`. */
function termsOf(predicate: XmlElement): XmlElement[] {
  const padding = operatorOf(predicate) === 'and' ? 'True' : 'False';
  return operandsOf(predicate).filter(({ name }) => name !== padding);
}

/** The first operand of a `surrogate` is the split. The others place the cases that lack its variable. */
function primary(predicate: XmlElement): XmlElement {
  if (predicate.name !== 'CompoundPredicate') return predicate;
  const terms = operatorOf(predicate) === 'surrogate' ? operandsOf(predicate).slice(0, 1) : termsOf(predicate);
  return terms.length === 1 ? primary(terms[0]!) : predicate;
}

function showValue(value: string, name: string | undefined, predictors: Predictors): string {
  const { numeric, level, values } = predictors.field(name);
  const label = level === 'continuous' ? undefined : values.get(valueKey(value, numeric))?.label;
  const [number, decimals] = [numeric ? parseNumber(value) : undefined, predictors.precisions.get(name)];
  if (label !== undefined || number === undefined) return label ?? (value.trim() || '<blank>');
  return decimals === undefined ? String(number) : formatNumber(number, { type: 'F', width: 40, decimals }, SETTINGS);
}

/** The value or the set of values that a simple predicate compares with. */
function showOperand(predicate: XmlElement, predictors: Predictors): string {
  const { field, value } = predicate.attributes;
  const values = value === undefined ? readArray(child(predicate, 'Array')) : [value];
  return values.map((one) => showValue(one, field, predictors)).join('; ');
}

function showFormula(given: XmlElement, predictors: Predictors, named: boolean): string {
  const predicate = primary(given);
  const operator = operatorOf(predicate);
  if (predicate.name === 'True' || predicate.name === 'False') return predicate.name === 'True' ? '<other>' : '<none>';
  if (predicate.name === 'CompoundPredicate') {
    const terms = termsOf(predicate).map((term) => {
      const text = showFormula(term, predictors, named);
      return primary(term).name === 'CompoundPredicate' ? `(${text})` : text;
    });
    return terms.join(` ${operator} `);
  }
  const sign = SIGNS.get(operator);
  if (!sign) throw new SpvError('unsupported', `a split has the unknown operator "${operator}"`);
  const variable = named ? predictors.field(predicate.attributes.field).label : '';
  return [variable, sign, showOperand(predicate, predictors)].filter(Boolean).join(' ');
}

function showInterval(terms: readonly XmlElement[], predictors: Predictors): string | undefined {
  const [low, high] = ['greater', 'less'].map((side) => terms.find((term) => operatorOf(term).startsWith(side)));
  if (terms.length !== 2 || !low || !high) return undefined;
  const [open, close] = [operatorOf(low) === 'greaterThan' ? '(' : '[', operatorOf(high) === 'lessThan' ? ')' : ']'];
  return `${open}${showOperand(low, predictors)}, ${showOperand(high, predictors)}${close}`;
}

function showValues(given: XmlElement, predictors: Predictors): string {
  const predicate = primary(given);
  const terms = termsOf(predicate);
  switch (operatorOf(predicate)) {
    case 'equal':
    case 'isIn':
      return showOperand(predicate, predictors);
    case 'isMissing':
      return MISSING;
    case 'or':
      return terms.map((term) => showValues(term, predictors)).join('; ');
    case 'and':
      return showInterval(terms.map(primary), predictors) ?? showFormula(predicate, predictors, false);
    default:
      return showFormula(predicate, predictors, false);
  }
}

export function readCondition(node: XmlElement, predictors: Predictors): Condition {
  const [given] = operandsOf(node);
  if (!given) throw new SpvError('damaged', `node ${node.attributes.id ?? ''} has no condition`);
  const predicate = primary(given);
  const variables = [...new Set(descendants(predicate).flatMap(({ attributes }) => attributes.field ?? []))];
  // A branch that has the missing values as a category of their own may say so in place of a surrogate.
  const takesMissing =
    operatorOf(given) === 'surrogate' &&
    operandsOf(given)
      .slice(1)
      .map(primary)
      .some((one) => operatorOf(one) === 'isMissing' && variables.includes(one.attributes.field ?? ''));
  const suffix = takesMissing ? `; ${MISSING}` : '';
  return {
    variables,
    values: showValues(predicate, predictors) + suffix,
    formula: showFormula(predicate, predictors, true) + suffix,
  };
}
