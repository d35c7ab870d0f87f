import type { LightCategory, LightHead } from '../../../grammars/light/table.js';
import { SpvError } from '../../model/problem.js';
import type { Category, Dimension, PivotTable } from '../../model/table.js';
import { readValue, type Decoder } from './value.js';

const DELETED = -1;

export function readDimension(raw: LightHead['dimensions'][number], text: Decoder): Dimension {
  const indexes = new Set<number>();
  let size = 0;
  const read = (stored: readonly LightCategory[], into: Category[]): Category[] => {
    for (const { name, body } of stored) {
      if (body.kind === 'leaf') {
        if (body.index === DELETED) continue;
        if (body.index < 0 || indexes.has(body.index)) {
          throw new SpvError('damaged', `a dimension has the leaf index ${body.index} twice or out of range`);
        }
        indexes.add(body.index);
        size = Math.max(size, body.index + 1);
        into.push({ name: readValue(name, text), index: body.index });
      } else if (body.merge) {
        read(body.children, into);
      } else {
        const children = read(body.children, []);
        if (children.length > 0) into.push({ name: readValue(name, text), children });
      }
    }
    return into;
  };
  const categories = read(raw.categories, []);
  return { name: readValue(raw.name, text), showName: !raw.hideName, showLabels: !raw.hideLabels, categories, size };
}

export function readAxes({ axes: { layers, rows, columns }, dimensions }: LightHead): PivotTable['axes'] {
  const placed = [...layers, ...rows, ...columns].sort((a, b) => a - b);
  if (placed.length !== dimensions.length || placed.some((dimension, i) => dimension !== i)) {
    throw new SpvError('damaged', 'the axes do not hold each dimension once');
  }
  return { layers: layers.toReversed(), rows: rows.toReversed(), columns: columns.toReversed() };
}

/** The stored number counts through the layer dimensions with the innermost changing fastest. */
export function readCurrentLayer(raw: LightHead, dimensions: readonly Dimension[]): number[] {
  let rest = raw.tableSettings.v3?.currentLayer ?? raw.formats.currentLayer;
  const innermostFirst = raw.axes.layers.map((dimension) => {
    const size = Math.max(1, dimensions[dimension]!.size);
    const index = rest % size;
    rest = Math.floor(rest / size);
    return index;
  });
  // A number past the last layer, such as -1, means that none was chosen.
  return rest > 0 ? innermostFirst.fill(0) : innermostFirst.reverse();
}
