import type { Coordinates } from '../../model/chart-graph.js';
import type { Box } from '../../scene/scene.js';
import type { Cell } from '../build-layers.js';
import type { Plot } from '../plot.js';
import type { Scale } from '../scales.js';
import { clamp, resolve, shrink, type Point } from './geometry.js';

/** How many panels away a point may lie. It keeps numbers small enough for painters. */
const FAR = 1000;

/** Divides the room of a graph among its panels. */
export class PanelGrid {
  readonly columns: number;
  readonly rows: number;

  constructor(
    readonly plot: Plot,
    readonly area: Box,
  ) {
    this.columns = plot.columns.labels.length;
    this.rows = plot.rows.labels.length;
  }

  /** The number of a row from the top. */
  levelOf(row: number): number {
    return this.plot.graph.topDown ? row : this.rows - 1 - row;
  }

  boxOf({ column, row }: Cell): Box {
    const { graph } = this.plot;
    const part = (whole: number, count: number, index: number, facet: 'columns' | 'rows'): [number, number] => {
      const gap = count > 1 ? Math.min(resolve(graph[facet].gap, whole), whole / count / 4) : 0;
      const size = (whole - gap * (count - 1)) / count;
      return [index * (size + gap), size];
    };
    const [left, width] = part(this.area.width, this.columns, column, 'columns');
    const [top, height] = part(this.area.height, this.rows, this.levelOf(row), 'rows');
    return { x: this.area.x + left, y: this.area.y + top, width, height };
  }
}

/** One panel in one system of coordinates. It takes places on x and y, from 0 to 1, to the picture. */
export class Surface {
  readonly x: Scale;
  readonly y: Scale;
  /** The panel, and the part of it that the scales span. */
  readonly panel: Box;
  readonly box: Box;
  readonly #mirrored: readonly boolean[];

  /** `border` keeps large symbols inside the panel. */
  constructor(
    grid: PanelGrid,
    readonly coordinates: Coordinates,
    readonly cell: Cell,
    border = 0,
  ) {
    const { inset, reflections } = coordinates;
    this.x = grid.plot.scale(coordinates, 0, cell);
    this.y = grid.plot.scale(coordinates, 1, cell);
    this.panel = grid.boxOf(cell);
    this.box = shrink(this.panel, inset * this.panel.width + border, inset * this.panel.height + border);
    // Of two panels that mirror each other, the left or the lower one runs backwards.
    const isOdd = (index: number): boolean =>
      this.isHorizontal(index) ? cell.column % 2 === 0 : grid.levelOf(cell.row) % 2 === 1;
    this.#mirrored = [0, 1].map(
      (index) =>
        reflections.filter(({ dimension, alternating }) => dimension === index && (!alternating || isOdd(index)))
          .length %
          2 ===
        1,
    );
  }

  isHorizontal(dimension: number): boolean {
    return (dimension === 0) !== this.coordinates.transposed;
  }

  /** The length of a dimension in points. */
  lengthOf(dimension: number): number {
    return Math.max(1e-6, this.isHorizontal(dimension) ? this.box.width : this.box.height);
  }

  /** The picture's x or y for a place on one dimension. */
  along(dimension: number, place: number): number {
    const share = clamp(this.#mirrored[dimension] ? 1 - place : place, -FAR, FAR);
    const { x, y, width, height } = this.box;
    return this.isHorizontal(dimension) ? x + share * width : y + (1 - share) * height;
  }

  at(u: number, v: number): Point {
    const [first, second] = [this.along(0, u), this.along(1, v)];
    return this.coordinates.transposed ? { x: second, y: first } : { x: first, y: second };
  }
}

/** Whether a place lies within the panel. NaN does not. */
export function isInside(place: number): boolean {
  return place >= -1e-9 && place <= 1 + 1e-9;
}
