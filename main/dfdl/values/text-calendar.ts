import { quoteValue } from '../run/errors';
import { CalendarFields, resolveFields } from './calendar-fields';
import { implicitPattern, parseCalendarPattern } from './calendar-pattern';
import { calendarReader } from './calendar-reader';
import { calendarWriter } from './calendar-writer';
import { floorMod } from './gregorian';
import { timeZoneOf } from './time-zones';
import { type CalendarValue, type Converter, Invalid, type PrimitiveType, SettingError } from './types';
import { checkYear, type ValidYears } from './valid-years';
import { Weeks } from './weeks';

export interface CalendarSettings {
  /** Undefined where dfdl:calendarPatternKind is "implicit". */
  readonly pattern: string | undefined;
  readonly checkPolicy: 'strict' | 'lax';
  readonly timeZone: string;
  readonly observeDst: boolean;
  readonly firstDayOfWeek: string;
  readonly daysInFirstWeek: number;
  readonly centuryStart: number;
  readonly language: string;
  readonly validYears?: ValidYears;
}

const LANGUAGE = /^[A-Za-z]{1,8}(?:[-_][A-Za-z0-9]{1,8})*$/;

/** The start of the hundred years that begin with those two digits and contain this year. */
function firstYearOfWindow(centuryStart: number): number {
  if (!(centuryStart >= 0 && centuryStart <= 99)) {
    throw new SettingError(`dfdl:calendarCenturyStart must be from 0 to 99, not ${centuryStart}`);
  }
  const thisYear = new Date().getUTCFullYear();
  return thisYear - floorMod(thisYear - centuryStart, 100);
}

/** For an xs:date, xs:time or xs:dateTime written by a dfdl:calendarPattern. */
export function textCalendarConverter(type: PrimitiveType, settings: CalendarSettings): Converter<string> {
  const { language } = settings;
  if (!LANGUAGE.test(language)) {
    throw new SettingError(`dfdl:calendarLanguage "${language}" is not a language tag such as "en" or "de-CH"`);
  }
  const pattern = settings.pattern ?? implicitPattern(type);
  const items = parseCalendarPattern(type, pattern);
  const lax = settings.checkPolicy === 'lax';
  const zone = timeZoneOf(settings.timeZone, settings.observeDst);
  const weeks = new Weeks(settings.firstDayOfWeek, settings.daysInFirstWeek);
  const read = calendarReader(items, { type, lax, language, firstYear: firstYearOfWindow(settings.centuryStart) });
  const write = calendarWriter(items, { type, language, weeks, zone });
  return {
    parse(text) {
      const fields = new CalendarFields();
      fields.zone = zone;
      if (!read(text, fields))
        return new Invalid(`${quoteValue(text)} is not an xs:${type} with the pattern "${pattern}"`);
      const value = resolveFields(type, fields, weeks, lax);
      if (value instanceof Invalid) return new Invalid(`${quoteValue(text)} is not an xs:${type}: ${value.reason}`);
      return type === 'time' ? value : checkYear(value, settings.validYears);
    },
    format: (value) => write(value as CalendarValue),
  };
}
