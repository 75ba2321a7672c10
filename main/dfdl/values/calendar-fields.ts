import { daysInMonth, epochDay, floorMod, fromLocalSeconds, SECONDS_PER_DAY, weekdayOf } from './gregorian';
import type { TimeZone } from './time-zones';
import { type CalendarValue, Invalid, type PrimitiveType } from './types';
import type { Weeks } from './weeks';

/** What the data said, before it is known to be a date. */
export class CalendarFields {
  /** 0 for BC. */
  era: number | undefined = undefined;
  yearOfEra: number | undefined = undefined;
  year: number | undefined = undefined;
  weekYear: number | undefined = undefined;
  month: number | undefined = undefined;
  day: number | undefined = undefined;
  dayOfYear: number | undefined = undefined;
  weekOfYear: number | undefined = undefined;
  weekOfMonth: number | undefined = undefined;
  weekdayInMonth: number | undefined = undefined;
  /** 0 for Sunday. */
  weekday: number | undefined = undefined;
  /** 1 for the first day of the week. */
  localWeekday: number | undefined = undefined;
  /** 1 for PM. */
  dayPeriod: number | undefined = undefined;
  hourOfDay: number | undefined = undefined;
  hourOfPeriod: number | undefined = undefined;
  minute: number | undefined = undefined;
  second: number | undefined = undefined;
  nanosecond = 0;
  zone: TimeZone | undefined = undefined;
}

export type NumericField = Exclude<keyof CalendarFields, 'zone'>;

/** Beyond this, a count of seconds is no longer exact. */
const MAX_YEAR = 99_999_999;

const RANGES: readonly [field: NumericField, name: string, minimum: number, maximum: number][] = [
  ['yearOfEra', 'year', 1, MAX_YEAR],
  ['month', 'month', 1, 12],
  ['weekOfYear', 'week of the year', 1, 53],
  ['weekOfMonth', 'week of the month', 0, 6],
  ['weekdayInMonth', 'weekday of the month', 1, 5],
  ['localWeekday', 'day of the week', 1, 7],
  ['hourOfDay', 'hour', 0, 23],
  ['hourOfPeriod', 'hour', 0, 12],
  ['minute', 'minute', 0, 59],
  ['second', 'second', 0, 59],
];

function outOfRange(name: string, value: number | undefined, minimum: number, maximum: number): Invalid | undefined {
  if (value === undefined || (value >= minimum && value <= maximum)) return undefined;
  return new Invalid(`the ${name} is ${value}, outside its valid range of ${minimum} to ${maximum}`);
}

function checkRanges(fields: CalendarFields, year: number): Invalid | undefined {
  for (const range of RANGES) {
    const invalid = outOfRange(range[1], fields[range[0]], range[2], range[3]);
    if (invalid) return invalid;
  }
  return (
    outOfRange('day', fields.day, 1, daysInMonth(year, fields.month ?? 1)) ??
    outOfRange('day of the year', fields.dayOfYear, 1, 337 + daysInMonth(year, 2))
  );
}

function yearOf({ year, yearOfEra, era, weekYear }: CalendarFields): number {
  if (year !== undefined) return year;
  if (yearOfEra === undefined) return weekYear ?? 1970;
  return era === 0 ? 1 - yearOfEra : yearOfEra;
}

/** The most exact of the ways in which the fields give a day. */
function dayOf(fields: CalendarFields, year: number, weeks: Weeks): number {
  const monthStart = epochDay(year, fields.month ?? 1, 1);
  if (fields.day !== undefined) return monthStart + fields.day - 1;
  if (fields.dayOfYear !== undefined) return epochDay(year, 1, fields.dayOfYear);
  const { localWeekday, weekOfYear, weekOfMonth, weekdayInMonth } = fields;
  const given = fields.weekday ?? (localWeekday === undefined ? undefined : weeks.firstWeekday + localWeekday - 1);
  const weekday = given ?? weeks.firstWeekday;
  if (weekOfYear !== undefined) return weeks.dayOf(epochDay(fields.weekYear ?? year, 1, 1), weekOfYear, weekday);
  if (weekOfMonth !== undefined) return weeks.dayOf(monthStart, weekOfMonth, weekday);
  if (given === undefined && weekdayInMonth === undefined) return monthStart;
  return monthStart + floorMod(weekday - weekdayOf(monthStart), 7) + 7 * ((weekdayInMonth ?? 1) - 1);
}

/** As in ICU, an AM or PM that contradicts a 24-hour field wins, and the hour is then the first of that period. */
function hourOf({ hourOfDay, hourOfPeriod, dayPeriod }: CalendarFields): number {
  if (hourOfDay !== undefined && (dayPeriod === undefined || dayPeriod === Math.floor(hourOfDay / 12)))
    return hourOfDay;
  return (hourOfPeriod === 12 ? 0 : (hourOfPeriod ?? 0)) + 12 * (dayPeriod ?? 0);
}

/** Missing fields come from 1970-01-01T00:00:00. With `lax`, a field beyond its range carries into the next. */
export function resolveFields(
  type: PrimitiveType,
  fields: CalendarFields,
  weeks: Weeks,
  lax: boolean,
): CalendarValue | Invalid {
  const year = yearOf(fields);
  const invalid = lax ? undefined : checkRanges(fields, year);
  if (invalid) return invalid;
  const time = hourOf(fields) * 3600 + (fields.minute ?? 0) * 60 + (fields.second ?? 0);
  const seconds = type === 'time' ? time % SECONDS_PER_DAY : dayOf(fields, year, weeks) * SECONDS_PER_DAY + time;
  if (!(Math.abs(seconds) < MAX_YEAR * 365 * SECONDS_PER_DAY)) return new Invalid('the year is out of range');
  return fromLocalSeconds(seconds, fields.nanosecond, fields.zone?.(seconds));
}
