import type { Chart } from '../../model/chart.js';
import type { Archive } from '../../model/document.js';
import type { Limits } from '../../model/limits.js';
import { SpvError, within } from '../../model/problem.js';

import { readLegacyData } from '../legacy-data.js';
import { child, children, type XmlElement } from '../xml.js';
import { Context } from './context.js';
import { readDesign } from './frames.js';
import { readCsv, readEmbedded } from './sources.js';
import { readSpecification } from './specification.js';
import { Variables, type SourceReader } from './variables.js';

/** The names of a chart's members. */
export interface ChartMembers {
  readonly xml: string;
  readonly data?: string;
  readonly csv?: string;
}

function readSources(root: XmlElement, { data, csv }: ChartMembers, archive: Archive, limits: Limits): SourceReader {
  const stored =
    data === undefined ? undefined : within({ member: data }, () => readLegacyData(archive.read(data), limits));
  const table = csv === undefined ? undefined : within({ member: csv }, () => readCsv(archive.read(csv), limits));
  // The binary copy of an embedded source turns its strings into numbers, so the rows come first.
  const embedded = new Map(
    children(root, 'embeddedSource').map((source) => [source.attributes.id, readEmbedded(source, limits)]),
  );
  return (id) => embedded.get(id) ?? stored?.get(id) ?? table;
}

/** The first visible text that hangs from the top of the chart, or else SPSS's description of it. */
function readTitle(root: XmlElement, context: Context): string {
  const titles = children(root, 'labelFrame').flatMap((frame) => {
    const label = child(frame, 'label');
    const atTop = children(frame, 'location').some(
      ({ attributes }) => attributes.part === 'top' && attributes.method === 'fixed',
    );
    const isTitle = label?.attributes.purpose === 'title' || (atTop && label?.attributes.purpose === undefined);
    if (!isTitle || context.style(frame).visible === false) return [];
    return children(label, 'text')
      .map(({ text }) => text)
      .join('');
  });
  return (titles.find((title) => title.trim()) ?? root.attributes.description ?? '').replace(/\s+/g, ' ').trim();
}

/** Reads a chart's specification and data. One that is not understood still has its title and data. */
export function readChart(members: ChartMembers, archive: Archive, limits: Limits): Chart {
  return within({ member: members.xml }, () => {
    const { root, styles } = readSpecification(archive.read(members.xml), limits);
    if (root.name !== 'visualization') throw new SpvError('damaged', `a chart cannot be a "${root.name}" element`);
    const variables = new Variables(root, readSources(root, members, archive, limits), limits);
    const context = new Context(styles, variables, limits);
    const facts = { title: readTitle(root, context), sources: variables.sources() };
    try {
      return { design: readDesign(root, context), ...facts };
    } catch (error) {
      if (error instanceof SpvError && error.code === 'unsupported') return { ...facts, design: error.message };
      throw error;
    }
  });
}
