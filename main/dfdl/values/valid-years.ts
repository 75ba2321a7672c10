import { type CalendarValue, Invalid } from './types';

/** The tunables minValidYear and maxValidYear. */
export interface ValidYears {
  readonly minimum: number;
  readonly maximum: number;
}

const DEFAULT_YEARS: ValidYears = { minimum: 0, maximum: 9999 };

/** The value itself where its year, counted within its era, is within the limits. */
export function checkYear(value: CalendarValue, { minimum, maximum } = DEFAULT_YEARS): CalendarValue | Invalid {
  const year = value.year > 0 ? value.year : 1 - value.year;
  if (year >= minimum && year <= maximum) return value;
  return new Invalid(`the year ${value.year} is beyond minValidYear (${minimum}) or maxValidYear (${maximum})`);
}
