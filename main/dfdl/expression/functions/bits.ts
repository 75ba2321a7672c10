import { toInteger } from '../../values/integers';
import { integerWidth, isSignedType } from '../../values/primitives';
import type { Integer, PrimitiveType } from '../../values/types';
import { cast } from '../casts';
import { processingError, schemaError } from '../errors';
import { applied, type Operand } from '../operand';
import { type Builder, type Builders, type Call, pure } from './call';

/** One operation twice over: JavaScript's bit operators take numbers only up to 32 bits. */
interface BitOperation {
  small(a: number, b: number): number;
  big(a: bigint, b: bigint): bigint;
}

function widthOf({ type }: Operand, call: Call): number {
  const width = integerWidth(type);
  return width ?? schemaError(`${call.syntax.name} needs xs:long, xs:unsignedLong or a smaller type, not xs:${type}`);
}

/** Keeps the low bits of the result, as many as the type has. */
function within(type: PrimitiveType, width: number, { small, big }: BitOperation): (a: Integer, b: Integer) => Integer {
  const signed = isSignedType(type);
  if (width === 64) {
    const wrap = signed ? BigInt.asIntN : BigInt.asUintN;
    return (a, b) => toInteger(wrap(width, big(BigInt(a), BigInt(b))));
  }
  const spare = 32 - width;
  if (signed) return (a, b) => (small(a as number, b as number) << spare) >> spare;
  return (a, b) => (small(a as number, b as number) << spare) >>> spare;
}

/** A literal has no signedness of its own, so a mask may be written beside an unsigned value. */
function matching(operand: Operand, other: Operand): Operand {
  if (!operand.literal || isSignedType(other.type)) return operand;
  return cast(operand, operand.type === 'int' ? 'unsignedInt' : 'unsignedLong');
}

function bitwise(operation: BitOperation): Builder {
  return (call) => {
    const [first, second] = call.values();
    const [a, b] = [matching(first, second), matching(second, first)];
    const wider = widthOf(a, call) >= widthOf(b, call) ? a : b;
    if (isSignedType(a.type) !== isSignedType(b.type)) {
      schemaError(`${call.syntax.name} needs two signed or two unsigned integers, not xs:${a.type} and xs:${b.type}`);
    }
    const { type } = wider;
    return applied(type, [cast(a, type), cast(b, type)], within(type, widthOf(wider, call), operation));
  };
}

function bitNot(call: Call): Operand {
  const value = call.value(0);
  const invert = within(value.type, widthOf(value, call), { small: (a) => ~a, big: (a) => ~a });
  return applied(value.type, [cast(value, value.type)], (a: Integer) => invert(a, 0));
}

function shift(operation: BitOperation): Builder {
  return (call) => {
    const [value, count] = call.values();
    const { type } = value;
    const width = widthOf(value, call);
    const move = within(type, width, operation);
    return applied(type, [cast(value, type), count], (a: Integer, bits: number) => {
      if (bits >= 0 && bits < width) return move(a, bits);
      return processingError(`Cannot shift an xs:${type} by ${bits} bits, only by 0 to ${width - 1}`);
    });
  };
}

function testBit(byte: number, position: number): boolean {
  if (position < 1 || position > 8) schemaError(`dfdl:testBit needs a position from 1 to 8, not ${position}`);
  return (byte & (1 << (position - 1))) !== 0;
}

function setBits(...bits: number[]): number {
  if (bits.some((bit) => bit > 1)) processingError(`dfdl:setBits needs zeros and ones, not ${bits.join(', ')}`);
  return bits.reduce((byte, bit, position) => byte | (bit << position), 0);
}

const eightBytes = new DataView(new ArrayBuffer(8));

export const BIT_FUNCTIONS: Builders = {
  'dfdl:testBit': pure(testBit),
  'dfdl:setBits': pure(setBits),
  'dfdlx:bitAnd': bitwise({ small: (a, b) => a & b, big: (a, b) => a & b }),
  'dfdlx:bitOr': bitwise({ small: (a, b) => a | b, big: (a, b) => a | b }),
  'dfdlx:bitXor': bitwise({ small: (a, b) => a ^ b, big: (a, b) => a ^ b }),
  'dfdlx:bitNot': bitNot,
  'dfdlx:leftShift': shift({ small: (a, bits) => a << bits, big: (a, bits) => a << bits }),
  'dfdlx:rightShift': shift({ small: (a, bits) => (a < 0 ? a >> bits : a >>> bits), big: (a, bits) => a >> bits }),
  'dfdlx:doubleFromRawLong': pure((bits: Integer) => {
    eightBytes.setBigInt64(0, BigInt(bits));
    return eightBytes.getFloat64(0);
  }),
  'dfdlx:doubleToRawLong': pure((value: number) => {
    eightBytes.setFloat64(0, value);
    return toInteger(eightBytes.getBigInt64(0));
  }),
};
