import { Decimal as LibraryDecimal } from 'decimal.js';
import { SAFE_DIGITS, toInteger } from './integers';
import { type Integer, Invalid } from './types';

/**
 * The constructor of every xs:decimal value. Sums, differences, products and remainders are exact. A quotient may
 * never end, so divide with `divideDecimals`, never with `div`, `pow` or `sqrt`.
 */
export const Decimal = LibraryDecimal.clone({
  precision: 1e9,
  rounding: LibraryDecimal.ROUND_HALF_EVEN,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});
export type Decimal = LibraryDecimal;

/** An exponent beyond this is refused, because a few characters of data would ask for gigabytes of zeros. */
export const MAX_DECIMAL_EXPONENT = 100_000;

/** The digits of IEEE 754 decimal128. */
const QUOTIENT_DIGITS = 34;

const Quotient = LibraryDecimal.clone({ rounding: LibraryDecimal.ROUND_HALF_EVEN });

/** The exact quotient where there is one, and otherwise at least 34 significant digits of it. */
export function divideDecimals(dividend: Decimal, divisor: Decimal): Decimal {
  // A quotient that ends has fewer than four more digits for each digit of the divisor.
  Quotient.set({ precision: Math.max(QUOTIENT_DIGITS, dividend.sd() + 4 * divisor.sd() || 0) });
  return new Decimal(Quotient.div(dividend, divisor));
}

/** `unscaled` divided by ten to the power of `scale`. */
export function fromUnscaled(unscaled: Integer, scale: number): Decimal {
  if (scale === 0 && typeof unscaled === 'number') return new Decimal(unscaled + 0);
  return new Decimal(`${unscaled}e${-scale}`);
}

/** `value` times ten to the power of `scale`, which must leave no fraction. */
export function toUnscaled(value: Decimal, scale: number): Integer | Invalid {
  const scaled = scale === 0 ? value : value.times(`1e${scale}`);
  if (!scaled.isInteger()) {
    return new Invalid(`${value.toFixed()} has more precision than a virtual decimal point of ${scale} allows`);
  }
  const text = scaled.toFixed();
  return text.length <= SAFE_DIGITS ? Number(text) + 0 : toInteger(BigInt(text));
}
