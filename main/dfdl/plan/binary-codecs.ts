import type { Input } from '../io/input';
import type { Segment } from '../io/segment';
import type { Run } from '../run/run';
import { schemaError } from '../schema/errors';
import { packedCalendarConverter } from '../values/binary-calendar';
import { decodeHexFloat, encodeHexFloat } from '../values/hex-float';
import { packedConverter } from '../values/packed';
import { isCalendarType } from '../values/primitives';
import { Invalid, type PrimitiveType, SettingError, type Value } from '../values/types';
import { littleEndianOf } from './byte-order';
import { propertySetting } from './expressions';
import { booleanCodec, epochCodec, numberCodec } from './integer-codecs';
import { interpret, Setting } from './setting';
import type { ElementTerm } from './term';
import { calendarSettingsOf, isSigned } from './text-converters';

/** Converts between values and bits. Sizes are in bits. */
export interface BinaryCodec {
  /** The length under `lengthKind="implicit"`, if there is one. */
  readonly implicitBits: number | undefined;
  readonly implicitAlignment: number;
  readonly mandatoryAlignment: number;
  /** Whether a delimiter or a pattern can find its end. */
  readonly isScannable: boolean;
  /** Says what is wrong with a length, if anything is. */
  checkLength(bits: number): string | undefined;
  /** Reads loaded bits at the input's position, without moving it. */
  read(input: Input, bits: number, run: Run): Value | Invalid;
  /** The length of a value where the schema does not give one. */
  naturalBits(value: Value, run: Run): number;
  /** Writes `bits` bits, or for hexBinary as many of them as the value has. */
  write(output: Segment, value: Value, bits: number, run: Run): Invalid | undefined;
}

function hexBinaryCodec(element: ElementTerm): BinaryCodec {
  const maxBytes = element.compilation.schemas.tunables.number('maxHexBinaryLengthInBytes');
  const tooLong = `An xs:hexBinary may have up to ${maxBytes} bytes (maxHexBinaryLengthInBytes).`;
  return {
    implicitBits: undefined,
    implicitAlignment: 8,
    mandatoryAlignment: 1,
    isScannable: true,
    checkLength: () => undefined,
    read: (input, bits) =>
      bits > maxBytes * 8 ? new Invalid(tooLong) : input.copy(input.position, input.position + bits),
    naturalBits: (value) => (value as Uint8Array).length * 8,
    write: (output, value, bits) => {
      const bytes = value as Uint8Array;
      if (bits > maxBytes * 8) return new Invalid(tooLong);
      if (bytes.length > Math.ceil(bits / 8))
        return new Invalid(`The value's ${bytes.length} bytes do not fit in ${bits} bits.`);
      output.writeBitString(bytes, Math.min(bits, bytes.length * 8));
      return undefined;
    },
  };
}

function isHexFloat(name: string): boolean {
  if (name !== 'ieee' && name !== 'ibm390Hex') throw new SettingError(`"${name}" is neither ieee nor ibm390Hex.`);
  return name === 'ibm390Hex';
}

function floatCodec(element: ElementTerm): BinaryCodec {
  const size = element.primitive === 'float' ? 4 : 8;
  const littleEndian = littleEndianOf(element);
  const isHex = propertySetting(element, 'binaryFloatRep', isHexFloat);
  const bytes = new Uint8Array(size);
  const view = new DataView(bytes.buffer);
  return {
    implicitBits: size * 8,
    implicitAlignment: size * 8,
    mandatoryAlignment: 1,
    isScannable: false,
    checkLength: (bits) =>
      bits === size * 8 ? undefined : `An xs:${element.primitive} has ${size * 8} bits, not ${bits}.`,
    read: (input, _bits, run) => {
      const isReversed = littleEndian.get(run);
      for (let at = 0; at < size; at++)
        bytes[isReversed ? size - 1 - at : at] = input.unitAt(input.position + at * 8, 8);
      if (isHex.get(run)) return size === 4 ? Math.fround(decodeHexFloat(bytes)) : decodeHexFloat(bytes);
      return size === 4 ? view.getFloat32(0) : view.getFloat64(0);
    },
    naturalBits: () => size * 8,
    write: (output, value, _bits, run) => {
      if (size === 4) view.setFloat32(0, value as number);
      else view.setFloat64(0, value as number);
      const encoded = isHex.get(run) ? encodeHexFloat(value as number, size) : bytes;
      if (encoded instanceof Invalid) return encoded;
      output.writeUnits(littleEndian.get(run) ? encoded.reverse() : encoded);
      return undefined;
    },
  };
}

