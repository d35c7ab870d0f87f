// Lays out pages without a file, and flattens them into what a reader would see.
import { dimension, table } from '../../fixtures/build.js';
import { measurer } from '../../lib/fonts/measurer.js';
import { buildGrids } from '../../lib/layout/build-grid.js';
import { layOutPages } from '../../lib/layout/pages/index.js';
import { DEFAULT_LOOK } from '../../lib/model/default-look.js';

export const FONT = { family: 'SansSerif', size: 10, bold: false, italic: false, underline: false };
export const MARGIN = 20;

export const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Rows `r0`…, columns `c0`…, and cells such as `v3x7`. */
export function matrix(rows, columns, more = {}) {
  const cells = range(rows * columns, (i) => `v${Math.floor(i / columns)}x${i % columns}`);
  const axis = (prefix, count) => [
    dimension(
      prefix,
      range(count, (i) => prefix + i),
    ),
  ];
  return table({ title: 'Title', rows: axis('r', rows), columns: axis('c', columns), cells }, more);
}

export const printing = (print) => ({ look: { ...DEFAULT_LOOK, print: { ...DEFAULT_LOOK.print, ...print } } });

const item = (more) => ({ label: 'Item', align: 'left', pageBreakBefore: false, ...more });

export function tableBlock(source, more = {}) {
  const grids = buildGrids(source, { layers: source.look.print.allLayers ? 'all' : 'current' });
  return { kind: 'table', depth: 0, item: item({ type: 'table', ...more }), table: source, grids };
}

export const richText = (content, align = 'left') =>
  content.split('\n').map((line) => ({ runs: [{ text: line, font: FONT, color: '#000000' }], align }));

export const textBlock = (content, role = 'text', more = {}) => ({
  kind: 'text',
  depth: 0,
  item: item({ type: 'text', role, ...more }),
  text: richText(content),
});

export const headingBlock = (label, depth = 0) => ({ kind: 'heading', depth, item: item({ type: 'heading', label }) });

export function box(width, height) {
  return { width, height, shapes: [{ type: 'rectangle', x: 0, y: 0, width, height, fill: '#123456' }] };
}

export const figureBlock = (scene, more = {}) => ({
  kind: 'figure',
  depth: 0,
  item: item({ type: 'chart' }),
  figure: { title: 'Figure', description: '', scene, ...more },
});

/** Every shape but groups, with its extent on the page. */
export function flatten(shapes, dx = 0, dy = 0, scale = 1) {
  return shapes.flatMap((shape) => {
    if (shape.type === 'group') {
      return flatten(
        shape.shapes,
        dx + (shape.x ?? 0) * scale,
        dy + (shape.y ?? 0) * scale,
        scale * (shape.scale ?? 1),
      );
    }
    const [left, top, right, bottom] = extent(shape).map((value, i) => (i % 2 ? dy : dx) + value * scale);
    return { ...shape, left, top, right, bottom, scale };
  });
}

function extent(shape) {
  const { x, y } = shape;
  if (shape.type === 'path') {
    const points = shape.segments.filter((segment) => segment.length > 1);
    const [xs, ys] = [1, 2].map((i) => points.map((point) => point[i]));
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }
  if (shape.type !== 'text') return [x, y, x + shape.width, y + shape.height];
  const [width, above, below] = [measurer.width(shape.text, shape.font), shape.font.size * 0.72, shape.font.size * 0.1];
  return shape.angle ? [x - above, y - width, x + below, y] : [x, y - above, x + width, y + below];
}

/** On paper of 300 by 300 points unless `setup` says otherwise. */
export async function layOut(blocks, { setup = {}, ...settings } = {}, layout = layOutPages) {
  const margins = { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN };
  const source = (async function* () {
    yield* blocks;
  })();
  const pages = [];
  for await (const { scene, bookmarks } of layout(source, {
    setup: { paper: { width: 300, height: 300 }, margins, ...setup },
    trim: false,
    background: '#ffffff',
    textScale: 1,
    measurer,
    fileName: 'out.pdf',
    now: new Date('2024-03-04T05:06:07Z'),
    ...settings,
  })) {
    const [paper, ...shapes] = flatten(scene.shapes);
    const texts = shapes.filter(({ type }) => type === 'text');
    const find = (wanted) => texts.find(({ text }) => text === wanted);
    pages.push({ ...scene, paper, shapes, texts, find, words: texts.map(({ text }) => text), bookmarks });
  }
  return pages;
}

/** The shapes that reach into the margins. */
export function strays(pages) {
  const edge = MARGIN - 0.1;
  return pages.flatMap(({ shapes, width, height }) =>
    shapes.filter((s) => !(s.left >= edge && s.top >= edge && s.right <= width - edge && s.bottom <= height - edge)),
  );
}
