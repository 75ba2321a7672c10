import type { Decimal } from 'decimal.js';
import { MAX_NUMBER_BITS, POWERS_OF_TWO } from '../io/bits';
import { schemaError } from '../schema/errors';
import { epochCalendarConverter } from '../values/binary-calendar';
import { fromUnscaled, toUnscaled } from '../values/decimals';
import { toInteger } from '../values/integers';
import { integerWidth } from '../values/primitives';
import { type Converter, type Integer, Invalid, type PrimitiveType } from '../values/types';
import type { BinaryCodec } from './binary-codecs';
import { littleEndianOf } from './byte-order';
import { interpret } from './setting';
import type { ElementTerm } from './term';
import { isSigned, validYearsOf } from './text-converters';

function asSigned(unsigned: Integer, bits: number): Integer {
  if (bits > MAX_NUMBER_BITS) return toInteger(BigInt.asIntN(bits, BigInt(unsigned)));
  return unsigned >= POWERS_OF_TWO[bits - 1] ? (unsigned as number) - POWERS_OF_TWO[bits] : unsigned;
}

/** The two's complement of a value, unless it does not fit. */
function asUnsigned(value: Integer, bits: number, signed: boolean): Integer | undefined {
  if (typeof value === 'bigint' || bits > MAX_NUMBER_BITS) {
    const wide = BigInt(value);
    const fits = (signed ? BigInt.asIntN(bits, wide) : BigInt.asUintN(bits, wide)) === wide;
    return fits ? BigInt.asUintN(bits, wide) : undefined;
  }
  const end = POWERS_OF_TWO[signed ? bits - 1 : bits];
  if (value >= end || value < (signed ? -end : 0)) return undefined;
  return value < 0 ? value + POWERS_OF_TWO[bits] : value;
}

/** Base-2 integers of up to `width` bits, or of any size. */
function integerCodec(element: ElementTerm, signed: boolean, width: number | undefined): BinaryCodec {
  const littleEndian = littleEndianOf(element);
  const allowsOneBit = !signed || element.compilation.schemas.tunables.flag('allowSignedIntegerLength1Bit');
  // A schema may compute a bit pattern, such as 255 for a signed byte. A value from the infoset must read back the same.
  const isComputed = element.properties.findLocal('outputValueCalc') !== undefined;
  const minBits = allowsOneBit ? 1 : 2;
  const maxBits = width ?? Number.POSITIVE_INFINITY;
  const allowed = width ? `from ${minBits} to ${width} bits` : `at least ${minBits} bits`;
  return {
    implicitBits: width,
    implicitAlignment: width ?? 8,
    mandatoryAlignment: 1,
    isScannable: false,
    checkLength: (bits) =>
      bits >= minBits && bits <= maxBits ? undefined : `A binary xs:${element.primitive} has ${allowed}, not ${bits}.`,
    read: (input, bits, run) => {
      const unsigned = input.unsigned(input.position, bits, littleEndian.get(run));
      // A single bit has no room for a sign.
      return signed && bits > 1 ? asSigned(unsigned, bits) : unsigned;
    },
    naturalBits: (value) => {
      let bits = width ?? 8;
      const fitsSomeLength = signed || (value as Integer) >= 0;
      while (!width && fitsSomeLength && asUnsigned(value as Integer, bits, signed) === undefined) bits += 8;
      return bits;
    },
    write: (output, value, bits, run) => {
      const unsigned =
        asUnsigned(value as Integer, bits, signed && bits > 1) ??
        (isComputed ? asUnsigned(value as Integer, bits, false) : undefined);
      if (unsigned === undefined)
        return new Invalid(`${value} does not fit in ${bits} ${signed ? '' : 'un'}signed bits.`);
      output.writeUnsigned(unsigned, bits, littleEndian.get(run));
      return undefined;
    },
  };
}

/** A codec for values that are stored as integers. */
function through(codec: BinaryCodec, converter: Converter<Integer>): BinaryCodec {
  return {
    ...codec,
    read: (input, bits, run) => converter.parse(codec.read(input, bits, run) as Integer),
    naturalBits: (value, run) => {
      const integer = converter.format(value);
      return codec.naturalBits(integer instanceof Invalid ? 0 : integer, run);
    },
    write: (output, value, bits, run) => {
      const integer = converter.format(value);
      return integer instanceof Invalid ? integer : codec.write(output, integer, bits, run);
    },
  };
}

export function numberCodec(element: ElementTerm, virtualPoint: number): BinaryCodec {
  const type = element.primitive as PrimitiveType;
  const codec = integerCodec(element, isSigned(element), integerWidth(type));
  if (type !== 'decimal') return codec;
  return through(codec, {
    parse: (integer) => fromUnscaled(integer, virtualPoint),
    format: (value) => toUnscaled(value as Decimal, virtualPoint),
  });
}

export function epochCodec(element: ElementTerm, rep: 'binarySeconds' | 'binaryMilliseconds'): BinaryCodec {
  if (element.primitive !== 'dateTime') {
    schemaError('invalid-property', `Only an xs:dateTime can be ${rep}.`, element.location, 'binaryCalendarRep');
  }
  const [unit, width] = rep === 'binarySeconds' ? (['seconds', 32] as const) : (['milliseconds', 64] as const);
  const epoch = element.properties.text('binaryCalendarEpoch');
  const converter = interpret(element, () =>
    epochCalendarConverter('dateTime', { unit, epoch, validYears: validYearsOf(element) }),
  );
  return {
    ...through(integerCodec(element, true, width), converter),
    checkLength: (bits) => (bits === width ? undefined : `${rep} has ${width} bits, not ${bits}.`),
  };
}

export function booleanCodec(element: ElementTerm): BinaryCodec {
  const { properties } = element;
  const codec = integerCodec(element, false, 32);
  const falseRep = properties.integer('binaryBooleanFalseRep');
  const trueRep =
    properties.text('binaryBooleanTrueRep') === '' ? undefined : properties.integer('binaryBooleanTrueRep');
  return {
    ...codec,
    checkLength: (bits) =>
      codec.checkLength(bits) ??
      (Math.max(falseRep, trueRep ?? 0) < 2 ** bits
        ? undefined
        : `The boolean's representations do not fit in ${bits} bits.`),
    read: (input, bits, run) => {
      const found = codec.read(input, bits, run);
      if (found === falseRep) return false;
      return (
        (trueRep ?? found) === found ||
        new Invalid(`Expected ${trueRep} or ${falseRep} for a boolean, but found ${found}.`)
      );
    },
    write: (output, value, bits, run) =>
      codec.write(output, value ? (trueRep ?? 2 ** bits - 1 - falseRep) : falseRep, bits, run),
  };
}
