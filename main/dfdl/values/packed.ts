import { type Decimal, toUnscaled } from './decimals';
import { checkRange } from './integers';
import { isAllZeros, valueOfDigits } from './numerals';
import { type PackingSettings, packingFor } from './packed-digits';
import { integerWidth, isSignedType } from './primitives';
import { type Integer, Invalid, type PrimitiveType, SettingError, type Value } from './types';

export interface PackedSettings extends PackingSettings {
  /** dfdl:binaryDecimalVirtualPoint, which only xs:decimal reads. */
  readonly virtualPoint: number;
  readonly signed: boolean;
}

/** Converts bytes, most significant first. */
export interface PackedConverter {
  parse(bytes: Uint8Array): Value | Invalid;
  /** Pads on the left to `minimumBytes`. The result is longer where the value needs it. */
  format(value: Value, minimumBytes: number): Uint8Array | Invalid;
}

/** For the dfdl:binaryNumberRep values 'packed', 'bcd' and 'ibm4690Packed'. */
export function packedConverter(type: PrimitiveType, settings: PackedSettings): PackedConverter {
  if (settings.rep === 'bcd' && isSignedType(type) && integerWidth(type) !== undefined) {
    throw new SettingError(`dfdl:binaryNumberRep="bcd" has no sign, so it cannot be used with xs:${type}`);
  }
  const signed = settings.signed && isSignedType(type);
  const packing = packingFor(settings, signed);
  const scale = type === 'decimal' ? settings.virtualPoint : 0;
  return {
    parse(bytes) {
      const number = packing.unpack(bytes);
      if (number instanceof Invalid) return number;
      if (number.negative && !signed && !isAllZeros(number.digits)) {
        return new Invalid(`the packed number is negative, which is out of range for an unsigned xs:${type}`);
      }
      return valueOfDigits(type, number.negative, number.digits, 0 - scale);
    },
    format(value, minimumBytes) {
      const integer = type === 'decimal' ? toUnscaled(value as Decimal, scale) : checkRange(type, value as Integer);
      if (integer instanceof Invalid) return integer;
      const negative = integer < 0;
      if (negative && !signed) return new Invalid(`a negative number cannot be written as an unsigned xs:${type}`);
      return packing.pack({ negative, digits: `${negative ? -integer : integer}` }, minimumBytes);
    },
  };
}
