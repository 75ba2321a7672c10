import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatLexical, parseLexical } from './lexical';
import { dateTimes, decimals, INVALID, integers, SEEDED, shown } from './testing/samples';

test.each([
  ['int', ' +007 ', '7'],
  ['int', '-0', '0'],
  ['int', '2147483648', INVALID],
  ['int', '1.0', INVALID],
  ['int', '', INVALID],
  ['byte', '-129', INVALID],
  ['long', '-9223372036854775808', '-9223372036854775808'],
  ['long', '9223372036854775808', INVALID],
  ['unsignedLong', '18446744073709551616', INVALID],
  ['nonNegativeInteger', '-1', INVALID],
  ['decimal', '+.50', '0.5'],
  ['decimal', '-0.0', '0'],
  ['decimal', '1.5E30', '1500000000000000000000000000000'],
  ['decimal', '1E999999999', INVALID],
  ['decimal', 'NaN', INVALID],
  ['double', '10000000000', '1.0E10'],
  ['double', '9999999', '9999999.0'],
  ['double', '0.00025', '2.5E-4'],
  ['double', '-0', '-0.0'],
  ['double', '5e-324', '4.9E-324'],
  ['double', '-INF', '-INF'],
  ['double', 'Infinity', INVALID],
  ['double', '0x10', INVALID],
  ['float', '0.1', '0.1'],
  ['float', '16777217', '1.6777216E7'],
  ['float', '16777217.0000000000000001', '1.6777218E7'],
  ['boolean', '1', 'true'],
  ['boolean', 'True', INVALID],
  ['hexBinary', '0aFf', '0AFF'],
  ['hexBinary', '0g', INVALID],
  ['hexBinary', 'abc', INVALID],
  ['date', '2024-02-29Z', '2024-02-29+00:00'],
  ['date', '2100-02-29', INVALID],
  ['date', '-0044-03-15', '-0044-03-15'],
  ['time', '01:02:03.5-03:30', '01:02:03.500000-03:30'],
  ['time', '01:60:00', INVALID],
  ['dateTime', '2025-12-31T24:00:00', '2026-01-01T00:00:00'],
  ['dateTime', '2025-01-01T00:00:00.123456789', '2025-01-01T00:00:00.123456789'],
])('xs:%s "%s" is %s', (type, text, expected) => {
  expect(shown(type, parseLexical(type, text))).toBe(expected);
});

test('an integer is a bigint only where a number would not be exact', () => {
  expect(parseLexical('integer', '9007199254740991')).toBe(9007199254740991);
  expect(parseLexical('integer', '9007199254740992')).toBe(9007199254740992n);
});

test.each([
  ['integer', integers],
  ['decimal', decimals(12)],
  ['double', fc.double()],
  ['float', fc.float()],
  ['hexBinary', fc.uint8Array()],
  ['dateTime', dateTimes],
])('every xs:%s survives its lexical form', (type, values) => {
  fc.assert(
    fc.property(values, (value) => {
      expect(parseLexical(type, formatLexical(type, value))).toEqual(value);
    }),
    SEEDED,
  );
});
