// Lays out nodes, labels and branches. Depth runs from the root to the leaves, and breadth across that.
import type { Scene, Segment, Shape } from '../scene/scene.js';
import { greatest, placed, type Pen } from './pen.js';
import { spread } from './tidy.js';

/** A node as it is drawn: from the root's side, the label of its branch, its box, and the label of its split. */
export interface Card {
  readonly parts: readonly [branch: Scene, box: Scene, split: Scene];
  readonly children: readonly Card[];
}

// In ems.
const SIBLING_GAP = 1;
const STEM = 0.9;
const MARGIN = 0.5;
/** Between a line and the label that interrupts it. */
const CLEARANCE = 0.15;

/** Where the three parts of one level's cards start, and where their branches fork. */
interface Level {
  readonly cards: readonly Card[];
  readonly starts: readonly number[];
  readonly fork: number;
}

function arrangeLevels(root: Card, depthOf: (part: Scene) => number, stem: number): Level[] {
  const levels: Level[] = [];
  let at = 0;
  for (let cards = [root]; cards.length > 0; cards = cards.flatMap((card) => card.children)) {
    const starts = ([0, 1, 2] as const).map((part) => {
      const depth = greatest(cards.map(({ parts }) => depthOf(parts[part])));
      const start = at;
      if (depth > 0) at += depth + stem;
      return start;
    });
    levels.push({ cards, starts, fork: at });
    at += stem;
  }
  return levels;
}

export function drawDiagram(root: Card, legend: Scene, pen: Pen): Scene {
  const { orientation } = pen.display;
  const upright = orientation === 'top-down';
  const depthOf = (part: Scene): number => (upright ? part.height : part.width);
  const breadthOf = (part: Scene): number => (upright ? part.width : part.height);
  const [stem, gap, margin, clearance] = [STEM * pen.em, SIBLING_GAP * pen.em, MARGIN * pen.em, CLEARANCE * pen.em];

  const levels = arrangeLevels(root, depthOf, stem);
  const cardBreadth = ({ parts: [branch, box, split] }: Card): number =>
    // Text has no frame to part it from its neighbour, so it needs more room.
    Math.max(breadthOf(box), breadthOf(branch) + gap, breadthOf(split) + gap);
  const { centres, breadth: treeBreadth } = spread(root, cardBreadth, gap);
  // The legend stands beside the root, and the tree moves over if there is no room for it.
  const legendEnd = centres.get(root)! - cardBreadth(root) / 2 - 2 * gap;
  const shift = legend.width > 0 ? Math.max(0, breadthOf(legend) - legendEnd) : 0;
  const breadth = shift + treeBreadth;
  const depth = levels.at(-1)!.fork - stem;

  const point = (across: number, along: number): [x: number, y: number] =>
    upright
      ? [margin + across, margin + along]
      : [margin + (orientation === 'left-right' ? along : depth - along), margin + across];
  const shapes: Shape[] = [];
  const put = (part: Scene, centre: number, start: number): void => {
    const [x, y] = point(centre, start + depthOf(part) / 2);
    if (part.shapes.length > 0) shapes.push(placed(part, x - part.width / 2, y - part.height / 2));
  };
  const segments: Segment[] = [];
  const line = (from: [number, number], to: [number, number]): void => {
    segments.push(['M', ...point(...from)], ['L', ...point(...to)]);
  };

  put(legend, shift + legendEnd - breadthOf(legend) / 2, levels[0]!.starts[1]!);
  levels.forEach(({ cards, starts, fork }, level) => {
    for (const card of cards) {
      const centre = shift + centres.get(card)!;
      // The line through a card comes from the fork above it, and is broken by each of its parts.
      let from = levels[level - 1]?.fork;
      card.parts.forEach((part, i) => {
        if (part.shapes.length === 0) return;
        const clear = i === 1 ? 0 : clearance;
        if (from !== undefined) line([centre, from], [centre, starts[i]! - clear]);
        put(part, centre, starts[i]!);
        if (level > 0 || i > 0) from = starts[i]! + depthOf(part) + clear;
      });
      if (card.children.length === 0) continue;
      line([centre, from!], [centre, fork]);
      line([shift + centres.get(card.children[0]!)!, fork], [shift + centres.get(card.children.at(-1)!)!, fork]);
    }
  });
  if (segments.length > 0) shapes.push({ type: 'path', segments, stroke: pen.stroke });

  const width = (upright ? breadth : depth) + 2 * margin;
  const height = (upright ? depth : breadth) + 2 * margin;
  const { background } = pen.display;
  const backdrop = background === '#ffffff' ? [] : [pen.fill({ x: 0, y: 0, width, height }, background)];
  return { width, height, shapes: [...backdrop, ...shapes] };
}
