import { isDate } from 'node:util/types';
import { wrongType } from './checks';

const isoDate = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

function startOfYear(year: number): number {
  return new Date(0).setUTCFullYear(year);
}

/** NaN unless it is a day of the calendar. A time with no zone is UTC, whatever the machine's. */
function parseIso(text: string): number {
  const [, day, time = '00:00', zone = 'Z'] = isoDate.exec(text) ?? [];
  const real = !Number.isNaN(Date.parse(day)) && new Date(day).toISOString().startsWith(day);
  return real ? Date.parse(`${day}T${time}${zone}`) : NaN;
}

/** A `Date` or an ISO date as a decimal year. An invalid `Date` is missing. */
export function toYear(name: string, value: unknown): number {
  const milliseconds = isDate(value)
    ? value.getTime()
    : typeof value === 'string'
      ? parseIso(value)
      : NaN;
  if (Number.isNaN(milliseconds) && !isDate(value)) {
    throw wrongType(name, 'a decimal year, a Date, or an ISO date such as 2025-07-01', value);
  }
  const year = new Date(milliseconds).getUTCFullYear();
  return year + (milliseconds - startOfYear(year)) / (startOfYear(year + 1) - startOfYear(year));
}
