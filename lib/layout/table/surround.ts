// What stands around the cells of a table: title, layers, continuation text, caption, footnotes and outer frame.
import type { Scene, Shape } from '../../scene/scene.js';
import { widestWordOf, wrapText } from '../cell-text.js';
import type { Grid, GridText } from '../grid.js';
import { stack, type Band } from '../pages/bands.js';
import { alignedOffset } from '../pages/flow.js';
import { drawLine, widthOf } from '../text-lines.js';
import type { Canvas } from './draw-cells.js';
import { Rules } from './rules.js';

export interface Surround {
  readonly above: readonly Band[];
  readonly below: readonly Band[];
  /** For the top of each part but the first, and the bottom of each but the last. */
  readonly continued: readonly Band[];
  readonly continues: readonly Band[];
}

/** Text that starts at the left runs on past a narrow table, up to this width. */
const REACH = 380;
const OUTER_FRAME = ['topOuterFrame', 'rightOuterFrame', 'bottomOuterFrame', 'leftOuterFrame'] as const;

/** `width` is that of the cells, and `room` that of the page. */
export function surroundOf(grid: Grid, width: number, room: number, canvas: Canvas): Surround {
  const { look } = grid;
  const { print, areas } = look;
  const bands = (text: GridText | undefined, label = ''): Band[] =>
    text ? textBands(text, label, grid, width, room, canvas) : [];
  const style = { ...areas.caption, align: 'right' as const };
  const continuation = print.continuation
    ? { text: print.continuation, subscripts: [], markers: [], style }
    : undefined;
  const separator: Band = {
    width,
    height: look.borders.titleLayerSeparator.kind === 'none' ? 0 : 2,
    draw(top, shapes) {
      const rules = new Rules();
      rules.add(look.borders.titleLayerSeparator, 'across', top, 0, width);
      shapes.push(...rules.shapes());
    },
  };
  return {
    above: [
      ...bands(grid.number),
      ...bands(grid.title),
      ...(grid.title ? [separator] : []),
      ...grid.layers.flatMap((layer) => bands({ ...layer, text: layer.line })),
    ],
    below: [...bands(grid.caption), ...grid.footnotes.flatMap((note) => bands(note, `${note.marker}. `))],
    continued: print.continuationAtTop ? bands(continuation) : [],
    continues: print.continuationAtBottom ? bands(continuation) : [],
  };
}

/** A band for each line. The lines hang from `label`. */
function textBands(text: GridText, label: string, { look }: Grid, cells: number, room: number, canvas: Canvas): Band[] {
  const { measurer } = canvas;
  const { margins, font, color, background } = text.style;
  const align = text.style.align === 'decimal' ? 'right' : text.style.align;
  const indent = measurer.width(label, font);
  const around = margins.left + indent + margins.right;
  const runsOn = align === 'left' || cells === 0;
  const wanted = runsOn ? widthOf(wrapText(text, Infinity, look, measurer)) : widestWordOf(text, look, measurer);
  const width = Math.max(cells, Math.min(wanted + around, REACH, room));
  const lines = wrapText(text, width - around, look, measurer);
  return lines.map((line, i): Band => {
    const above = i === 0 ? margins.top : 0;
    const height = above + line.height + (i === lines.length - 1 ? margins.bottom : 0);
    const left = margins.left + alignedOffset(align, width - around - line.width);
    const draw = (top: number, shapes: Shape[]): void => {
      if (background !== canvas.background && background !== 'transparent') {
        // Lines overlap a little, or a hairline of paper would show between them.
        const overlap = i < lines.length - 1 ? 0.3 : 0;
        shapes.push({ type: 'rectangle', x: 0, y: top, width, height: height + overlap, fill: background });
      }
      if (i === 0 && label)
        shapes.push({ type: 'text', x: left, y: top + above + line.baseline, text: label, font, color });
      drawLine(line, left + indent, top + above, shapes);
    };
    return { width, height, draw };
  });
}

/** The room on each side of a part, for its outer frame or for the outer half of its own rules. */
export function paddingOf({ look }: Grid): number {
  return OUTER_FRAME.some((name) => look.borders[name].kind !== 'none') ? 4 : 1;
}

/** One part of a table, inside the look's outer frame. */
export function framed(bands: readonly Band[], grid: Grid): Scene {
  const padding = paddingOf(grid);
  const content = stack(bands);
  const [width, height] = [content.width + 2 * padding, content.height + 2 * padding];
  const { borders } = grid.look;
  const rules = new Rules();
  rules.add(borders.topOuterFrame, 'across', 1, 1, width - 1);
  rules.add(borders.bottomOuterFrame, 'across', height - 1, 1, width - 1);
  rules.add(borders.leftOuterFrame, 'down', 1, 1, height - 1);
  rules.add(borders.rightOuterFrame, 'down', width - 1, 1, height - 1);
  return {
    width,
    height,
    shapes: [{ type: 'group', shapes: content.shapes, x: padding, y: padding }, ...rules.shapes()],
  };
}
