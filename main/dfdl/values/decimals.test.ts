import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, divideDecimals, fromUnscaled, toUnscaled } from './decimals';
import { integers, SEEDED } from './testing/samples';
import { Invalid } from './types';

test('scaling is exact in both directions', () => {
  expect(fromUnscaled(-1234, 3).toFixed()).toBe('-1.234');
  expect(fromUnscaled(12, -3).toFixed()).toBe('12000');
  fc.assert(
    fc.property(integers, fc.integer({ min: -200, max: 200 }), (unscaled, scale) => {
      expect(toUnscaled(fromUnscaled(unscaled, scale), scale)).toBe(unscaled);
    }),
    SEEDED,
  );
});

test('excess precision is refused', () => {
  expect(toUnscaled(new Decimal('1.234'), 2)).toBeInstanceOf(Invalid);
});

test('a quotient is exact where it ends, and has 34 digits where it does not', () => {
  const divisor = new Decimal((2n ** 100n).toString());
  expect(divideDecimals(new Decimal(1), divisor).times(divisor).toFixed()).toBe('1');
  expect(divideDecimals(new Decimal(1), new Decimal(3)).toFixed()).toBe(`0.${'3'.repeat(34)}`);
});
