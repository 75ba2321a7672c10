import { checkRange, toInteger } from './integers';
import { isIntegerType } from './primitives';
import { type Converter, type Integer, Invalid, type PrimitiveType, SettingError } from './types';

const BASES = {
  2: { digits: /^[01]+$/, literalPrefix: '0b' },
  8: { digits: /^[0-7]+$/, literalPrefix: '0o' },
  16: { digits: /^[\da-f]+$/i, literalPrefix: '0x' },
};

/** For a dfdl:textStandardBase other than 10: digits alone, with no sign and no pattern. */
export function basedNumberConverter(type: PrimitiveType, base: 2 | 8 | 16): Converter<string> {
  if (!(base in BASES)) throw new SettingError(`dfdl:textStandardBase must be 2, 8, 10 or 16, not ${base}`);
  if (!isIntegerType(type)) throw new SettingError(`dfdl:textStandardBase="${base}" cannot be used with xs:${type}`);
  const { digits, literalPrefix } = BASES[base];
  return {
    parse(text) {
      if (!digits.test(text)) return new Invalid(`'${text}' is not an unsigned base ${base} number`);
      const value = Number.parseInt(text, base);
      return checkRange(type, Number.isSafeInteger(value) ? value : toInteger(BigInt(literalPrefix + text)));
    },
    format(value) {
      const integer = checkRange(type, value as Integer);
      if (integer instanceof Invalid) return integer;
      if (integer < 0) return new Invalid(`the negative number ${integer} cannot be written in base ${base}`);
      return integer.toString(base);
    },
  };
}
