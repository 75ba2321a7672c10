import { Decimal, MAX_DECIMAL_EXPONENT } from './decimals';
import { nearestFloat, shortestForFloat } from './floats';
import { checkRange, SAFE_DIGITS, toInteger } from './integers';
import { Invalid, type PrimitiveType, type Value } from './types';

// Every decimal representation comes down to a sign, digits and a power of ten. This file turns them into values.

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** The index after the run of digits that starts at `start`. */
export function endOfDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  return end;
}

export function isAllZeros(digits: string): boolean {
  for (let index = 0; index < digits.length; index++) if (digits.charCodeAt(index) !== 0x30) return false;
  return true;
}

function integerOf(type: PrimitiveType, negative: boolean, digits: string, exponent: number): Value | Invalid {
  if (exponent < 0 && !isAllZeros(digits.slice(exponent))) return new Invalid(`an xs:${type} cannot have a fraction`);
  const whole = exponent < 0 ? digits.slice(0, exponent) : digits + '0'.repeat(exponent);
  if (whole.length <= SAFE_DIGITS) return checkRange(type, negative ? 0 - Number(whole) : Number(whole));
  return checkRange(type, toInteger(negative ? -BigInt(whole) : BigInt(whole)));
}

/** The value of a numeric type that is `digits` times ten to the power of `exponent`. */
export function valueOfDigits(
  type: PrimitiveType,
  negative: boolean,
  digits: string,
  exponent: number,
): Value | Invalid {
  if (Math.abs(exponent) > MAX_DECIMAL_EXPONENT + digits.length) {
    return new Invalid(`the exponent is out of range for xs:${type}`);
  }
  if (type === 'decimal') return new Decimal(`${negative && !isAllZeros(digits) ? '-' : ''}${digits}e${exponent}`);
  if (type !== 'float' && type !== 'double') return integerOf(type, negative, digits, exponent);
  const numeral = `${negative ? '-' : ''}${digits}e${exponent}`;
  const value = type === 'float' ? nearestFloat(numeral) : Number(numeral);
  return Number.isFinite(value) ? value : new Invalid(`the number is out of range for xs:${type}`);
}

/** Whether a numeric value has a minus sign. Only floats and doubles have a negative zero. */
export function isNegative(value: Value): boolean {
  if (typeof value === 'number') return value < 0 || Object.is(value, -0);
  if (typeof value === 'bigint') return value < 0;
  return (value as Decimal).isNegative() && !(value as Decimal).isZero();
}

/** A finite numeric value with no sign and no exponent, such as `1234.5`. */
export function plainMagnitude(type: PrimitiveType, value: Value): string {
  if (typeof value === 'number') {
    const magnitude = Math.abs(type === 'float' ? shortestForFloat(value) : value);
    const text = `${magnitude}`;
    return text.includes('e') ? new Decimal(text).toFixed() : text;
  }
  const text = typeof value === 'bigint' ? `${value}` : (value as Decimal).toFixed();
  return text[0] === '-' ? text.slice(1) : text;
}
