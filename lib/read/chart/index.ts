import type { Chart } from '../../model/chart.js';
import type { Archive } from '../../model/document.js';
import type { Limits } from '../../model/limits.js';
import { within } from '../../model/problem.js';
import { parseXml } from '../xml.js';

/** The names of a chart's members. */
export interface ChartMembers {
  readonly xml: string;
  readonly data?: string;
  readonly csv?: string;
}

export function readChart(members: ChartMembers, archive: Archive, limits: Limits): Chart {
  const root = within({ member: members.xml }, () => parseXml(archive.read(members.xml), limits));
  return { title: root.attributes.description ?? '' };
}
