import type { Color } from '../model/style.js';
import type { Scene, Shape } from './scene.js';

/** The scene with some colours exchanged for others. */
export function recolor(scene: Scene, changes: ReadonlyMap<Color, Color>): Scene {
  if ([...changes].every(([from, to]) => from === to)) return scene;
  const change = (color: Color): Color => changes.get(color) ?? color;
  const repaint = (shape: Shape): Shape => {
    if (shape.type === 'image') return shape;
    if (shape.type === 'group') return { ...shape, shapes: shape.shapes.map(repaint) };
    if (shape.type === 'text') return { ...shape, color: change(shape.color) };
    const { fill, stroke } = shape;
    return { ...shape, fill: fill && change(fill), stroke: stroke && { ...stroke, color: change(stroke.color) } };
  };
  return { ...scene, shapes: scene.shapes.map(repaint) };
}
