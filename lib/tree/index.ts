import type { DataFrame } from '../model/data-frame.js';
import { SpvError } from '../model/problem.js';
import type { Tree } from '../model/tree.js';
import type { Figure, TextMeasurer } from '../scene/scene.js';

function notYet(): never {
  throw new SpvError('unsupported', 'trees are not drawn yet');
}

export const drawTree: (tree: Tree, measurer: TextMeasurer) => Figure = notYet;
export const treeFrame: (tree: Tree) => DataFrame = notYet;
export const treeOutline: (tree: Tree) => string[] = notYet;
