import fc from 'fast-check';
import { expect, test } from 'vitest';
import { basedNumberConverter } from './based-number';
import { integers, SEEDED } from './testing/samples';
import { Invalid, SettingError } from './types';

test('reads digits of either case and writes the fewest', () => {
  const { parse, format } = basedNumberConverter('unsignedByte', 16);
  expect([parse('00fF'), format(10)]).toEqual([255, 'a']);
});

test.each(['', '-1', '+1', '8', ' 1', '200'])('"%s" is not an octal xs:byte', (text) => {
  expect(basedNumberConverter('byte', 8).parse(text)).toBeInstanceOf(Invalid);
});

test('has no negative numbers and no fractions', () => {
  expect(basedNumberConverter('int', 2).format(-1)).toBeInstanceOf(Invalid);
  expect(() => basedNumberConverter('decimal', 2)).toThrow(SettingError);
});

test.each([2, 8, 16])('every natural number survives base %d', (base) => {
  const { parse, format } = basedNumberConverter('integer', base);
  const naturals = integers.filter((value) => value >= 0);
  fc.assert(
    fc.property(naturals, (value) => parse(format(value)) === value),
    SEEDED,
  );
});
