import type { CategoryRule } from '../../model/chart.js';
import type { Domain } from '../../model/chart-graph.js';
import { child, children, type XmlElement } from '../xml.js';
import { allowOnly, choice, flag, numeric } from './strict.js';

const SORTS = { natural: 'value', custom: 'value', naturalUsingLabel: 'label', data: 'data' } as const;

function list(element: XmlElement | undefined): string[] {
  return element?.text.trim() ? element.text.split(';').map((one) => one.trimEnd()) : [];
}

export function readCategoryRule(domain: XmlElement): CategoryRule {
  allowOnly(domain, ['date'], ['variableReference', 'domainReference', 'categories', 'simpleSort']);
  const sort = child(domain, 'simpleSort');
  if (sort) allowOnly(sort, ['method', 'descending'], ['categoryOrder']);
  const listed = (removed: boolean): string[] =>
    children(domain, 'categories').flatMap((one) => (flag(one, 'remove') === removed ? list(one) : []));
  return {
    included: listed(false),
    removed: listed(true),
    sort: sort && SORTS[choice(sort, 'method', Object.keys(SORTS) as (keyof typeof SORTS)[], 'natural')],
    order: list(child(sort, 'categoryOrder')),
    descending: flag(sort, 'descending'),
  };
}

const SPSS_EPOCH = Date.UTC(1582, 9, 14);

/** The end of a range of dates may be written as a date. */
function readEnd(range: XmlElement, name: string): number | undefined {
  const text = range.attributes[name] ?? '';
  const seconds = /^\d{4}-\d\d-\d\d$/.test(text) ? (Date.parse(text) - SPSS_EPOCH) / 1000 : NaN;
  return Number.isNaN(seconds) ? numeric(range, name) : seconds;
}

export function readRanges(domain: XmlElement): Pick<Domain, 'includes' | 'min' | 'max'> {
  allowOnly(domain, ['date'], ['variableReference', 'range']);
  const includes: number[] = [];
  let min: number | undefined;
  let max: number | undefined;
  for (const range of children(domain, 'range')) {
    allowOnly(range, ['exact', 'min', 'max']);
    const ends = [readEnd(range, 'min'), readEnd(range, 'max')];
    if (flag(range, 'exact')) [min, max] = [ends[0] ?? min, ends[1] ?? max];
    else includes.push(...ends.filter((end) => end !== undefined));
  }
  return { includes, min, max };
}
