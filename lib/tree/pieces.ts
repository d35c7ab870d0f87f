// Cuts a tree into subtrees that each fit a page. A node where it is cut appears in both.
import type { TreeNode } from '../model/tree.js';
import type { Scene } from '../scene/scene.js';
import type { TreeDrawer } from './drawer.js';

/** In points. Shrinking stops here, and cutting begins. */
const LEAST_FONT_SIZE = 6;
/** Each try lays out the piece again, so this keeps the work linear on a page of any size. */
const MOST_TRIES = 100;

function shrunk(scene: Scene, width: number, height: number): Scene {
  const scale = Math.min(width / scene.width, height / scene.height);
  if (scale >= 1) return scene;
  return {
    width: Math.min(width, scene.width * scale),
    height: Math.min(height, scene.height * scale),
    shapes: [{ type: 'group', shapes: scene.shapes, scale }],
  };
}

export function cutIntoPieces(drawer: TreeDrawer, whole: Scene, width: number, height: number): Scene[] {
  const { root, display } = drawer.tree;
  const leastScale = Math.min(1, LEAST_FONT_SIZE / display.font.size);
  const fits = (scene: Scene): boolean => scene.width * leastScale <= width && scene.height * leastScale <= height;
  if (fits(whole) || root.children.length === 0) return [shrunk(whole, width, height)];

  const pieces: Scene[] = [];
  const addPieces = (top: TreeNode): void => {
    for (let first = 0; first < top.children.length;) {
      const branches = new Map<TreeNode, readonly TreeNode[]>();
      const tryBranches = (node: TreeNode, children: readonly TreeNode[]): boolean =>
        fits(drawer.draw({ top, branches: new Map(branches).set(node, children) }));

      // A node may have more children than a page holds. It is then repeated over each run of them.
      let end = first + 1;
      const most = Math.min(top.children.length, first + MOST_TRIES);
      while (end < most && tryBranches(top, top.children.slice(first, end + 1))) end++;
      branches.set(top, top.children.slice(first, end));
      first = end;

      const cut: TreeNode[] = [];
      const waiting = branches.get(top)!.filter(isSplit);
      for (const [tries, node] of waiting.entries()) {
        if (tries < MOST_TRIES && tryBranches(node, node.children)) {
          branches.set(node, node.children);
          for (const next of node.children.filter(isSplit)) waiting.push(next);
        } else cut.push(node);
      }
      pieces.push(shrunk(drawer.draw({ top, branches }), width, height));
      cut.forEach(addPieces);
    }
  };
  addPieces(root);
  return pieces;
}

function isSplit(node: TreeNode): boolean {
  return node.children.length > 0;
}
