import { expect, test } from 'vitest';
import { compareValues, valuesEqual } from './compare';
import { lexical } from './testing/samples';

test.each([
  ['integer', '9007199254740993', '9007199254740992', 1],
  ['integer', '5', '9007199254740992', -1],
  ['decimal', '1.10', '1.1', 0],
  ['double', '-0', '0', 0],
  ['double', 'NaN', 'NaN', Number.NaN],
  ['string', '\uffff', '\u{10000}', -1],
  ['string', 'ab', 'a', 1],
  ['boolean', 'false', 'true', -1],
  ['hexBinary', '01FF', '02', -1],
  ['dateTime', '2025-06-01T12:00:00+02:00', '2025-06-01T10:00:00Z', 0],
  ['dateTime', '2025-06-01T12:00:00', '2025-06-01T10:00:00Z', Number.NaN],
  ['dateTime', '2025-06-02T12:00:00', '2025-06-01T10:00:00Z', 1],
  ['time', '10:00:00.001', '10:00:00.002', -1],
])('xs:%s %s against %s is %d', (type, a, b, order) => {
  expect(compareValues(type, lexical(type, a), lexical(type, b))).toBe(order);
});

test('NaN is the same value as itself and as nothing else', () => {
  expect(valuesEqual('double', Number.NaN, Number.NaN)).toBe(true);
  expect(valuesEqual('double', Number.NaN, 1)).toBe(false);
});
