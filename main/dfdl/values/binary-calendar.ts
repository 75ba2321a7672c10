import { invalidCalendarPattern, isField, isNumericField, parseCalendarPattern } from './calendar-pattern';
import { epochSeconds, fromLocalSeconds, localSeconds } from './gregorian';
import { fitsType, toInteger } from './integers';
import { formatCalendar, parseCalendar } from './lexical-calendar';
import { endOfDigits } from './numerals';
import type { PackedConverter } from './packed';
import { type PackingSettings, packingFor } from './packed-digits';
import { type CalendarSettings, textCalendarConverter } from './text-calendar';
import { type CalendarValue, type Converter, type Integer, Invalid, type PrimitiveType, SettingError } from './types';
import { checkYear, type ValidYears } from './valid-years';

export interface EpochSettings {
  readonly unit: 'seconds' | 'milliseconds';
  /** dfdl:binaryCalendarEpoch. */
  readonly epoch: string;
  readonly validYears?: ValidYears;
}

const NANOSECONDS_PER_SECOND = 1e9;

function epochOf(text: string): CalendarValue {
  // Daffodil's schemas may also write the zone as in "GMT+01:00".
  const epoch = parseCalendar(
    'dateTime',
    text
      .trim()
      .replace(/(?:GMT|UTC)$/, 'Z')
      .replace(/GMT|UTC/, ''),
  );
  if (epoch instanceof Invalid) throw new SettingError(`dfdl:binaryCalendarEpoch is not valid: ${epoch.reason}`);
  return epoch;
}

/** For the dfdl:binaryCalendarRep values 'binarySeconds' and 'binaryMilliseconds'. Values have the epoch's zone. */
export function epochCalendarConverter(type: PrimitiveType, settings: EpochSettings): Converter<Integer> {
  const { unit } = settings;
  if (type !== 'dateTime') {
    throw new SettingError(`a count of ${unit} from an epoch is allowed only for xs:dateTime, not for xs:${type}`);
  }
  const epoch = epochOf(settings.epoch);
  const perSecond = unit === 'seconds' ? 1 : 1000;
  const nanosecondsPerUnit = NANOSECONDS_PER_SECOND / perSecond;
  const start = localSeconds(epoch);
  return {
    parse(count) {
      if (typeof count === 'bigint') return new Invalid(`${count} ${unit} from the epoch is out of range`);
      const rest = count % perSecond;
      const nanoseconds = epoch.nanosecond + rest * nanosecondsPerUnit;
      const carry = Math.floor(nanoseconds / NANOSECONDS_PER_SECOND);
      const seconds = start + (count - rest) / perSecond + carry;
      const value = fromLocalSeconds(seconds, nanoseconds - carry * NANOSECONDS_PER_SECOND, epoch.offsetMinutes);
      return checkYear(value, settings.validYears);
    },
    format(value) {
      const calendar = value as CalendarValue;
      const seconds = epochSeconds(calendar) - epochSeconds(epoch);
      const units = Math.floor((calendar.nanosecond - epoch.nanosecond) / nanosecondsPerUnit);
      const count = toInteger(BigInt(seconds) * BigInt(perSecond) + BigInt(units));
      if (fitsType(unit === 'seconds' ? 'int' : 'long', count)) return count;
      return new Invalid(`${formatCalendar(type, calendar)} is too far from the epoch for a count of ${unit}`);
    },
  };
}

/** The number of digits in a pattern that must have nothing else. */
function digitCountOf(type: PrimitiveType, pattern: string | undefined, rep: string): number {
  if (pattern === undefined) {
    throw new SettingError(`dfdl:calendarPatternKind must be "explicit" where dfdl:binaryCalendarRep is "${rep}"`);
  }
  let count = 0;
  for (const item of parseCalendarPattern(type, pattern)) {
    const text = isField(item) ? item.letter.repeat(item.width) : item;
    if (isField(item) ? !isNumericField(item) : endOfDigits(item, 0) < item.length) {
      throw invalidCalendarPattern(pattern, `dfdl:binaryCalendarRep "${rep}" holds only digits, not '${text}'`);
    }
    count += text.length;
  }
  return count;
}

/** For the dfdl:binaryCalendarRep values 'packed', 'bcd' and 'ibm4690Packed'. */
export function packedCalendarConverter(
  type: PrimitiveType,
  settings: CalendarSettings,
  packingSettings: PackingSettings,
): PackedConverter {
  const digitCount = digitCountOf(type, settings.pattern, packingSettings.rep);
  const text = textCalendarConverter(type, settings);
  const packing = packingFor(packingSettings, true);
  const signNibbles = packingSettings.rep === 'packed' ? 1 : 0;
  return {
    parse(bytes) {
      const number = packing.unpack(bytes);
      if (number instanceof Invalid) return number;
      if (number.negative) return new Invalid(`the packed number is negative, so it is not an xs:${type}`);
      const { digits } = number;
      let start = 0;
      while (digits.length - start > digitCount && digits[start] === '0') start++;
      return text.parse(digits.slice(start));
    },
    format(value, minimumBytes) {
      const digits = text.format(value);
      if (digits instanceof Invalid) return digits;
      if (digits.includes('-')) return new Invalid('a negative year cannot be packed');
      // A leading zero that would need a byte of its own is left out, where the first field reads the same without it.
      const spills = digits[0] === '0' && (digits.length + signNibbles) % 2 === 1;
      const drops = spills && !(text.parse(digits.slice(1)) instanceof Invalid);
      return packing.pack({ negative: false, digits: drops ? digits.slice(1) : digits }, minimumBytes);
    },
  };
}
