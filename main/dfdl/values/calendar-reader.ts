import type { CalendarFields, NumericField } from './calendar-fields';
import { namesFor } from './calendar-names';
import { isField, isNumericField, type PatternField, type PatternItem, ZONE_LETTERS } from './calendar-pattern';
import { floorMod } from './gregorian';
import { endOfDigits } from './numerals';
import type { PrimitiveType } from './types';
import { readZone } from './zone-text';

export interface ReadingRules {
  readonly type: PrimitiveType;
  readonly lax: boolean;
  readonly language: string;
  /** The first year of the hundred in which a two-digit year lies. */
  readonly firstYear: number;
}

/** Reads one part of a pattern into `fields`, and gives the index after it or NO_MATCH. */
type Step = (text: string, start: number, fields: CalendarFields) => number;
type Store = (text: string, start: number, end: number, fields: CalendarFields) => void;

const NO_MATCH = -1;

const FIELDS: Record<string, NumericField> = {
  G: 'era',
  y: 'yearOfEra',
  u: 'year',
  Y: 'weekYear',
  M: 'month',
  d: 'day',
  D: 'dayOfYear',
  w: 'weekOfYear',
  W: 'weekOfMonth',
  F: 'weekdayInMonth',
  E: 'weekday',
  e: 'localWeekday',
  a: 'dayPeriod',
  H: 'hourOfDay',
  k: 'hourOfDay',
  h: 'hourOfPeriod',
  K: 'hourOfPeriod',
  m: 'minute',
  s: 'second',
};

/** How many digits a field can need, where that is not two. */
const NATURAL_WIDTHS: Record<string, number> = { y: 4, u: 4, Y: 4, D: 3, e: 1, F: 1, W: 1 };

const ISO_TIME = '(\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d+))?)?(Z|[+-]\\d\\d:\\d\\d)?';

function skipWhiteSpace(text: string, start: number): number {
  let index = start;
  while (text.charCodeAt(index) <= 0x20 || text[index] === '\u00a0' || text[index] === '\u202f') index++;
  return index;
}

function numberIn(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + text.charCodeAt(index) - 0x30;
  return value;
}

/** Fractional seconds are kept to the millisecond, as Daffodil keeps them. */
function nanosecondsIn(fraction: string): number {
  return Number(fraction.slice(0, 3).padEnd(3, '0')) * 1e6;
}

function storeFor({ letter, width }: PatternField, { firstYear }: ReadingRules): Store {
  if (letter === 'S') {
    return (text, start, end, fields) => {
      fields.nanosecond = nanosecondsIn(text.slice(start, end));
    };
  }
  const field = FIELDS[letter];
  const isShortYear = (letter === 'y' || letter === 'Y') && width === 2;
  return (text, start, end, fields) => {
    const value = numberIn(text, start, end);
    if (isShortYear && end - start === 2) fields[field] = firstYear + floorMod(value - firstYear, 100);
    else fields[field] = letter === 'k' && value === 24 ? 0 : value;
  };
}

/** Reads numeric fields that touch. A lone field takes every digit; in a run, only the first may be short. */
function numericStep(run: readonly PatternField[], rules: ReadingRules): Step {
  const stores = run.map((field) => storeFor(field, rules));
  const [first] = run;
  const laterWidth = run.slice(1).reduce((sum, { width }) => sum + width, 0);
  const naturalWidth = first.width === 1 ? (NATURAL_WIDTHS[first.letter] ?? 2) : first.width;
  const firstWidth = run.length === 1 ? Number.POSITIVE_INFINITY : naturalWidth;
  return (text, from, fields) => {
    let start = skipWhiteSpace(text, from);
    const negative = first.letter === 'u' && text[start] === '-';
    if (negative) start++;
    const width = Math.min(firstWidth, endOfDigits(text, start) - start - laterWidth);
    if (width < 1) return NO_MATCH;
    for (let index = 0; index < run.length; index++) {
      const end = start + (index === 0 ? width : run[index].width);
      stores[index](text, start, end, fields);
      start = end;
    }
    if (negative) fields.year = 0 - (fields.year ?? 0);
    return start;
  };
}

