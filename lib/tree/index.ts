// A decision tree as a picture, as data and as text.
import { walkTree, type Tree } from '../model/tree.js';
import type { Figure, TextMeasurer } from '../scene/scene.js';
import { TreeDrawer } from './drawer.js';
import { treeOutline } from './outline.js';
import { cutIntoPieces } from './pieces.js';
import { nameTree } from './wording.js';

export { treeFrame } from './frame.js';
export { treeOutline };

function describe(tree: Tree): string {
  const nodes = Array.from(walkTree(tree.root), ({ node }) => node);
  const kind = nameTree(tree);
  if (nodes.length === 1) return `${kind}, with only its root node.`;
  const terminal = nodes.filter(({ split }) => !split).length;
  const variables = [...new Set(nodes.flatMap(({ split }) => split?.variable || []))];
  const splits = variables.length > 0 ? ` It splits on ${variables.join('; ')}.` : '';
  return `${kind}, with ${nodes.length} nodes, ${terminal} of them terminal.${splits}`;
}

export function drawTree(tree: Tree, measurer: TextMeasurer): Figure {
  const drawer = new TreeDrawer(tree, measurer);
  const scene = drawer.draw();
  return {
    title: tree.title,
    description: describe(tree),
    scene,
    outline: treeOutline(tree),
    split: (width, height) => cutIntoPieces(drawer, scene, width, height),
  };
}
