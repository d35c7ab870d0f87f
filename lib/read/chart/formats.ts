import type { ChartFormat } from '../../model/chart.js';
import type { Punctuation } from '../../model/chart-design.js';
import type { Datum } from '../../model/data-frame.js';
import { parseDatum } from '../legacy/formats.js';
import { timeFormat } from '../legacy/times.js';
import { children, type XmlElement } from '../xml.js';

const MOST_DECIMALS = 16;

function readTime({ name, attributes }: XmlElement): ChartFormat['time'] {
  const baseFormat = name === 'elapsedTimeFormat' ? 'elapsedTime' : attributes.baseFormat;
  if (baseFormat === undefined) return undefined;
  // Charts call every date a dateTime, and switch its clock off.
  const isDate = baseFormat === 'dateTime' && attributes.showHour === 'false';
  return timeFormat({ ...attributes, baseFormat: isDate ? 'date' : baseFormat });
}

function readLabels(format: XmlElement): ChartFormat['labels'] {
  const labels = new Map<Datum, string>();
  for (const { attributes } of children(format, 'relabel')) {
    // Whether the variable holds numbers or strings, the XML spells its values in the same way.
    const { from = '', to = '' } = attributes;
    labels.set(from.trimEnd(), to).set(parseDatum(from), to);
  }
  return labels.size > 0 ? labels : undefined;
}

function decimals(text: string | undefined): number | undefined {
  return text && /^\d+$/.test(text) ? Math.min(Number(text), MOST_DECIMALS) : undefined;
}

/** Reads the format element under `parent`. Only what it sets is present in the result. */
export function readFormat(parent: XmlElement): ChartFormat {
  const element = parent.children.find(({ name }) => /^(format|\w+Format)$/.test(name));
  if (!element) return {};
  const { minimumIntegerDigits, useGrouping, scientific, prefix, suffix, scalingFactor } = element.attributes;
  const format: ChartFormat = {
    minDecimals: decimals(element.attributes.minimumFractionDigits),
    maxDecimals: decimals(element.attributes.maximumFractionDigits),
    leadingZero: minimumIntegerDigits === undefined ? undefined : minimumIntegerDigits !== '0',
    grouping: useGrouping === undefined ? undefined : useGrouping === 'true',
    scientific: scientific === undefined || scientific === 'whenNeeded' ? undefined : scientific === 'true',
    prefix,
    suffix,
    divisor: Number(scalingFactor) || undefined,
    time: readTime(element),
    labels: readLabels(element),
  };
  return Object.fromEntries(Object.entries(format).filter(([, value]) => value !== undefined));
}

const ENGLISH: Punctuation = { decimal: '.', grouping: ',' };

/** The chart's `lang` is the locale that SPSS ran in, and the only record of its decimal mark. */
export function readPunctuation(lang = 'en'): Punctuation {
  if (/^(en|zh)\b/.test(lang)) return ENGLISH;
  try {
    // With English as the second choice, an unknown language does not fall back on this machine's.
    const parts = new Intl.NumberFormat([lang, 'en'], { numberingSystem: 'latn' }).formatToParts(1234567.5);
    const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
    return { decimal: mark('decimal'), grouping: mark('group').replace(/\s/, '\u00a0') };
  } catch {
    return ENGLISH;
  }
}
