import { quoteValue } from '../../run/errors';
import { toInteger } from '../../values/integers';
import { parseLexical } from '../../values/lexical';
import { integerWidth, isIntegerType, isSignedType } from '../../values/primitives';
import { type Integer, Invalid, PRIMITIVE_TYPES, type PrimitiveType, type Value } from '../../values/types';
import { cast } from '../casts';
import { processingError, schemaError } from '../errors';
import { applied, type Operand } from '../operand';
import type { Builders, Call } from './call';

function construct(call: Call): Operand {
  return cast(call.value(0), call.resultType);
}

/** The digits are the two's complement of the value. */
function fromHexDigits(digits: string, type: PrimitiveType): Integer {
  const width = integerWidth(type) as number;
  if (!/^[\da-f]+$/i.test(digits)) schemaError(`'x${digits}' is not a hexadecimal number`);
  if (digits.length > width / 4) schemaError(`'x${digits}' has more than the ${width / 4} digits of an xs:${type}`);
  const unsigned = BigInt(`0x${digits}`);
  return toInteger(isSignedType(type) ? BigInt.asIntN(width, unsigned) : unsigned);
}

function constructFromHex(call: Call): Operand {
  const input = call.value(0);
  const type = call.resultType;
  if (input.type !== 'string') return cast(input, type);
  return applied(type, [input], (text: string): Value => {
    const numeral = text.trim();
    const value = numeral.startsWith('x') ? fromHexDigits(numeral.slice(1), type) : parseLexical(type, numeral);
    return value instanceof Invalid
      ? processingError(`Cannot convert ${quoteValue(text)} to xs:${type}: ${value.reason}`)
      : value;
  });
}

/** That of the smallest signed type that holds the value, and beyond xs:long as many bytes as it takes. */
function smallestWidth(value: bigint): number {
  let width = 8;
  while (BigInt.asIntN(width, value) !== value) width += width < 64 ? width : 8;
  return width;
}

function hexBinary(call: Call): Operand {
  const input = call.value(0);
  if (!isIntegerType(input.type)) return cast(input, 'hexBinary');
  const typeWidth = input.literal ? undefined : integerWidth(input.type);
  return applied('hexBinary', [cast(input, input.type)], (value: Integer) => {
    const width = typeWidth ?? smallestWidth(BigInt(value));
    const digits = BigInt.asUintN(width, BigInt(value)).toString(16);
    return Uint8Array.from(Buffer.from(digits.padStart(width / 4, '0'), 'hex'));
  });
}

export const CONSTRUCTOR_FUNCTIONS: Builders = {
  ...Object.fromEntries(PRIMITIVE_TYPES.map((type) => [`xs:${type}`, construct])),
  ...Object.fromEntries(PRIMITIVE_TYPES.filter(integerWidth).map((type) => [`dfdl:${type}`, constructFromHex])),
  'dfdl:hexBinary': hexBinary,
};
