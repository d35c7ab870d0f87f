// resvg draws a clipped group on a layer as large as its shapes, which takes hundreds of megabytes for a chart whose
// axes show a small part of its data. This cuts away what the clip would hide anyway.
import type { Box, Paint, PathShape, Segment, Shape } from './scene.js';

/** A mitre reaches at most this many stroke widths from its corner. */
const MITRE_REACH = 2;

/** Where a shape's ends and corners can no longer be seen. */
function around({ x, y, width, height }: Box, { stroke }: Paint): Box {
  const margin = 2 + MITRE_REACH * (stroke?.width ?? 0);
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The shares of a step between which it lies within `length` of `low`. They are in the wrong order if it never does. */
function stretchWithin(start: number, step: number, low: number, length: number): [number, number] {
  if (step === 0) return start >= low && start <= low + length ? [0, 1] : [1, 0];
  const [a, b] = [(low - start) / step, (low + length - start) / step];
  return [Math.max(0, Math.min(a, b)), Math.min(1, Math.max(a, b))];
}

/** Only a solid line of straight segments: cutting would open a filled shape, and shift dashes. */
function trimLine(line: PathShape, box: Box): PathShape {
  if ((line.fill ?? 'transparent') !== 'transparent' || line.stroke?.dash?.length) return line;
  const segments: Segment[] = [];
  let [x, y, joined] = [0, 0, false];
  for (const segment of line.segments) {
    if (segment[0] === 'C' || segment[0] === 'Z') return line;
    const [dx, dy] = [segment[1] - x, segment[2] - y];
    const [across, down] = [stretchWithin(x, dx, box.x, box.width), stretchWithin(y, dy, box.y, box.height)];
    const [from, to] = [Math.max(across[0], down[0]), Math.min(across[1], down[1])];
    const shows = segment[0] === 'L' && from <= to;
    if (shows && !joined) segments.push(['M', x + from * dx, y + from * dy]);
    if (shows) segments.push(to === 1 ? segment : ['L', x + to * dx, y + to * dy]);
    [x, y, joined] = [segment[1], segment[2], shows && to === 1];
  }
  return { ...line, segments };
}

function meets(box: Box, x: number, y: number, width: number, height: number): boolean {
  return x <= box.x + box.width && x + width >= box.x && y <= box.y + box.height && y + height >= box.y;
}

/** The same picture, without the lines and symbols that lie outside their group's clip. */
export function trimToClips(shapes: readonly Shape[], clip?: Box): Shape[] {
  return shapes.flatMap((shape): Shape | Shape[] => {
    if (shape.type === 'group') return { ...shape, shapes: trimToClips(shape.shapes, shape.clip) };
    if (clip && shape.type === 'path') return trimLine(shape, around(clip, shape));
    if (!clip || shape.type !== 'circle') return shape;
    const { x, y, radius } = shape;
    return meets(around(clip, shape), x - radius, y - radius, 2 * radius, 2 * radius) ? shape : [];
  });
}
