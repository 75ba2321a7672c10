import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calendarSettings } from './testing/calendar-settings';
import { dateTimes, INVALID, lexical, SEEDED, shown } from './testing/samples';
import { textCalendarConverter } from './text-calendar';
import { SettingError } from './types';

const converter = (type, pattern, settings = {}) => textCalendarConverter(type, calendarSettings(pattern, settings));
const read = (type, pattern, text, settings = {}) => shown(type, converter(type, pattern, settings).parse(text));

test.each([
  ['date', undefined, '-0044-03-15', '-0044-03-15'],
  ['date', 'd MMMM y G', '-0043-03-15', '15 March 44 BC'],
  ['date', "EEE, MMM d ''yy", '1989-11-09', "Thu, Nov 9 '89"],
  ['date', 'ddMMyy', '2088-01-02', '020188'],
  ['date', 'yyyyDDD', '2024-12-31', '2024366'],
  ['date', "YYYY-'W'ww-e", '2021-01-03', '2020-W53-7'],
  ['date', 'F EEEE MM yyyy', '2025-11-27', '4 Thursday 11 2025'],
  ['date', 'W EEEEEE MM yyyy', '2025-11-01', '0 Sa 11 2025'],
  ['date', 'I', '2025-11-01', '2025-11-01'],
  ['time', undefined, '09:05:00-03:30', '09:05:00-0330'],
  ['time', "h 'o''clock' a", '00:00:00', "12 o'clock AM"],
  ['time', 'K:mm a', '12:30:00', '0:30 PM'],
  ['time', 'kk:mm', '00:30:00', '24:30'],
  ['time', 'Hmm', '12:30:00', '1230'],
  ['time', 'ss.SSSSS', '00:00:01.250000', '01.25000'],
  ['time', 'HH X', '09:00:00+00:00', '09 Z'],
  ['time', 'HH x', '09:00:00+05:30', '09 +0530'],
  ['time', 'HH XXX', '09:00:00-08:00', '09 -08:00'],
  ['time', 'HH O', '09:00:00+05:30', '09 GMT+5:30'],
  ['time', 'HH z', '09:00:00-08:00', '09 GMT-8'],
  ['time', 'HH ZZZZ', '09:00:00+10:00', '09 GMT+10:00'],
  ['time', 'HH zzzz', '09:00:00+00:00', '09 Greenwich Mean Time'],
  ['dateTime', 'I', '2025-11-01T09:05:00.250000+00:00', '2025-11-01T09:05:00.250+00:00'],
])('xs:%s with "%s" has %s as "%s"', (type, pattern, value, text) => {
  expect(converter(type, pattern).format(lexical(type, value))).toBe(text);
  expect(read(type, pattern, text)).toBe(value);
});

test.each([
  ['date', 'MMM d yyyy', 'MARCH 3 2025', '2025-03-03', '2025-03-03'],
  ['date', 'MMM d yyyy', 'Mar. 3 2025', INVALID, '2025-03-03'],
  ['date', 'MMM d yyyy', 'Mar 32 2025', INVALID, '2025-04-01'],
  ['date', 'MMM d yyyy', 'Mar3 2025 ', INVALID, '2025-03-03'],
  ['date', "yyyyMMdd'date'", '20250303d', INVALID, '2025-03-03'],
  ['date', 'yyyy-MM-dd', '2025/03/03', INVALID, INVALID],
  ['date', 'yyyy-MM-dd', '10000-01-01', INVALID, INVALID],
  ['date', 'yyyy-MM-dd', `2025-${'9'.repeat(400)}-01`, INVALID, INVALID],
  ['date', 'MM', '07', '1970-07-01', '1970-07-01'],
  ['time', 'HHmmss', '23456', '02:34:56', '02:34:56'],
  ['time', 'HHmmss', '3456', INVALID, INVALID],
  ['time', 'HH:mm', '25:61', INVALID, '02:01:00'],
  ['time', 'ss.SSSSSS', '01.999999', '00:00:01.999000', '00:00:01.999000'],
  ['time', 'HHZ', '09+01:00:30', INVALID, INVALID],
  ['time', 'I', '09:05', '09:05:00', '09:05:00'],
  ['dateTime', 'I', '2025-11', '2025-11-01T00:00:00', '2025-11-01T00:00:00'],
  ['dateTime', 'I', '2025-11-01T09', INVALID, INVALID],
])('xs:%s with "%s" reads "%s" as %s when strict and %s when lax', (type, pattern, text, strict, lax) => {
  expect(read(type, pattern, text)).toBe(strict);
  expect(read(type, pattern, text, { checkPolicy: 'lax' })).toBe(lax);
});