function nameStep(field: PatternField, next: PatternItem | undefined, rules: ReadingRules): Step {
  const { spellings } = namesFor(rules.language, field);
  const target = field.letter === 'e' ? 'weekday' : FIELDS[field.letter];
  const firstValue = target === 'month' ? 1 : 0;
  const skipsDot = rules.lax && !(typeof next === 'string' && next.startsWith('.'));
  const asNumber = rules.lax && 'Me'.includes(field.letter) ? numericStep([field], rules) : undefined;
  return (text, from, fields) => {
    const start = skipWhiteSpace(text, from);
    const rest = text.slice(start).toLowerCase();
    const name = spellings.find((spelling) => rest.startsWith(spelling.text));
    if (!name) return asNumber ? asNumber(text, start, fields) : NO_MATCH;
    fields[target] = firstValue + name.index;
    const end = start + name.text.length;
    return skipsDot && text[end] === '.' ? end + 1 : end;
  };
}

function zoneStep({ language }: ReadingRules): Step {
  return (text, start, fields) => {
    const match = readZone(text, skipWhiteSpace(text, start), language);
    if (!match) return NO_MATCH;
    fields.zone = match.zone;
    return match.end;
  };
}

/** The letter I: any granularity of the W3C's profile of ISO 8601. */
function isoStep({ type, language }: ReadingRules): Step {
  const time = type === 'date' ? '' : `(?:T${ISO_TIME})?`;
  const form = new RegExp(type === 'time' ? `()()()${ISO_TIME}` : `(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d)${time})?)?`, 'y');
  const order: NumericField[] = ['year', 'month', 'day', 'hourOfDay', 'minute', 'second'];
  return (text, start, fields) => {
    form.lastIndex = skipWhiteSpace(text, start);
    const match = form.exec(text);
    if (!match) return NO_MATCH;
    for (const [index, field] of order.entries()) if (match[index + 1]) fields[field] = Number(match[index + 1]);
    const [fraction = '', zone] = match.slice(order.length + 1);
    fields.nanosecond = nanosecondsIn(fraction);
    if (zone === undefined) return form.lastIndex;
    fields.zone = readZone(zone, 0, language)?.zone;
    return fields.zone ? form.lastIndex : NO_MATCH;
  };
}

/** Any white space matches any other. Lax parsing also lets spaces and dots be missing, and the text stop early. */
function literalStep(literal: string, { lax }: ReadingRules): Step {
  return (text, start) => {
    let index = start;
    let matched = 0;
    while (matched < literal.length) {
      const afterSpace = skipWhiteSpace(text, index);
      if (afterSpace > index && skipWhiteSpace(literal, matched) > matched) {
        matched = skipWhiteSpace(literal, matched);
        index = afterSpace;
      } else if (text[index] === literal[matched]) {
        index++;
        matched++;
      } else if (!lax) return NO_MATCH;
      else if (literal[matched] === ' ' || literal[matched] === '.') matched++;
      else if (afterSpace > index) index = afterSpace;
      else return index > start ? index : NO_MATCH;
    }
    return index;
  };
}

function stepsFor(items: readonly PatternItem[], rules: ReadingRules): Step[] {
  const steps: Step[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (!isField(item)) steps.push(literalStep(item, rules));
    else if (item.letter === 'I') steps.push(isoStep(rules));
    else if (ZONE_LETTERS.includes(item.letter)) steps.push(zoneStep(rules));
    else if (!isNumericField(item)) steps.push(nameStep(item, items[index + 1], rules));
    else {
      const start = index;
      while (isNumericField(items[index + 1])) index++;
      steps.push(numericStep(items.slice(start, index + 1).filter(isField), rules));
    }
  }
  return steps;
}

/** Makes a function that fills in the fields from text, and says whether all of the text follows the pattern. */
export function calendarReader(
  items: readonly PatternItem[],
  rules: ReadingRules,
): (text: string, fields: CalendarFields) => boolean {
  const steps = stepsFor(items, rules);
  return (text, fields) => {
    let index = 0;
    for (const step of steps) {
      index = step(text, index, fields);
      if (index === NO_MATCH) return false;
    }
    return (rules.lax ? skipWhiteSpace(text, index) : index) === text.length;
  };
}
