import type { PatternField } from './calendar-pattern';

/** The words of one field in one language. */
export interface FieldNames {
  /** By the field's value, counted from 0: January, Sunday, AM or BC. */
  readonly written: readonly string[];
  /** Every spelling that is read, in lower case and longest first. */
  readonly spellings: readonly { readonly text: string; readonly index: number }[];
}

type Kind = 'month' | 'weekday' | 'dayPeriod' | 'era';
type Style = 'short' | 'long' | 'narrow';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

function clipped(names: readonly string[], length: number): string[] {
  return names.map((name) => name.slice(0, length));
}

/** English is built in, because `Intl` takes tens of milliseconds to start. */
const ENGLISH: Record<Kind, Record<Style, readonly string[]>> = {
  month: { long: MONTHS, short: clipped(MONTHS, 3), narrow: clipped(MONTHS, 1) },
  weekday: { long: WEEKDAYS, short: clipped(WEEKDAYS, 3), narrow: clipped(WEEKDAYS, 1) },
  dayPeriod: { long: ['AM', 'PM'], short: ['AM', 'PM'], narrow: ['a', 'p'] },
  era: { long: ['Before Christ', 'Anno Domini'], short: ['BC', 'AD'], narrow: ['B', 'A'] },
};

/** A moment that has the field's value. 2023 began on a Sunday. */
const SAMPLES: Record<Kind, (index: number) => number> = {
  month: (index) => Date.UTC(2023, index, 15),
  weekday: (index) => Date.UTC(2023, 0, 1 + index),
  dayPeriod: (index) => Date.UTC(2023, 0, 1, 6 + 12 * index),
  era: (index) => Date.UTC(index === 0 ? -100 : 2023, 0, 1),
};

/** A locale that `Intl` accepts: the dfdl:calendarLanguage with as many subtags as make sense, or else English. */
export function localeOf(language: string): string {
  for (const subtags = language.split(/[-_]/); subtags.length > 0; subtags.pop()) {
    try {
      const [locale] = Intl.DateTimeFormat.supportedLocalesOf(subtags.join('-'));
      if (locale) return locale;
    } catch {
      // DFDL allows tags that BCP 47 does not, so the next round tries a shorter one.
    }
  }
  return 'en';
}

/** Many languages inflect a name inside a date, so the caller says whether it stands alone. */
function localNames(language: string, kind: Kind, style: Style, standsAlone: boolean): readonly string[] {
  const english = ENGLISH[kind][style];
  if (/^en(?:[-_]US)?$/i.test(language)) return english;
  const context: Intl.DateTimeFormatOptions = standsAlone ? {} : { day: 'numeric', month: 'long' };
  const field: Intl.DateTimeFormatOptions =
    kind === 'dayPeriod' ? { hour: 'numeric', hour12: true } : { [kind]: style };
  const options = { ...context, ...field, timeZone: 'UTC', calendar: 'gregory' };
  const format = new Intl.DateTimeFormat(localeOf(language), options);
  return english.map((fallback, index) => {
    const parts = format.formatToParts(SAMPLES[kind](index));
    const at = parts.findIndex((part) => part.type === kind);
    if (at < 0) return fallback;
    // Chinese and Japanese months are a number and a character, which `Intl` reports apart.
    const unit = /^\d+$/.test(parts[at].value) ? (parts[at + 1]?.value.match(/^\p{L}+/u)?.[0] ?? '') : '';
    return parts[at].value + unit;
  });
}

function loadNames(language: string, kind: Kind, width: number): FieldNames {
  const style = width === 4 ? 'long' : width === 5 ? 'narrow' : 'short';
  const twoLetters = kind === 'weekday' ? clipped(localNames(language, kind, 'short', false), 2) : undefined;
  const written = width === 6 && twoLetters ? twoLetters : localNames(language, kind, style, false);
  const styles: Style[] = kind === 'weekday' ? ['long', 'short', 'narrow'] : ['long', 'short'];
  const others = styles.flatMap((other) => [false, true].map((alone) => localNames(language, kind, other, alone)));
  const spellings = [written, ...others, twoLetters ?? []]
    .flatMap((names) => names.map((name, index) => ({ text: name.toLowerCase(), index })))
    .flatMap(({ text, index }) => [
      { text, index },
      { text: text.replace(/\.$/, ''), index },
    ]);
  const distinct = spellings.filter(({ text }, at) => spellings.findIndex((other) => other.text === text) === at);
  return { written, spellings: distinct.sort((a, b) => b.text.length - a.text.length) };
}

const KINDS: Record<string, Kind> = { M: 'month', E: 'weekday', e: 'weekday', a: 'dayPeriod', G: 'era' };

/** Data may choose the language, so the cache has a limit. */
const MAX_CACHED_NAMES = 256;
const cache = new Map<string, FieldNames>();

/** The names for a field written as a word: `MMM`, `E`, `eee`, `a` or `G`. */
export function namesFor(language: string, { letter, width }: PatternField): FieldNames {
  const key = `${language} ${letter}${width}`;
  let names = cache.get(key);
  if (!names) {
    if (cache.size >= MAX_CACHED_NAMES) cache.clear();
    names = loadNames(language, KINDS[letter], width);
    cache.set(key, names);
  }
  return names;
}
