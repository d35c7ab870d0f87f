import type { Facet, Field, Graph } from '../../model/chart-graph.js';
import { child, children, type XmlElement } from '../xml.js';
import { readAxes } from './axes.js';
import type { Context } from './context.js';
import { NO_LENGTH } from './coordinates.js';
import { flag, refuse } from './strict.js';
import { parseMeasure } from './styles.js';

/** The fields of each place in a product. `unity` keeps a place empty, and `nest` puts several in one. */
function readPlaces(element: XmlElement, context: Context): Field[][] {
  const inner = (): Field[][] => element.children.flatMap((one) => readPlaces(one, context));
  switch (element.name) {
    case 'variableReference':
      return [[context.variables.field(element, 'ref')]];
    case 'unity':
      return [[]];
    case 'nest':
      return [inner().flat()];
    case 'faceting':
    case 'cross':
    case 'dot':
      return inner();
    default:
      return refuse(element);
  }
}

type Panels = Pick<Graph, 'columns' | 'rows' | 'topDown' | 'squarePanels' | 'separateScales'>;

export function readPanels(graph: XmlElement, context: Context): Panels {
  const [faceting, layout] = [child(graph, 'faceting'), child(graph, 'facetLayout')];
  // The places of the product go to the columns and the rows in turn. A matrix has one of each, from its terms.
  const places = faceting ? readPlaces(faceting, context) : [];
  const directions = faceting ? places.flatMap((fields, i) => fields.map(() => i % 2)) : [0, 1];
  // Laid out as a table, the columns have their headings on top.
  const isTable = child(layout, 'tableLayout') !== undefined;
  const facet = (direction: number): Facet => {
    const levels = children(layout, 'facetLevel').filter(
      ({ attributes }) => directions[Number(attributes.level) - 1] === direction,
    );
    return {
      fields: places.filter((_, i) => i % 2 === direction).flat(),
      gap: parseMeasure(levels[0]?.attributes.gap) ?? NO_LENGTH,
      axes: levels
        .flatMap((level) => readAxes(level, context))
        .map((axis) => (isTable && direction === 0 ? { ...axis, opposite: !axis.opposite } : axis)),
    };
  };
  return {
    columns: facet(0),
    rows: facet(1),
    topDown: flag(layout, 'topDown'),
    squarePanels: Number(layout?.attributes.cellAspect) === 1,
    separateScales: faceting?.attributes.method === 'nest',
  };
}
