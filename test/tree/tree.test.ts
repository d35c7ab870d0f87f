import { expect } from 'chai';
import { CLASSIFICATION_TREE, fullTree, REGRESSION_TREE, tree, type TreeSpec } from '../../fixtures/tree.js';
import { readTree } from '../../lib/read/tree.js';
import type { Box, Scene, Shape, TextMeasurer } from '../../lib/scene/scene.js';
import { drawTree, treeFrame, treeOutline } from '../../lib/tree/index.js';
import { readContent } from '../read/content.js';

const measurer: TextMeasurer = { width: (text, { size }) => text.length * size * 0.55 };
const read = (spec: TreeSpec) => readContent(readTree, tree(spec));
const draw = (spec: TreeSpec) => drawTree(read(spec), measurer);

interface Mark extends Box {
  text?: string;
  fill?: string;
}

/** The texts and rectangles, where they end up. A text is as high as its font. */
function marksOf(shapes: readonly Shape[], left = 0, top = 0, scale = 1): Mark[] {
  const box = (x: number, y: number, width: number, height: number) => ({
    x: left + x * scale,
    y: top + y * scale,
    width: width * scale,
    height: height * scale,
  });
  return shapes.flatMap((shape): Mark[] => {
    if (shape.type === 'group') {
      const { x, y } = box(shape.x ?? 0, shape.y ?? 0, 0, 0);
      return marksOf(shape.shapes, x, y, scale * (shape.scale ?? 1));
    }
    if (shape.type === 'rectangle') return [{ ...box(shape.x, shape.y, shape.width, shape.height), fill: shape.fill }];
    if (shape.type !== 'text') return [];
    const width = measurer.width(shape.text, shape.font);
    const x = shape.x - width * { start: 0, middle: 0.5, end: 1 }[shape.anchor ?? 'start'];
    return [{ ...box(x, shape.y - 0.8 * shape.font.size, width, shape.font.size), text: shape.text }];
  });
}

const textsOf = (scene: Scene) => marksOf(scene.shapes).filter(({ text }) => text !== undefined);
const wordsOf = (scene: Scene) => textsOf(scene).map(({ text }) => text);
const find = (scene: Scene, text: string) => textsOf(scene).find((mark) => mark.text === text)!;

function expectTidy(scene: Scene) {
  const texts = textsOf(scene);
  const overlap = (a: Box, b: Box) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(
    texts.filter((a) => texts.some((b) => a !== b && overlap(a, b))),
    'overlapping',
  ).to.deep.equal([]);
  const inside = ({ x, y, width, height }: Box) =>
    x >= 0 && y >= 0 && x + width <= scene.width && y + height <= scene.height;
  expect(
    marksOf(scene.shapes).filter((mark) => !inside(mark)),
    'outside',
  ).to.deep.equal([]);
}

