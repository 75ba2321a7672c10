import fc from 'fast-check';
import { fromUnscaled } from '../decimals';
import { fromLocalSeconds } from '../gregorian';
import { toInteger } from '../integers';
import { formatLexical, parseLexical } from '../lexical';
import { Invalid, type PrimitiveType, type Value } from '../types';

export const SEEDED = { seed: 240, numRuns: 300 };
export const INVALID = '(invalid)';

export const integers = fc.oneof(fc.integer(), fc.bigInt({ min: -(10n ** 40n), max: 10n ** 40n }).map(toInteger));

export const decimals = (scale: number) => integers.map((unscaled) => fromUnscaled(unscaled, scale));

/** From the year 1 to 9999, to the millisecond. */
export const dateTimes = fc
  .tuple(
    fc.integer({ min: -719_162, max: 2_932_896 }),
    fc.integer({ min: 0, max: 86_399 }),
    fc.integer({ min: 0, max: 999 }),
    fc.integer({ min: -840, max: 840 }),
  )
  .map(([day, second, millisecond, offset]) => fromLocalSeconds(day * 86_400 + second, millisecond * 1e6, offset));

/** The value with that lexical form. */
export function lexical(type: PrimitiveType, text: string): Value {
  const value = parseLexical(type, text);
  if (value instanceof Invalid) throw new Error(value.reason);
  return value;
}

export function shown(type: PrimitiveType, value: Value | Invalid): string {
  return value instanceof Invalid ? INVALID : formatLexical(type, value);
}

export function written(result: string | Uint8Array | Invalid): string {
  return typeof result === 'string' ? result : shown('hexBinary', result);
}

export function bytes(hex: string): Uint8Array {
  return lexical('hexBinary', hex) as Uint8Array;
}
