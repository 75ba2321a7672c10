import { quoteValue } from '../run/errors';
import { daysInMonth, fromLocalSeconds, localSeconds } from './gregorian';
import { type CalendarValue, Invalid, type PrimitiveType } from './types';

const DATE = '(?<year>-?\\d{4,8})-(?<month>\\d\\d)-(?<day>\\d\\d)';
const TIME = '(?<hour>\\d\\d):(?<minute>\\d\\d):(?<second>\\d\\d)(?:\\.(?<fraction>\\d+))?';
const ZONE = '(?<zone>Z|[+-](?:[01]\\d|2[0-3]):[0-5]\\d)?';

const DATE_FORM = new RegExp(`^${DATE}${ZONE}$`);
const TIME_FORM = new RegExp(`^${TIME}${ZONE}$`);
const DATE_TIME_FORM = new RegExp(`^${DATE}T${TIME}${ZONE}$`);

/** The nanoseconds in the digits after a decimal point. Further digits are cut off. */
function nanosecondsOf(fraction: string): number {
  return Number(fraction.slice(0, 9).padEnd(9, '0'));
}

export function zeroPadded(value: number, width: number): string {
  return value < 0 ? `-${String(-value).padStart(width, '0')}` : String(value).padStart(width, '0');
}

function offsetOf(zone: string | undefined): number | undefined {
  if (zone === undefined) return undefined;
  if (zone === 'Z') return 0;
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  return zone[0] === '-' ? 0 - minutes : minutes;
}

export function parseCalendar(type: PrimitiveType, text: string): CalendarValue | Invalid {
  const form = type === 'date' ? DATE_FORM : type === 'time' ? TIME_FORM : DATE_TIME_FORM;
  const parts = form.exec(text)?.groups;
  if (!parts) return new Invalid(`${quoteValue(text)} is not a valid xs:${type}`);
  const value: CalendarValue = {
    year: Number(parts.year ?? 1970) + 0,
    month: Number(parts.month ?? 1),
    day: Number(parts.day ?? 1),
    hour: Number(parts.hour ?? 0),
    minute: Number(parts.minute ?? 0),
    second: Number(parts.second ?? 0),
    nanosecond: parts.fraction === undefined ? 0 : nanosecondsOf(parts.fraction),
    offsetMinutes: offsetOf(parts.zone),
  };
  const { year, month, day, hour, minute, second, nanosecond } = value;
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) {
    return new Invalid(`${quoteValue(text)} is not a valid xs:${type}: there is no such day`);
  }
  if (hour === 24 && minute === 0 && second === 0 && nanosecond === 0) {
    return fromLocalSeconds(type === 'time' ? 0 : localSeconds(value), 0, value.offsetMinutes);
  }
  if (hour > 23 || minute > 59 || second > 59) {
    return new Invalid(`${quoteValue(text)} is not a valid xs:${type}: there is no such time of day`);
  }
  return value;
}

function datePart(value: CalendarValue): string {
  return `${zeroPadded(value.year, 4)}-${zeroPadded(value.month, 2)}-${zeroPadded(value.day, 2)}`;
}

/** A fraction has six digits, as in Daffodil's infosets, and nine where six would lose some. */
function timePart({ hour, minute, second, nanosecond }: CalendarValue): string {
  const whole = `${zeroPadded(hour, 2)}:${zeroPadded(minute, 2)}:${zeroPadded(second, 2)}`;
  if (nanosecond === 0) return whole;
  return `${whole}.${nanosecond % 1000 === 0 ? zeroPadded(nanosecond / 1000, 6) : zeroPadded(nanosecond, 9)}`;
}

function zonePart({ offsetMinutes }: CalendarValue): string {
  if (offsetMinutes === undefined) return '';
  const minutes = Math.abs(offsetMinutes);
  return `${offsetMinutes < 0 ? '-' : '+'}${zeroPadded(Math.floor(minutes / 60), 2)}:${zeroPadded(minutes % 60, 2)}`;
}

export function formatCalendar(type: PrimitiveType, value: CalendarValue): string {
  if (type === 'date') return datePart(value) + zonePart(value);
  if (type === 'time') return timePart(value) + zonePart(value);
  return `${datePart(value)}T${timePart(value)}${zonePart(value)}`;
}
