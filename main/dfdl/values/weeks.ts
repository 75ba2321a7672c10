import { epochDay, floorMod, weekdayOf } from './gregorian';
import { SettingError } from './types';

const DAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

/** Numbers weeks by dfdl:calendarFirstDayOfWeek and dfdl:calendarDaysInFirstWeek. Days count from 1970-01-01. */
export class Weeks {
  /** 0 for Sunday. */
  readonly firstWeekday: number;

  constructor(
    firstDayOfWeek: string,
    private readonly daysInFirstWeek: number,
  ) {
    this.firstWeekday = DAY_NAMES.indexOf(firstDayOfWeek);
    if (this.firstWeekday < 0) throw new SettingError(`'${firstDayOfWeek}' is not a dfdl:calendarFirstDayOfWeek`);
    if (!(daysInFirstWeek >= 1 && daysInFirstWeek <= 7)) {
      throw new SettingError(`dfdl:calendarDaysInFirstWeek must be from 1 to 7, not ${daysInFirstWeek}`);
    }
  }

  /** How far into the week a weekday is, from 0. */
  placeOf(weekday: number): number {
    return floorMod(weekday - this.firstWeekday, 7);
  }

  /** The day that is a weekday of a week in the month or year that begins on `periodStart`. */
  dayOf(periodStart: number, week: number, weekday: number): number {
    const place = this.placeOf(weekdayOf(periodStart));
    const firstWeekStart = periodStart - place + (7 - place < this.daysInFirstWeek ? 7 : 0);
    return firstWeekStart + 7 * (week - 1) + this.placeOf(weekday);
  }

  /** The week of a day in the month or year that begins on `periodStart`. Days before week 1 are in week 0. */
  weekOf(periodStart: number, day: number): number {
    return Math.floor((day - this.dayOf(periodStart, 1, this.firstWeekday)) / 7) + 1;
  }

  /** The year in whose weeks a day of `year` is counted. */
  weekYearOf(year: number, day: number): number {
    if (this.weekOf(epochDay(year + 1, 1, 1), day) >= 1) return year + 1;
    return this.weekOf(epochDay(year, 1, 1), day) >= 1 ? year : year - 1;
  }
}
