import { namesFor } from './calendar-names';
import {
  isField,
  isNumericField,
  type PatternField,
  type PatternItem,
  parseCalendarPattern,
  ZONE_LETTERS,
} from './calendar-pattern';
import { epochDay, floorMod, localSeconds, weekdayOf } from './gregorian';
import { zeroPadded } from './lexical-calendar';
import type { TimeZone } from './time-zones';
import type { CalendarValue, PrimitiveType } from './types';
import type { Weeks } from './weeks';
import { writeZone } from './zone-text';

export interface WritingRules {
  readonly type: PrimitiveType;
  readonly language: string;
  readonly weeks: Weeks;
  /** For a value that has no zone where the pattern shows one. */
  readonly zone: TimeZone | undefined;
}

type Writer = (value: CalendarValue) => string;

function dayNumber({ year, month, day }: CalendarValue): number {
  return epochDay(year, month, day);
}

const NUMBERS: Record<string, (value: CalendarValue, weeks: Weeks) => number> = {
  y: ({ year }) => (year > 0 ? year : 1 - year),
  u: ({ year }) => year,
  Y: (value, weeks) => weeks.weekYearOf(value.year, dayNumber(value)),
  M: ({ month }) => month,
  d: ({ day }) => day,
  D: (value) => dayNumber(value) - epochDay(value.year, 1, 0),
  w: (value, weeks) => weeks.weekOf(epochDay(NUMBERS.Y(value, weeks), 1, 1), dayNumber(value)),
  W: (value, weeks) => weeks.weekOf(epochDay(value.year, value.month, 1), dayNumber(value)),
  F: ({ day }) => Math.ceil(day / 7),
  e: (value, weeks) => weeks.placeOf(weekdayOf(dayNumber(value))) + 1,
  H: ({ hour }) => hour,
  k: ({ hour }) => hour || 24,
  h: ({ hour }) => hour % 12 || 12,
  K: ({ hour }) => hour % 12,
  m: ({ minute }) => minute,
  s: ({ second }) => second,
};

const NAME_INDEXES: Record<string, (value: CalendarValue) => number> = {
  G: ({ year }) => (year > 0 ? 1 : 0),
  M: ({ month }) => month - 1,
  E: (value) => weekdayOf(dayNumber(value)),
  e: (value) => weekdayOf(dayNumber(value)),
  a: ({ hour }) => (hour < 12 ? 0 : 1),
};

/** The fullest granularity, which the letter I writes. */
function isoPattern(type: PrimitiveType): string {
  if (type === 'date') return 'uuuu-MM-dd';
  return type === 'time' ? 'HH:mm:ss.SSSxxx' : "uuuu-MM-dd'T'HH:mm:ss.SSSxxx";
}

function fieldWriter(field: PatternField, rules: WritingRules): Writer {
  const { letter, width } = field;
  const { type, weeks, zone } = rules;
  if (letter === 'I') return calendarWriter(parseCalendarPattern(type, isoPattern(type)), rules);
  if (ZONE_LETTERS.includes(letter)) {
    return (value) => writeZone(field, value.offsetMinutes ?? zone?.(localSeconds(value)) ?? 0);
  }
  if (letter === 'S') {
    return ({ nanosecond }) =>
      zeroPadded(Math.floor(nanosecond / 1e6), 3)
        .slice(0, width)
        .padEnd(width, '0');
  }
  if (!isNumericField(field)) {
    const { written } = namesFor(rules.language, field);
    const indexOf = NAME_INDEXES[letter];
    return (value) => written[indexOf(value)];
  }
  const numberOf = NUMBERS[letter];
  if ('yY'.includes(letter) && width === 2) return (value) => zeroPadded(floorMod(numberOf(value, weeks), 100), 2);
  return (value) => zeroPadded(numberOf(value, weeks), width);
}

/** Makes a function that writes a value on its own clock: no value is moved to another zone. */
export function calendarWriter(items: readonly PatternItem[], rules: WritingRules): Writer {
  const writers = items.map((item): Writer => (isField(item) ? fieldWriter(item, rules) : () => item));
  return (value) => {
    let text = '';
    for (const write of writers) text += write(value);
    return text;
  };
}
