import { expect } from 'chai';
import {
  CLASSIFICATION_TREE,
  compound,
  predicate,
  range,
  REGRESSION_TREE,
  tree,
  type TreeSpec,
} from '../../fixtures/tree.js';
import { DEFAULT_LIMITS } from '../../lib/model/limits.js';
import { walkTree } from '../../lib/model/tree.js';
import { readTree } from '../../lib/read/tree.js';
import { expectProblem, readContent } from './content.js';

const read = (spec: TreeSpec) => readContent(readTree, tree(spec));

/** The tree's root, with one child for each predicate. */
function splitBy(...predicates: string[]) {
  const children = predicates.map((when) => ({ when, counts: [1, 1, 1] }));
  return read({ ...CLASSIFICATION_TREE, root: { counts: [3, 3, 3], children } }).root;
}

describe('readTree', () => {
  it('reads a classification tree with its labels', () => {
    const { title, method, categories, root } = read(CLASSIFICATION_TREE);
    expect([title, method, categories]).to.deep.equal(['Seedling outcome', 'CHAID', ['Died', 'Stunted', 'Thrived']]);
    expect(root).to.deep.include({ count: 200, predicted: 'Thrived', distribution: [60, 50, 90] });
    expect(root.split).to.include({ variable: 'Water (litres a week)', pValue: 2.5e-9, chiSquare: 88.1234, df1: 4 });
    const conditions = Array.from(walkTree(root), ({ node }) => node.condition);
    expect(conditions).to.deep.equal(['', '<= 1.5', '(1.5, 4.0]', 'Clay; Sand', 'Loam; <missing>', '> 4.0']);
  });

  it('reads a regression tree, whose distribution is a histogram', () => {
    const { categories, root } = read(REGRESSION_TREE);
    expect(categories).to.deep.equal([]);
    expect(root.split).to.include({ variable: 'site', improvement: 23.4375 });
    expect(root.children[1]).to.deep.include({
      condition: 'valley',
      mean: 37.5,
      standardDeviation: 7.125,
      distribution: [0, 10, 5],
    });
  });

  it("keeps the training sample's prediction in a test sample", () => {
    expect(read({ ...REGRESSION_TREE, root: { counts: [4], mean: 12, score: 15 } }).root).to.include({
      mean: 12,
      predicted: 15,
    });
  });

  it('matches counts to categories by value, however a node orders and spells them', () => {
    const content = tree(CLASSIFICATION_TREE);
    const name = 'tree_Tree_Diagram.xml';
    const xml = String(content.members[name])
      .replace('value="1" recordCount="40"', 'value="2.0" recordCount="40"')
      .replace('value="2" recordCount="10"', 'value="1" recordCount="10"');
    const { root } = readContent(readTree, { ...content, members: { ...content.members, [name]: xml } });
    expect(root.children[0]!.distribution).to.deep.equal([10, 40, 0]);
  });

  const conditions: [string, string][] = [
    [compound('surrogate', range('water', 2), predicate('soil', 'equal', 1), '<True/>'), '> 2.0'],
    [compound('surrogate', range('water', 2), predicate('water', 'isMissing')), '> 2.0; <missing>'],
    [compound('and', predicate('water', 'lessThan', 3), predicate('water', 'greaterOrEqual', 0.25)), '[0.3, 3.0)'],
    [predicate('soil', 'lessOrEqual', 2), '<= Loam'],
    [predicate('soil', 'notEqual', 7), '<> 7'],
    ['<SimpleSetPredicate field="soil" booleanOperator="isIn"><Array>3 "1"</Array></SimpleSetPredicate>', 'Sand; Clay'],
    ['<SimpleSetPredicate field="soil" booleanOperator="isNotIn"><Array>3</Array></SimpleSetPredicate>', 'not in Sand'],
  ];
  for (const [when, text] of conditions) {
    it(`words the condition ${text}`, () => expect(splitBy(when).children[0]!.condition).to.equal(text));
  }

  it('names the variables on the branches of a split that has several', () => {
    const root = splitBy(range('water', 2), predicate('soil', 'equal', 1));
    expect(root.split?.variable).to.equal('');
    expect(root.children.map(({ condition }) => condition)).to.deep.equal([
      'Water (litres a week) > 2.0',
      'Soil = Clay',
    ]);
  });

  it('reads the display settings', () => {
    const display =
      '<treeOrientation orientation="left-right"/><nodeContents contents="chart"/><branchStatistics show="false"/>' +
      '<fontData family="Serif"/><colorData bkndFill="#00FFFFFF" nodeFill="#FFFFFFCC" stroke="#FF000080">' +
      '<chartColors><colorItem value="#102030"/><colorItem value="url(x)"/></chartColors></colorData>';
    const settings = read({ ...REGRESSION_TREE, display }).display;
    expect(settings).to.include({
      orientation: 'left-right',
      showTables: false,
      showCharts: true,
      showStatistics: false,
    });
    expect(settings).to.deep.include({
      background: 'transparent',
      nodeBackground: '#ffffcc',
      color: '#000080',
      palette: ['#102030'],
    });
    expect(settings.font.family).to.equal('Serif');
  });

  it('refuses what it cannot show truly', () => {
    expectProblem(() => splitBy(predicate('water', 'near', 1)), 'unsupported', /Tree_Diagram\.xml.*"near"/);
    expectProblem(() => splitBy(''), 'damaged', /no condition/);
    expectProblem(() => read({ ...REGRESSION_TREE, root: { counts: [NaN] } }), 'damaged', /count "NaN"/);
    const target = { name: 'y', label: 'x'.repeat(5000) };
    expectProblem(() => read({ ...REGRESSION_TREE, target }), 'damaged', /label has 5000/);
    const empty = { label: '', element: '<tree><path>p</path></tree>', members: { p: '<PMML/>' } };
    expectProblem(() => readContent(readTree, empty), 'damaged', /no TreeModel/);
    expectProblem(
      () => readContent(readTree, tree(REGRESSION_TREE), { ...DEFAULT_LIMITS, gridCells: 10 }),
      'limit',
      /tree/,
    );
  });
});
