import type { ChartDesign, Frame, Location, Part } from '../../model/chart-design.js';
import { children, type XmlElement } from '../xml.js';
import type { Context } from './context.js';
import { readPunctuation } from './formats.js';
import { readGraph } from './graph.js';
import { readLabel } from './labels.js';
import { parseMeasure } from './styles.js';

const PARTS: readonly Part[] = ['left', 'right', 'top', 'bottom', 'width', 'height'];

function readLocation({ attributes }: XmlElement): Location | undefined {
  const { method = 'fixed', target } = attributes;
  if (method === 'sizeToContent') return { method: 'content', max: parseMeasure(attributes.max) };
  if (method === 'attach' || method === 'same') return target === undefined ? undefined : { method, target };
  const value = parseMeasure(attributes.value);
  return value && { method: 'fixed', value };
}

/** The chart editor appends a location without removing the one that it replaces. */
function readLocations(frame: XmlElement): Frame['locations'] {
  const locations: Partial<Record<Part, Location>> = {};
  for (const element of children(frame, 'location')) {
    const part = PARTS.find((one) => one === element.attributes.part);
    if (part) locations[part] = readLocation(element) ?? locations[part];
  }
  return locations;
}

function readFrame(element: XmlElement, context: Context): Frame | undefined {
  if (!['graph', 'labelFrame', 'legend', 'container'].includes(element.name)) return undefined;
  const facts = { id: element.attributes.id, style: context.style(element), locations: readLocations(element) };
  // A hidden frame stays as an empty one, because others may be attached to it.
  const empty = (): Frame => ({ type: 'container', frames: [], ...facts, style: {} });
  if (facts.style.visible === false) return empty();
  if (element.name === 'graph') return { type: 'graph', graph: readGraph(element, context), ...facts };
  if (element.name === 'container') return { type: 'container', frames: readFrames(element, context), ...facts };
  const label = readLabel(element, context);
  if (element.name === 'labelFrame') return label ? { type: 'label', label, ...facts } : empty();
  const targets = children(element, 'legendTarget').map(({ attributes }) => attributes.target ?? '');
  return { ...facts, type: 'legend', legend: { label, entryStyle: context.style(element, 'tickTextStyle'), targets } };
}

function readFrames(parent: XmlElement, context: Context): Frame[] {
  return parent.children.flatMap((element) => readFrame(element, context) ?? []);
}

export function readDesign(root: XmlElement, context: Context): ChartDesign {
  const locations = readLocations(root);
  const points = (part: Part): number | undefined => {
    const location = locations[part];
    return location?.method === 'fixed' && !location.value.relative ? location.value.value : undefined;
  };
  const extent = (size: Part, start: Part, end: Part): number | undefined => {
    const length = points(size) ?? (points(end) ?? 0) - (points(start) ?? 0);
    return length > 0 ? length : undefined;
  };
  return {
    width: extent('width', 'left', 'right'),
    height: extent('height', 'top', 'bottom'),
    style: context.style(root),
    punctuation: readPunctuation(root.attributes.lang),
    frames: readFrames(root, context),
  };
}