describe('drawTree', () => {
  it('draws the statistics of a regression tree with the decimals of SPSS', () => {
    expect(wordsOf(draw(REGRESSION_TREE).scene).slice(0, 14).join(' ')).to.equal(
      'height Node 0 Mean 31.250 Std. Dev. 8.500 n 40 % 100.0 Predicted 31.250 site Improvement=23.438',
    );
  });

  it("draws the categories' percentages of the node, and the node's of the root", () => {
    const words = wordsOf(draw(CLASSIFICATION_TREE).scene).join(' ');
    expect(words).to.include('<= 1.5 Node 1 Category % n Died 80.0 40 Stunted 20.0 10 Thrived 0.0 0 Total 25.0 50');
    expect(words).to.include('Soil Adj. P-value=0.012, Chi-square=11.000, df=2');
  });

  it('highlights the predicted category, even where it is not the commonest', () => {
    const { scene } = draw({ ...CLASSIFICATION_TREE, root: { counts: [7, 2, 1], score: 2 } });
    const highlights = marksOf(scene.shapes).filter(({ fill }) => fill === '#d9d9d9');
    expect(highlights).to.have.length(1);
    expect(find(scene, '20.0').y).to.be.within(highlights[0]!.y, highlights[0]!.y + highlights[0]!.height / 2);
  });

  it('draws bars in proportion to the counts', () => {
    const display =
      '<nodeContents contents="chart"/><colorData><chartColors><colorItem value="#123456"/></chartColors></colorData>';
    const { scene } = draw({ ...REGRESSION_TREE, display, root: { counts: [10, 0, 40, 20], mean: 1 } });
    const heights = marksOf(scene.shapes).flatMap(({ fill, height }) => (fill === '#123456' ? height : []));
    expect(heights.map((height) => Number((height / heights[0]!).toFixed(6)))).to.deep.equal([1, 4, 2]);
    expect(wordsOf(scene)).not.to.include('Mean');
  });

  it('shows an empty node of a test sample as zeros', () => {
    expect(wordsOf(draw({ ...CLASSIFICATION_TREE, root: { counts: [0, 0, 0] } }).scene).join(' ')).to.include(
      'Thrived 0.0 0 Total 0.0 0',
    );
  });

  it('leaves out the labels that the settings hide', () => {
    const words = wordsOf(
      draw({ ...REGRESSION_TREE, display: '<predictorRanges show="false"/><branchStatistics show="false"/>' }).scene,
    );
    expect(words).to.include('site').and.not.include('valley').and.not.include('Improvement=23.438');
  });

  const directions = { 'top-down': ['y', 1, 'x'], 'left-right': ['x', 1, 'y'], 'right-left': ['x', -1, 'y'] } as const;
  for (const [orientation, [along, sign, across]] of Object.entries(directions)) {
    it(`grows ${orientation} with nothing overlapping or outside`, () => {
      const target = {
        name: 'y',
        label: 'A long question '.repeat(8),
        values: { 1: 'A long answer '.repeat(5), 2: 'b', 3: 'c' },
      };
      const display = `<treeOrientation orientation="${orientation}"/><nodeContents contents="both"/>`;
      const { scene } = draw({ ...CLASSIFICATION_TREE, target, display });
      expectTidy(scene);
      const [root, first, last] = ['Node 0', 'Node 1', 'Node 5'].map((text) => find(scene, text));
      expect(Math.sign(first![along] - root![along])).to.equal(sign);
      expect(first![across]).to.be.below(last![across]);
      expect(root![across]).to.be.closeTo((first![across] + last![across]) / 2, 1e-6);
    });
  }

  it('describes the tree in words', () => {
    expect(draw(REGRESSION_TREE).description).to.equal(
      'Regression tree (CRT) of height, with 3 nodes, 2 of them terminal. It splits on site.',
    );
  });

  describe('on pages', () => {
    it('keeps a tree that fits in one piece', () => {
      const figure = draw(CLASSIFICATION_TREE);
      expect(figure.split!(468, 648)).to.deep.equal([figure.scene]);
    });

    for (const [depth, branches] of [
      [6, 2],
      [2, 12],
    ] as const) {
      it(`cuts a tree of depth ${depth} with ${branches} branches into legible pieces that have every branch once`, () => {
        const figure = draw(fullTree(depth, branches));
        const pieces = figure.split!(468, 648);
        for (const piece of pieces) {
          expectTidy(piece);
          expect([piece.width <= 468, piece.height <= 648]).to.deep.equal([true, true]);
          expect(Math.min(...textsOf(piece).map(({ height }) => height))).to.be.at.least(6 - 1e-9);
        }
        const nodes = (scene: Scene) => wordsOf(scene).filter((text) => text!.startsWith('Node '));
        expect(pieces.flatMap((piece) => nodes(piece).slice(1))).to.have.members(nodes(figure.scene).slice(1));
        expect(wordsOf(pieces[1]!)).to.include('Seedling outcome (continued)');
      });
    }

    it('shrinks further on a page too small for a parent and its child', () => {
      const pieces = draw(REGRESSION_TREE).split!(30, 30);
      expect(pieces.map(({ width, height }) => width <= 30 && height <= 30)).to.deep.equal([true, true]);
    });
  });
});

describe('treeOutline', () => {
  it('indents children under their split', () => {
    expect(treeOutline(read(CLASSIFICATION_TREE)).slice(0, 6)).to.deep.equal([
      'Classification tree (CHAID) of Seedling outcome',
      'Node 0',
      '  Died 30.0% (60), Stunted 25.0% (50), Thrived 45.0% (90); n=200, %=100.0, Predicted=Thrived',
      '  Split on Water (litres a week): Adj. P-value=0.000, Chi-square=88.123, df=4',
      '    Node 1, Water (litres a week) <= 1.5',
      '      Died 80.0% (40), Stunted 20.0% (10), Thrived 0.0% (0); n=50, %=25.0, Predicted=Died',
    ]);
  });
});

describe('treeFrame', () => {
  it('has a row for each node at full precision, and only the statistics that the tree has', () => {
    const { columns, rows } = treeFrame(read(REGRESSION_TREE));
    expect(columns.join(' ')).to.equal(
      'node parent depth variable condition n percent predicted mean standard_deviation split_variable improvement',
    );
    expect(rows).to.deep.equal([
      [0, null, 0, null, null, 40, 100, 31.25, 31.25, 8.5, 'site', 23.4375],
      [1, 0, 1, 'site', 'north; ridge', 25, 62.5, 27.5, 27.5, 6, null, null],
      [2, 0, 1, 'site', 'valley', 15, 37.5, 37.5, 37.5, 7.125, null, null],
    ]);
  });

  it('has a column for each category', () => {
    const { columns, rows } = treeFrame(read(CLASSIFICATION_TREE));
    expect(rows.map((row) => row[columns.indexOf('n: Stunted')])).to.deep.equal([50, 10, 30, 22, 8, 10]);
  });
});
