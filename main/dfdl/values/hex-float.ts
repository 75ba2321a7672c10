import { Invalid } from './types';

// IBM System/390 hexadecimal floating point: a sign bit, a 7-bit power of 16, and a fraction below one.

const SIGN_BIT = 0x80;
const EXPONENT_BIAS = 64;
const MAX_EXPONENT = 63;

export function decodeHexFloat(bigEndianBytes: Uint8Array): number {
  let fraction = 0;
  // From the least significant byte up, so that a fraction of 56 bits is rounded only once, in the last step.
  for (let index = bigEndianBytes.length - 1; index > 0; index--) fraction = (fraction + bigEndianBytes[index]) / 256;
  const magnitude = fraction * 2 ** (4 * ((bigEndianBytes[0] & ~SIGN_BIT) - EXPONENT_BIAS));
  return bigEndianBytes[0] & SIGN_BIT ? -magnitude : magnitude;
}

/** The nearest number of that many bytes, most significant first. */
export function encodeHexFloat(value: number, byteCount: number): Uint8Array | Invalid {
  if (!Number.isFinite(value)) return new Invalid("'ibm390Hex' has no infinity and no NaN");
  const magnitude = Math.abs(value);
  const fractionBits = 8 * (byteCount - 1);
  const fractionAt = (exponent: number): number => Math.round(magnitude * 2 ** (fractionBits - 4 * exponent));
  let exponent = Math.max(-EXPONENT_BIAS, Math.floor(Math.log2(magnitude) / 4));
  while (fractionAt(exponent) >= 2 ** fractionBits) exponent++;
  if (exponent > MAX_EXPONENT) return new Invalid(`${value} is out of range for 'ibm390Hex'`);
  const bytes = new Uint8Array(byteCount);
  bytes[0] = (value < 0 || Object.is(value, -0) ? SIGN_BIT : 0) | (exponent + EXPONENT_BIAS);
  let fraction = fractionAt(exponent);
  for (let index = byteCount - 1; index > 0; index--) {
    bytes[index] = fraction % 256;
    fraction = Math.floor(fraction / 256);
  }
  return bytes;
}