type PackedRep = 'packed' | 'bcd' | 'ibm4690Packed';

function packedCodec(element: ElementTerm, type: PrimitiveType, rep: PackedRep): BinaryCodec {
  const { properties } = element;
  const settings = {
    rep,
    signCodes: rep === 'packed' ? properties.text('binaryPackedSignCodes') : '',
    checkPolicy: rep === 'packed' ? properties.choice('binaryNumberCheckPolicy', 'strict', 'lax') : 'lax',
  } as const;
  const converter = isCalendarType(type)
    ? Setting.combine(element, [calendarSettingsOf(element)], (calendar) =>
        packedCalendarConverter(type, calendar, settings),
      )
    : Setting.of(
        interpret(element, () =>
          packedConverter(type, { ...settings, virtualPoint: virtualPointOf(element), signed: isSigned(element) }),
        ),
      );
  const littleEndian = littleEndianOf(element);
  const leadingFiller = rep === 'ibm4690Packed' ? 0xf0 : 0;
  return {
    implicitBits: undefined,
    implicitAlignment: 8,
    mandatoryAlignment: 4,
    isScannable: true,
    checkLength: (bits) =>
      bits % 4 === 0 ? undefined : `A packed number has whole nibbles, so it cannot have ${bits} bits.`,
    read: (input, bits, run) => {
      if (bits === 0) return new Invalid('A packed number needs at least one digit, but the content is empty.');
      const digits = input.unsigned(input.position, bits, littleEndian.get(run)).toString(16);
      const bytes = Buffer.from(digits.padStart(Math.ceil(bits / 8) * 2, '0'), 'hex');
      if (bits % 8 !== 0) bytes[0] |= leadingFiller;
      return converter.get(run).parse(bytes);
    },
    naturalBits: (value, run) => {
      const bytes = converter.get(run).format(value, 0);
      return bytes instanceof Invalid ? 8 : bytes.length * 8;
    },
    write: (output, value, bits, run) => {
      const bytes = converter.get(run).format(value, Math.ceil(bits / 8));
      if (bytes instanceof Invalid) return bytes;
      const spareBits = bytes.length * 8 - bits;
      if (spareBits > 4 || (spareBits === 4 && (bytes[0] & 0xf0) !== leadingFiller)) {
        return new Invalid(`The packed number has too many digits for ${bits} bits.`);
      }
      output.writeUnsigned(BigInt(`0x${Buffer.from(bytes).toString('hex')}`), bits, littleEndian.get(run));
      return undefined;
    },
  };
}

function virtualPointOf({ primitive, properties, compilation, location }: ElementTerm): number {
  if (primitive !== 'decimal') return 0;
  const point = properties.integer('binaryDecimalVirtualPoint');
  const [min, max] = ['min', 'max'].map((end) =>
    compilation.schemas.tunables.number(`${end}BinaryDecimalVirtualPoint`),
  );
  if (point < min || point > max) {
    schemaError(
      'invalid-property',
      `binaryDecimalVirtualPoint must be from ${min} to ${max}.`,
      location,
      'binaryDecimalVirtualPoint',
    );
  }
  return point;
}

export function binaryCodecOf(element: ElementTerm): BinaryCodec {
  const { properties } = element;
  const type = element.primitive as PrimitiveType;
  if (type === 'hexBinary') return hexBinaryCodec(element);
  if (type === 'float' || type === 'double') return floatCodec(element);
  if (type === 'boolean') return booleanCodec(element);
  if (isCalendarType(type)) {
    const rep = properties.choice(
      'binaryCalendarRep',
      'packed',
      'bcd',
      'ibm4690Packed',
      'binarySeconds',
      'binaryMilliseconds',
    );
    return rep === 'binarySeconds' || rep === 'binaryMilliseconds'
      ? epochCodec(element, rep)
      : packedCodec(element, type, rep);
  }
  const rep = properties.choice('binaryNumberRep', 'binary', 'packed', 'bcd', 'ibm4690Packed');
  return rep === 'binary' ? numberCodec(element, virtualPointOf(element)) : packedCodec(element, type, rep);
}
