import type { CalendarValue } from './types';

// Arithmetic in the proleptic Gregorian calendar of XSD. The year before 1 is 0.

export const SECONDS_PER_DAY = 86_400;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_FROM_YEAR_ONE_TO_EPOCH = 719_162;
const DAYS_PER_YEAR = 365.2425;

/** The remainder that is never negative. */
export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function daysBeforeMonth(year: number, month: number): number {
  return DAYS_BEFORE_MONTH[month - 1] + (month > 2 && isLeapYear(year) ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  return daysBeforeMonth(year, month + 1) - daysBeforeMonth(year, month);
}

/** Days since 1970-01-01. A month or a day beyond its range carries over. */
export function epochDay(year: number, month: number, day: number): number {
  const past = year + Math.floor((month - 1) / 12) - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  const inYear = daysBeforeMonth(past + 1, floorMod(month - 1, 12) + 1) + day - 1;
  return past * 365 + leapDays + inYear - DAYS_FROM_YEAR_ONE_TO_EPOCH;
}

/** 0 for Sunday to 6 for Saturday. */
export function weekdayOf(day: number): number {
  return floorMod(day + 4, 7);
}

/** Whole seconds since 1970-01-01T00:00:00 on the value's own clock. */
export function localSeconds(value: CalendarValue): number {
  const day = epochDay(value.year, value.month, value.day);
  return day * SECONDS_PER_DAY + value.hour * 3600 + value.minute * 60 + value.second;
}

/** Whole seconds since 1970-01-01T00:00:00Z. A value with no time zone counts as UTC. */
export function epochSeconds(value: CalendarValue): number {
  return localSeconds(value) - (value.offsetMinutes ?? 0) * 60;
}

/** The inverse of `localSeconds`. */
export function fromLocalSeconds(
  seconds: number,
  nanosecond: number,
  offsetMinutes: number | undefined,
): CalendarValue {
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  const time = seconds - days * SECONDS_PER_DAY;
  let year = 1971 + Math.floor(days / DAYS_PER_YEAR);
  while (epochDay(year, 1, 1) > days) year--;
  const dayInYear = days - epochDay(year, 1, 1);
  let month = Math.floor(dayInYear / 31) + 1;
  if (dayInYear >= daysBeforeMonth(year, month + 1)) month++;
  return {
    year,
    month,
    day: dayInYear - daysBeforeMonth(year, month) + 1,
    hour: Math.floor(time / 3600),
    minute: Math.floor(time / 60) % 60,
    second: time % 60,
    nanosecond,
    offsetMinutes,
  };
}
