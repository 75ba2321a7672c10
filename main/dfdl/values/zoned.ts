import { quoteValue } from '../run/errors';
import { checkRange, fitsType } from './integers';
import { invalidPattern, type NumberPattern, parseNumberPattern } from './number-pattern';
import { type ExplicitRounding, Rounding } from './number-rounding';
import { NumberWriter } from './number-writer';
import { endOfDigits, isAllZeros, isNegative, plainMagnitude, valueOfDigits } from './numerals';
import { isIntegerType, isSignedType } from './primitives';
import { type Converter, type Integer, Invalid, type PrimitiveType, SettingError } from './types';

export interface ZonedSettings {
  readonly pattern: string;
  readonly checkPolicy: 'strict' | 'lax';
  /** A dfdl:textZonedSignStyle, or 'ebcdic' where the encoding decides. */
  readonly signStyle: string;
  readonly rounding: ExplicitRounding | undefined;
  readonly signed: boolean;
}

/** The characters for the digits 0 to 9 with each sign. Any after the tenth are read but not written. */
interface Overpunches {
  readonly positive: string;
  readonly negative: string;
}

const DIGITS = '0123456789';

const SIGN_STYLES: ReadonlyMap<string, Overpunches> = new Map([
  ['asciiStandard', { positive: DIGITS, negative: 'pqrstuvwxy' }],
  ['asciiTranslatedEBCDIC', { positive: `{ABCDEFGHI${DIGITS}`, negative: '}JKLMNOPQR' }],
  ['asciiCARealiaModified', { positive: DIGITS, negative: ' !"#$%&\'()' }],
  ['asciiTandemModified', { positive: DIGITS, negative: '\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89' }],
  ['ebcdic', { positive: `{ABCDEFGHI${DIGITS}`, negative: '}JKLMNOPQR^£¥·©§¶¼½¾' }],
]);

const NO_SYMBOLS = { decimalSeparator: '', groupingSeparator: '', exponentRep: '' };

function parseZonedPattern(type: PrimitiveType, source: string, signed: boolean, lax: boolean): NumberPattern {
  if (source.includes(';')) throw invalidPattern(source, 'a zoned number has no negative part');
  const stranger = /[^+#\dVP]/.exec(source);
  if (stranger) throw invalidPattern(source, `'${stranger[0]}' cannot be used for a zoned number`);
  if (!/^(?:\+?[^+]*|[^+]*\+)$/.test(source)) throw invalidPattern(source, "one '+' may be at its start or its end");
  if (!source.includes('+') && (signed || lax)) {
    const subject = signed ? 'a signed zoned number' : 'an unsigned zoned number with lax checking';
    throw invalidPattern(source, `${subject} needs a '+' at the start or the end`);
  }
  const pattern = parseNumberPattern(source);
  if (/[VP]/.test(pattern.positive.prefix)) throw invalidPattern(source, 'V and P must be beside the digits');
  if (pattern.virtualPoint !== undefined && isIntegerType(type)) {
    throw invalidPattern(source, `V and P are for xs:decimal, not xs:${type}`);
  }
  return pattern;
}

/** For dfdl:textNumberRep "zoned": digits, of which the first or the last also carries the sign. */
export function zonedConverter(type: PrimitiveType, settings: ZonedSettings): Converter<string> {
  if (type === 'float' || type === 'double') {
    throw new SettingError(`dfdl:textNumberRep="zoned" cannot be used with xs:${type}`);
  }
  const overpunches = SIGN_STYLES.get(settings.signStyle);
  if (!overpunches) throw new SettingError(`'${settings.signStyle}' is not a dfdl:textZonedSignStyle`);
  const signed = settings.signed && isSignedType(type);
  const lax = settings.checkPolicy === 'lax';
  const pattern = parseZonedPattern(type, settings.pattern, signed, lax);
  const writer = new NumberWriter(pattern, NO_SYMBOLS, new Rounding(pattern, settings.rounding));
  const hasSign = settings.pattern.includes('+');
  const signLeads = settings.pattern.startsWith('+');
  const trims = lax && !overpunches.negative.includes(' ');
  const exponent = 0 - (pattern.virtualPoint ?? 0);

  const signCarrier = (text: string): string => text.charAt(signLeads ? 0 : text.length - 1);
  const withCarrier = (text: string, carrier: string): string =>
    signLeads ? carrier + text.slice(1) : text.slice(0, -1) + carrier;

  return {
    parse(representation) {
      const text = trims ? representation.trim() : representation;
      let digits = text;
      let negative = false;
      if (hasSign && text !== '') {
        const carrier = signCarrier(text);
        negative = overpunches.negative.includes(carrier);
        const index = (negative ? overpunches.negative : overpunches.positive).indexOf(carrier);
        if (index >= 0) digits = withCarrier(text, DIGITS[index % 10]);
      }
      if (digits === '' || endOfDigits(digits, 0) < digits.length) {
        return new Invalid(`${quoteValue(text)} is not a zoned xs:${type} with the pattern "${settings.pattern}"`);
      }
      if (negative && !signed && !isAllZeros(digits)) {
        return new Invalid(`${quoteValue(text)} is negative, which is out of range for an unsigned xs:${type}`);
      }
      return valueOfDigits(type, negative, digits, exponent);
    },
    format(value) {
      if (type !== 'decimal' && !fitsType(type, value as Integer)) return checkRange(type, value as Integer) as Invalid;
      const negative = isNegative(value);
      if (negative && !signed) return new Invalid(`a negative number cannot be written as an unsigned xs:${type}`);
      const digits = writer.write(plainMagnitude(type, value), negative);
      if (digits instanceof Invalid || !signed) return digits;
      const carriers = negative && !isAllZeros(digits) ? overpunches.negative : overpunches.positive;
      return withCarrier(digits, carriers[Number(signCarrier(digits))]);
    },
  };
}
