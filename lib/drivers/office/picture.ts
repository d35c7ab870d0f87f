import type { Size } from '../../layout/page-geometry.js';
import type { Image } from '../../model/image.js';
import { POINTS_PER_PIXEL } from '../../model/length.js';
import type { Limits } from '../../model/limits.js';
import type { Scene } from '../../scene/scene.js';
import { paintSvg } from '../../scene/svg.js';
import { oneLine } from '../printable.js';
import type { BlockOf } from '../sections.js';

/** A picture to embed, at the size to show it. */
export interface Picture extends Size {
  readonly title: string;
  readonly description: string;
  readonly raster: Pick<Image, 'mediaType' | 'bytes'>;
  readonly svg?: Uint8Array;
}

/** The raster is for programs that cannot show the SVG, so it need not be fit for print. */
const FALLBACK_DPI = 120;

const utf8 = new TextEncoder();

/** Shrinks `size` to fit within `room`, keeping its proportions. */
export function fitWithin(size: Size, room: Size): Size {
  const scale = Math.min(1, room.width / size.width, room.height / size.height);
  return { width: size.width * scale, height: size.height * scale };
}

export function imageSize({ width, height }: Image): Size {
  return { width: width * POINTS_PER_PIXEL, height: height * POINTS_PER_PIXEL };
}

/** One picture, or several for a tree that would be illegible if it were shrunk into `room`. */
export async function picturesOf(block: BlockOf<'figure' | 'image'>, room: Size, limits: Limits): Promise<Picture[]> {
  if (block.kind === 'image') {
    const title = oneLine(block.item.label);
    return [{ title, description: title, raster: block.image, ...fitWithin(imageSize(block.image), room) }];
  }
  const { paintPng } = await import('../../scene/png.js');
  const { figure } = block;
  const [title, description] = [oneLine(figure.title), oneLine(figure.description || figure.title)];
  const scenes: readonly Scene[] = figure.split?.(room.width, room.height) ?? [figure.scene];
  const pictures: Picture[] = [];
  for (const scene of scenes) {
    const size = fitWithin(scene, room);
    const bytes = await paintPng(scene, { dpi: (FALLBACK_DPI * size.width) / scene.width, limits });
    const svg = utf8.encode(paintSvg(scene, { title, description }));
    pictures.push({ title, description, raster: { mediaType: 'image/png', bytes }, svg, ...size });
  }
  return pictures;
}
