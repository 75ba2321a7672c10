import { type Decimal, fromUnscaled } from '../../values/decimals';
import { zeroPadded } from '../../values/lexical-calendar';
import type { CalendarValue } from '../../values/types';
import { schemaError } from '../errors';
import { type Builders, pure } from './call';

function secondsOf({ second, nanosecond }: CalendarValue): Decimal {
  return fromUnscaled(second * 1e9 + nanosecond, 9);
}

function zoneOf({ offsetMinutes }: CalendarValue): string {
  if (offsetMinutes === undefined) return '';
  const minutes = Math.abs(offsetMinutes);
  return `${offsetMinutes < 0 ? '-' : '+'}${zeroPadded(Math.trunc(minutes / 60), 2)}:${zeroPadded(minutes % 60, 2)}`;
}

function dateTime(date: CalendarValue, time: CalendarValue): CalendarValue {
  const offsetMinutes = date.offsetMinutes ?? time.offsetMinutes;
  if (offsetMinutes !== (time.offsetMinutes ?? offsetMinutes)) {
    schemaError(`fn:dateTime was given two different time zones, ${zoneOf(date)} and ${zoneOf(time)}`);
  }
  return { ...time, year: date.year, month: date.month, day: date.day, offsetMinutes };
}

const year = pure((value: CalendarValue) => value.year);
const month = pure((value: CalendarValue) => value.month);
const day = pure((value: CalendarValue) => value.day);
const hours = pure((value: CalendarValue) => value.hour);
const minutes = pure((value: CalendarValue) => value.minute);

export const CALENDAR_FUNCTIONS: Builders = {
  'fn:dateTime': pure(dateTime),
  'fn:year-from-dateTime': year,
  'fn:month-from-dateTime': month,
  'fn:day-from-dateTime': day,
  'fn:hours-from-dateTime': hours,
  'fn:minutes-from-dateTime': minutes,
  'fn:seconds-from-dateTime': pure(secondsOf),
  'fn:year-from-date': year,
  'fn:month-from-date': month,
  'fn:day-from-date': day,
  'fn:hours-from-time': hours,
  'fn:minutes-from-time': minutes,
  'fn:seconds-from-time': pure(secondsOf),
  'dfdl:timeZoneFromDateTime': pure(zoneOf),
  'dfdl:timeZoneFromDate': pure(zoneOf),
  'dfdl:timeZoneFromTime': pure(zoneOf),
};
