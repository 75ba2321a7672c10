import { type Integer, Invalid, type PrimitiveType } from './types';

/** Every run of this many decimal digits is exact as a number. */
export const SAFE_DIGITS = 15;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;
const MAX_LONG = 2n ** 63n - 1n;
const MIN_LONG = -(2n ** 63n);
const MAX_UNSIGNED_LONG = 2n ** 64n - 1n;

/** The one representation of an integer: a number wherever that is exact. */
export function toInteger(big: bigint): Integer {
  return big >= MIN_SAFE && big <= MAX_SAFE ? Number(big) : big;
}

export function fitsType(type: PrimitiveType, value: Integer): boolean {
  switch (type) {
    case 'int':
      return value >= -0x8000_0000 && value <= 0x7fff_ffff;
    case 'long':
      return typeof value === 'number' || (value >= MIN_LONG && value <= MAX_LONG);
    case 'short':
      return value >= -0x8000 && value <= 0x7fff;
    case 'byte':
      return value >= -0x80 && value <= 0x7f;
    case 'unsignedInt':
      return value >= 0 && value <= 0xffff_ffff;
    case 'unsignedLong':
      return value >= 0 && (typeof value === 'number' || value <= MAX_UNSIGNED_LONG);
    case 'unsignedShort':
      return value >= 0 && value <= 0xffff;
    case 'unsignedByte':
      return value >= 0 && value <= 0xff;
    case 'nonNegativeInteger':
      return value >= 0;
    default:
      return true;
  }
}

/** The value itself where the type has it. */
export function checkRange(type: PrimitiveType, value: Integer): Integer | Invalid {
  return fitsType(type, value) ? value : new Invalid(`${value} is out of range for xs:${type}`);
}

/** Reads text that is nothing but a few digits after an optional minus sign. Any other text gives NaN. */
export function readShortInteger(text: string): number {
  const length = text.length;
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  if (length === start || length - start > SAFE_DIGITS) return Number.NaN;
  let value = 0;
  for (let index = start; index < length; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = value * 10 + digit;
  }
  // Subtracting, unlike negating, never gives -0.
  return start === 0 ? value : 0 - value;
}
