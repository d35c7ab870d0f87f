import type { Image } from '../../model/image.js';
import { POINTS_PER_PIXEL } from '../../model/length.js';
import type { PageSetup } from '../../model/page-setup.js';
import type { Alignment } from '../../model/style.js';
import type { Figure, Scene } from '../../scene/scene.js';
import { SLACK } from '../text-lines.js';
import type { Body, Flow } from './flow.js';

/** A picture may shrink this much further to save starting a page. */
const LEAST_SQUEEZED = 0.88;
const CHARTS_PER_PAGE = { 'full-height': 1, 'half-height': 2, 'quarter-height': 4 };

export function imageScene(image: Image): Scene {
  const [width, height] = [image.width * POINTS_PER_PIXEL, image.height * POINTS_PER_PIXEL];
  return { width, height, shapes: [{ type: 'image', x: 0, y: 0, width, height, image }] };
}

/** The figure as one scene, or as several where it would be illegible on one page. */
export function figureScenes(figure: Figure, flow: Flow): readonly Scene[] {
  return figure.split?.(flow.width, flow.roomAfterTurn) ?? [figure.scene];
}

/** Places a picture whole. It shrinks to fit a page, and grows only to the size that the page setup names. */
export function* placePicture(
  scene: Scene,
  align: Alignment,
  size: PageSetup['chartSize'] = 'as-is',
  flow: Flow,
): Generator<Body> {
  const count = size === 'as-is' || flow.height === Infinity ? 0 : CHARTS_PER_PAGE[size];
  const wanted = count > 0 ? (flow.height - flow.spacing * (count - 1)) / count / scene.height : 1;
  let scale = Math.min(wanted > 0 ? wanted : 1, flow.width / scene.width, flow.roomAfterTurn / scene.height);
  if (scene.height * scale > flow.room + SLACK) {
    if (flow.room / scene.height >= scale * LEAST_SQUEEZED) scale = flow.room / scene.height;
    else yield flow.turn();
  }
  flow.place(scene, { scale, align });
}
