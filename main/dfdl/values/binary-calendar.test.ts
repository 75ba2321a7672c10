import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { epochCalendarConverter, packedCalendarConverter } from './binary-calendar';
import { calendarSettings } from './testing/calendar-settings';
import { bytes, INVALID, lexical, SEEDED, shown, written } from './testing/samples';
import { Invalid, SettingError } from './types';

describe('counts from an epoch', () => {
  const converter = (unit, epoch) => epochCalendarConverter('dateTime', { unit, epoch });

  test.each([
    ['seconds', '2000-01-01T00:00:00', 90, '2000-01-01T00:01:30'],
    ['seconds', '2000-01-01T00:00:00GMT+02:00', -1, '1999-12-31T23:59:59+02:00'],
    ['milliseconds', '1970-01-01T00:00:00Z', -1, '1969-12-31T23:59:59.999000+00:00'],
    ['milliseconds', '1970-01-01T00:00:00Z', 2 ** 50, INVALID],
    ['milliseconds', '1970-01-01T00:00:00Z', 2n ** 62n, INVALID],
  ])('%s from %s: %d is %s', (unit, epoch, count, expected) => {
    expect(shown('dateTime', converter(unit, epoch).parse(count))).toBe(expected);
  });

  test('unparsing counts across zones, within 32 bits of seconds', () => {
    const { format } = converter('seconds', '1970-01-01T00:00:00');
    expect(format(lexical('dateTime', '1970-01-01T01:00:05+01:00'))).toBe(5);
    expect(format(lexical('dateTime', '2040-01-01T00:00:00'))).toBeInstanceOf(Invalid);
  });

  test('wrong settings are refused', () => {
    expect(() => converter('seconds', '1970-01-01')).toThrow(SettingError);
    expect(() => epochCalendarConverter('date', { unit: 'seconds', epoch: '1970-01-01T00:00:00' })).toThrow(/xs:date/);
  });

  test.each(['seconds', 'milliseconds'])('every count of %s survives', (unit) => {
    const { parse, format } = converter(unit, '1985-06-30T12:00:00.750-04:00');
    fc.assert(
      fc.property(fc.integer(), (count) => format(parse(count)) === count),
      SEEDED,
    );
  });
});

describe('packed digits', () => {
  const converter = (rep, pattern) =>
    packedCalendarConverter('date', calendarSettings(pattern), { rep, signCodes: 'C D F C', checkPolicy: 'strict' });

  test.each([
    ['packed', 'MMddyy', '2023-12-14', 0, '0121423C'],
    ['packed', 'MMddyy', '2023-02-14', 0, '21423C'],
    ['packed', 'MMddyy', '2023-02-14', 5, '000021423C'],
    ['bcd', 'MMddyy', '2023-02-14', 0, '021423'],
    ['bcd', 'yyyyDDD', '2023-02-14', 0, '02023045'],
    ['ibm4690Packed', 'yyyyDDD', '2023-02-14', 0, 'F2023045'],
  ])('%s with "%s" has %s in at least %d bytes as %s', (rep, pattern, value, length, hex) => {
    const { parse, format } = converter(rep, pattern);
    expect(written(format(lexical('date', value), length))).toBe(hex);
    expect(shown('date', parse(bytes(hex)))).toBe(value);
  });

  test('a negative number is not a date', () => {
    expect(converter('packed', 'MMddyy').parse(bytes('0121423D'))).toBeInstanceOf(Invalid);
  });

  test.each([undefined, 'MM-dd', 'MMMdd', 'yyyyZ'])('the pattern %s is refused', (pattern) => {
    expect(() => converter('bcd', pattern)).toThrow(SettingError);
  });
});
