// The dates and durations of legacy tables.
import type { FormatType, PrintFormat } from '../../model/value.js';
import type { Attributes } from './formats.js';

const DAY = 86_400;
const EPOCH = Date.UTC(1582, 9, 14);

/** Each type with its least width, which has two-digit years and no seconds. */
type Choice = readonly [type: FormatType, width: number];

function chooseDate(attributes: Attributes): Choice {
  const { mdyOrder, monthFormat, showQuarter, showWeek, showDay, dayType } = attributes;
  if (showQuarter === 'true') return ['QYR', 6];
  if (showWeek === 'true') return ['WKYR', 8];
  if (dayType === 'year') return ['JDATE', 5];
  if (showDay === 'false') return ['MOYR', 6];
  if (mdyOrder === 'dayMonthYear') return /number/i.test(monthFormat ?? '') ? ['EDATE', 8] : ['DATE', 9];
  return mdyOrder === 'yearMonthDay' ? ['SDATE', 8] : ['ADATE', 8];
}

function chooseTime({ baseFormat, mdyOrder, showDay, showHour }: Attributes): Choice {
  if (baseFormat === 'dateTime') return mdyOrder === 'yearMonthDay' ? ['YMDHMS', 16] : ['DATETIME', 17];
  if (showDay === 'true') return ['DTIME', 8];
  return showHour === 'true' ? ['TIME', 5] : ['MTIME', 2];
}

/** The print format for a format element that has a `baseFormat`. */
export function timeFormat(attributes: Attributes): PrintFormat {
  if (attributes.baseFormat === 'date') {
    const [type, width] = chooseDate(attributes);
    return { type, width: attributes.yearAbbreviation === 'true' ? width : width + 2, decimals: 0 };
  }
  const [type, width] = chooseTime(attributes);
  if (attributes.showSecond !== 'true' && type !== 'MTIME') return { type, width, decimals: 0 };
  return attributes.showMillis === 'true'
    ? { type, width: width + 7, decimals: 3 }
    : { type, width: width + 3, decimals: 0 };
}

function parseClock(text: string): number | undefined {
  const match = /^(-?)(\d+):(\d\d):(\d\d(?:\.\d+)?)$/.exec(text);
  if (!match) return undefined;
  const seconds = Number(match[2]) * 3600 + Number(match[3]) * 60 + Number(match[4]);
  return match[1] ? -seconds : seconds;
}

/** The seconds that `2021-10-27T07:01:09.679` or `0:00:00.003` stands for under the given format. */
export function parseTime(text: string, { type }: PrintFormat): number | undefined {
  const match = /^(\d{4})-(\d\d)-(\d\d)(?:T(.+))?$/.exec(text);
  if (!match) return parseClock(text);
  const clock = match[4] === undefined ? 0 : parseClock(match[4]);
  if (clock === undefined) return undefined;
  const midnight = (Date.UTC(Number(match[1]), Number(match[2]) - 1, Number(match[3])) - EPOCH) / 1000;
  // Under a format for times, a date just after the epoch is a duration, and any other gives its time of day.
  const isTimeOfDay = (type === 'TIME' || type === 'MTIME' || type === 'DTIME') && midnight > 3650 * DAY;
  return isTimeOfDay ? clock : midnight + clock;
}
