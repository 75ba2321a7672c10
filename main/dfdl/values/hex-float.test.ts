import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeHexFloat, encodeHexFloat } from './hex-float';
import { bytes, INVALID, SEEDED, written } from './testing/samples';

test.each([
  [0, '00000000'],
  [1, '41100000'],
  [-118.625, 'C276A000'],
  [0.5, '4080000000000000'],
  [16 ** -65, '00100000'],
])('%d is %s', (value, hex) => {
  expect(written(encodeHexFloat(value, hex.length / 2))).toBe(hex);
  expect(decodeHexFloat(bytes(hex))).toBe(value);
});

test.each([
  [0.1, '4019999A'],
  [1 - 2 ** -30, '41100000'],
  [1e-300, '00000000'],
  [1e76, INVALID],
  [Number.NaN, INVALID],
])('%d is rounded to %s', (value, hex) => {
  expect(written(encodeHexFloat(value, 4))).toBe(hex);
});

test('every double in range survives eight bytes', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-78, max: 7e75, noNaN: true }), (value) => {
      expect(decodeHexFloat(encodeHexFloat(value, 8))).toBe(value);
    }),
    SEEDED,
  );
});
