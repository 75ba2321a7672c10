import { Decimal } from './decimals';

/** Nine significant digits tell any two floats apart. */
const FLOAT_DIGITS = 9;

/** The float nearest to a numeral that `Number` accepts. */
export function nearestFloat(numeral: string): number {
  const double = Number(numeral);
  const float = Math.fround(double);
  if (float === double || !Number.isFinite(float)) return float;
  // Rounding twice errs only where the double lands exactly between two floats.
  const other = 2 * double - float;
  if (Math.fround(other) !== other) return float;
  const side = new Decimal(numeral).comparedTo(double.toPrecision(100));
  if (side === 0) return float;
  return side > 0 ? Math.max(float, other) : Math.min(float, other);
}

/** The double with the fewest digits that still stands for this float: 0.1 for 0.10000000149011612. */
export function shortestForFloat(value: number): number {
  const float = Math.fround(value);
  if (float === 0 || !Number.isFinite(float)) return float;
  for (let digits = 2; digits < FLOAT_DIGITS; digits++) {
    const candidate = Number(float.toPrecision(digits));
    if (Math.fround(candidate) === float) return candidate;
  }
  return Number(float.toPrecision(FLOAT_DIGITS));
}