describe('time zones', () => {
  test.each([
    ['PST', '-08:00'],
    ['PT', '-07:00'],
    ['Eastern Daylight Time', '-04:00'],
    ['CEST', '+02:00'],
    ['uslax', '-07:00'],
    ['Europe/Berlin', '+02:00'],
    ['Los Angeles Time', '-07:00'],
    ['Japan Standard Time', '+09:00'],
    ['UTC', '+00:00'],
  ])('%s in July is %s', (name, offset) => {
    expect(read('date', 'yyyy-MM-dd z', `2025-07-01 ${name}`)).toBe(`2025-07-01${offset}`);
  });

  test.each([
    ['UTC-3:30', true, '-03:30'],
    ['America/New_York', true, '-04:00'],
    ['America/New_York', false, '-05:00'],
  ])('data with no zone in %s, observing DST %s, is at %s', (timeZone, observeDst, offset) => {
    expect(read('date', undefined, '2025-07-01', { timeZone, observeDst })).toBe(`2025-07-01${offset}`);
  });
});

test.each([
  ['de_1996', 'Montag 3 März 2025'],
  ['ru-RU', 'понедельник 3 марта 2025'],
  ['ja', '月曜日 3 3月 2025'],
  ['unknown', 'Monday 3 March 2025'],
])('the language %s has "%s"', (language, text) => {
  expect(converter('date', 'EEEE d MMMM y', { language }).format(lexical('date', '2025-03-03'))).toBe(text);
  expect(read('date', 'EEEE d MMMM y', text, { language })).toBe('2025-03-03');
});

test('the limits on years can be moved', () => {
  const validYears = { minimum: 0, maximum: 20_000 };
  expect(read('date', undefined, '12025-01-01', { validYears })).toBe('12025-01-01');
});

test.each([
  ['date', 'yyyy HH', {}],
  ['time', 'dd HH', {}],
  ['date', 'QQ', {}],
  ['date', "'only text'", {}],
  ['date', "yyyy 'open", {}],
  ['date', 'I G', {}],
  ['time', 'SSSSSSSSSS', {}],
  ['date', 'yyyy', { language: 'e n' }],
  ['date', 'yyyy', { timeZone: 'Middle/Earth' }],
  ['date', 'yyyy', { daysInFirstWeek: 8 }],
])('xs:%s with "%s" and %j is refused', (type, pattern, settings) => {
  expect(() => converter(type, pattern, settings)).toThrow(SettingError);
});

test.each([
  'I',
  'yyyyMMddHHmmssSSSZ',
  'GGGG y, EEEE d MMMM, h:m:s.SSS a O',
  'u D k m s SSS X',
  'Y w e K a m s SSS xxx',
  'y M W E H m s SSS zzzz',
])('every dateTime survives "%s"', (pattern) => {
  const { parse, format } = converter('dateTime', pattern, { firstDayOfWeek: 'Wednesday', daysInFirstWeek: 2 });
  fc.assert(
    fc.property(dateTimes, (value) => {
      expect(parse(format(value))).toEqual(value);
    }),
    SEEDED,
  );
});
