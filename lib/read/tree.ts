// A decision tree: a PMML member with SPSS's extensions, and a member of display settings.
import type { Archive } from '../model/document.js';
import { checkLimit, type Limits } from '../model/limits.js';
import { SpvError, within } from '../model/problem.js';
import type { Split, Tree, TreeNode } from '../model/tree.js';
import { findTarget, memberName, parseMember, parseNumber, readFields, valueKey, type Field } from './pmml.js';
import { readCondition, type Predictors } from './tree-condition.js';
import { readDisplay, readPrecisions } from './tree-display.js';
import { child, children, descendants, type XmlElement } from './xml.js';

/** Besides a line for each category. */
const LINES_OF_A_NODE = 6;

interface Target {
  readonly field: Field;
  /** The index of each value of a categorical target. Absent for a scale target. */
  readonly indexes?: ReadonlyMap<string, number>;
}

function labelOf(field: Field, key: string): string {
  return field.values.get(key)?.label ?? key;
}

/** The categories in the order that the nodes list them. The dictionary may have more, which the analysis left out. */
function readCategories(root: XmlElement, field: Field): Map<string, number> {
  const indexes = new Map<string, number>();
  for (const { name, attributes } of descendants(root)) {
    const key = name === 'ScoreDistribution' ? valueKey(attributes.value ?? '', field.numeric) : undefined;
    if (key !== undefined && !indexes.has(key)) indexes.set(key, indexes.size);
  }
  return indexes;
}

/** The attributes of one of the elements in a node's `X-Node` extension. */
function extension(node: XmlElement, name: string): XmlElement['attributes'] {
  const elements = children(node, 'Extension').map((one) => child(child(one, 'X-Node'), name));
  return elements.find(Boolean)?.attributes ?? {};
}

function readSplit(node: XmlElement, variable: string): Split {
  const { adjPValue, chiSquare, fStats, df, df1 = df, df2, improvement } = extension(node, 'X-NodeStats');
  return {
    variable,
    pValue: parseNumber(adjPValue),
    chiSquare: parseNumber(chiSquare),
    f: parseNumber(fStats),
    df1: parseNumber(df1),
    df2: parseNumber(df2),
    improvement: parseNumber(improvement),
  };
}

function readDistribution(node: XmlElement, { field, indexes }: Target): number[] {
  const counts = new Array<number>(indexes?.size ?? 0).fill(0);
  children(node, 'ScoreDistribution').forEach(({ attributes: { value = '', recordCount } }, i) => {
    const count = parseNumber(recordCount);
    if (count === undefined || count < 0) throw new SpvError('damaged', `a node has the count "${recordCount ?? ''}"`);
    counts[indexes?.get(valueKey(value, field.numeric)) ?? i] = count;
  });
  return counts;
}

function readNode(element: XmlElement, condition: string, target: Target, predictors: Predictors): TreeNode {
  const { id = '', recordCount, score } = element.attributes;
  const { mean, stdDev } = extension(element, 'X-RegInfo');
  const branches = children(element, 'Node').map((node) => ({ node, ...readCondition(node, predictors) }));
  const variables = new Set(branches.flatMap((branch) => branch.variables));
  // Where the branches do not all test one variable, each must name its own.
  const variable = variables.size === 1 ? predictors.field([...variables][0]).label : '';
  const category = score === undefined ? undefined : labelOf(target.field, valueKey(score, target.field.numeric));
  return {
    id,
    condition,
    count: parseNumber(recordCount),
    predicted: target.indexes ? category : parseNumber(score),
    mean: parseNumber(mean),
    standardDeviation: parseNumber(stdDev),
    distribution: readDistribution(element, target),
    split: branches.length > 0 ? readSplit(element, variable) : undefined,
    children: branches.map(({ node, values, formula }) =>
      readNode(node, variables.size === 1 ? values : formula, target, predictors),
    ),
  };
}

function readPmml(pmml: XmlElement, settings: XmlElement | undefined, limits: Limits): Tree {
  const model = child(pmml, 'TreeModel');
  const root = child(model, 'Node');
  if (!model || !root) throw new SpvError('damaged', 'there is no TreeModel with a Node', { path: pmml.name });
  const fields = readFields(pmml);
  const field = fields(findTarget(model));
  const indexes = model.attributes.functionName === 'regression' ? undefined : readCategories(root, field);
  const nodeCount = descendants(root).filter(({ name }) => name === 'Node').length;
  checkLimit(
    limits,
    'gridCells',
    nodeCount * ((indexes?.size ?? 0) + LINES_OF_A_NODE),
    'lines in the nodes of the tree',
  );
  return {
    title: field.label,
    method: model.attributes.algorithmName ?? '',
    categories: Array.from(indexes?.keys() ?? [], (key) => labelOf(field, key)),
    root: readNode(root, '', { field, indexes }, { field: fields, precisions: readPrecisions(settings) }),
    display: readDisplay(settings),
  };
}

/** `element` is the structure's `tree`. */
export function readTree(element: XmlElement, archive: Archive, limits: Limits): Tree {
  const [member, settingsMember] = [memberName(element, 'path'), memberName(element, 'dataPath')];
  if (!member) throw new SpvError('damaged', 'the tree does not name the member that holds it');
  const pmml = parseMember(archive, member, limits);
  const settings = settingsMember ? parseMember(archive, settingsMember, limits) : undefined;
  return within({ member }, () => readPmml(pmml, settings, limits));
}
