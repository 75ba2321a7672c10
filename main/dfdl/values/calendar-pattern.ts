import { type PrimitiveType, SettingError } from './types';

/** A run of one pattern letter, such as `MMM`. */
export interface PatternField {
  readonly letter: string;
  readonly width: number;
}

/** A field, or text that stands for itself. */
export type PatternItem = PatternField | string;

const DATE_LETTERS = 'GyuYMdEeDFwW';
const TIME_LETTERS = 'ahHkKmsS';
export const ZONE_LETTERS = 'zZOvVxX';
const ALWAYS_NUMERIC = 'yuYdDFwWhHkKmsS';
const MAX_FRACTION_DIGITS = 9;

const TOKEN = /([A-Za-z])\1*|''|'(?:[^']|'')*'|[^A-Za-z']+|'/g;

/** `u` stands in for the specification's `y`, so that years before 1 survive. */
export function implicitPattern(type: PrimitiveType): string {
  if (type === 'date') return 'uuuu-MM-dd';
  return type === 'time' ? 'HH:mm:ssZ' : "uuuu-MM-dd'T'HH:mm:ss";
}

export function isField(item: PatternItem | undefined): item is PatternField {
  return typeof item === 'object';
}

export function isNumericField(item: PatternItem | undefined): boolean {
  return isField(item) && (ALWAYS_NUMERIC.includes(item.letter) || ('Me'.includes(item.letter) && item.width <= 2));
}

export function invalidCalendarPattern(pattern: string, reason: string): SettingError {
  return new SettingError(`dfdl:calendarPattern "${pattern}" is not valid: ${reason}`);
}

function checkFields(type: PrimitiveType, pattern: string, fields: readonly PatternField[]): void {
  if (fields.length === 0) throw invalidCalendarPattern(pattern, 'it has no pattern letters');
  const allowed = `I${ZONE_LETTERS}${type === 'time' ? '' : DATE_LETTERS}${type === 'date' ? '' : TIME_LETTERS}`;
  for (const { letter, width } of fields) {
    if (!allowed.includes(letter)) throw invalidCalendarPattern(pattern, `'${letter}' is not allowed for xs:${type}`);
    if (letter === 'I' && (width > 1 || fields.length > 1)) {
      throw invalidCalendarPattern(pattern, "'I' cannot be used with other pattern letters");
    }
    if (letter === 'S' && width > MAX_FRACTION_DIGITS) {
      throw invalidCalendarPattern(pattern, `it has more than ${MAX_FRACTION_DIGITS} digits of fractional seconds`);
    }
  }
}

export function parseCalendarPattern(type: PrimitiveType, pattern: string): PatternItem[] {
  const items: PatternItem[] = [];
  for (const [token, letter] of pattern.matchAll(TOKEN)) {
    if (token === "'") throw invalidCalendarPattern(pattern, 'a quote is not closed');
    if (letter) {
      items.push({ letter, width: token.length });
      continue;
    }
    const text = (token[0] === "'" && token !== "''" ? token.slice(1, -1) : token).replaceAll("''", "'");
    items.push(typeof items.at(-1) === 'string' ? `${items.pop()}${text}` : text);
  }
  checkFields(type, pattern, items.filter(isField));
  return items;
}
