import { quoteValue } from '../run/errors';
import { Decimal } from './decimals';
import { nearestFloat } from './floats';
import { checkRange, fitsType, readShortInteger, SAFE_DIGITS } from './integers';
import { invalidPattern, type NumberPattern, parseNumberPattern } from './number-pattern';
import { NumberReader, type ReadSymbols } from './number-reader';
import { type ExplicitRounding, Rounding } from './number-rounding';
import { NumberWriter, withAffixes } from './number-writer';
import { endOfDigits, isNegative, plainMagnitude, valueOfDigits } from './numerals';
import { isIntegerType } from './primitives';
import { type Converter, type Integer, Invalid, type PrimitiveType, SettingError, type Value } from './types';

/** The properties of a base 10 text number. Those given as functions are asked for only where they apply. */
export interface StandardNumberSettings {
  readonly pattern: string;
  readonly checkPolicy: 'strict' | 'lax';
  readonly decimalSeparators: () => string[];
  readonly groupingSeparator: () => string;
  readonly exponentRep: string;
  readonly infinityRep: () => string;
  readonly nanRep: () => string;
  readonly zeroReps: readonly { readonly pattern: RegExp; readonly output: string }[];
  readonly ignoreCase: boolean;
  /** Undefined where the pattern decides. */
  readonly rounding: ExplicitRounding | undefined;
  readonly keepsFractionDigits?: boolean;
  warn(id: string, message: string): void;
}

/** The pattern of the built-in formats, which schema authors inherit and cannot shorten. */
const BUILT_IN_PATTERN = '#,##0.###;-#,##0.###';

function checkSeparator(property: string, separator: string): string {
  if ([...separator].length !== 1 || /\d/.test(separator)) {
    throw new SettingError(`dfdl:${property} must be exactly one character and not a digit, but is '${separator}'`);
  }
  return separator;
}

function checkNotEmpty<T extends string | string[]>(property: string, value: T): T {
  if (value.length === 0) throw new SettingError(`dfdl:${property} cannot be empty`);
  return value;
}

function checkDistinct(properties: Record<string, readonly (string | undefined)[]>): void {
  const owners = new Map<string, string>();
  for (const [property, values] of Object.entries(properties)) {
    for (const value of new Set(values)) {
      if (!value) continue;
      const owner = owners.get(value);
      if (owner) throw new SettingError(`dfdl:${owner} and dfdl:${property} must be distinct, but both are '${value}'`);
      owners.set(value, property);
    }
  }
}

/** A pattern with no point does not need the property, yet a fraction in the data is read with it where it is set. */
function declaredDecimalSeparators(
  type: PrimitiveType,
  pattern: NumberPattern,
  settings: StandardNumberSettings,
): string[] {
  const property = 'textStandardDecimalSeparator';
  const read = (): string[] =>
    checkNotEmpty(property, settings.decimalSeparators()).map((separator) => checkSeparator(property, separator));
  if (pattern.hasPoint || pattern.exponent || pattern.significantDigits) return read();
  if (isIntegerType(type) || pattern.virtualPoint !== undefined) return [];
  try {
    return read();
  } catch (error) {
    // A wrong value is still an error. Anything else says that the property is not set.
    if (error instanceof SettingError) throw error;
    return [];
  }
}

function symbolsOf(type: PrimitiveType, pattern: NumberPattern, settings: StandardNumberSettings): ReadSymbols {
  const isFloating = type === 'float' || type === 'double';
  const { exponentRep } = settings;
  const declared = declaredDecimalSeparators(type, pattern, settings);
  const groupingSeparator = pattern.grouping
    ? checkSeparator('textStandardGroupingSeparator', settings.groupingSeparator())
    : '';
  const infinityRep = isFloating ? checkNotEmpty('textStandardInfinityRep', settings.infinityRep()) : undefined;
  const nanRep = isFloating ? checkNotEmpty('textStandardNaNRep', settings.nanRep()) : undefined;
  checkDistinct({
    textStandardDecimalSeparator: declared,
    textStandardGroupingSeparator: [groupingSeparator],
    textStandardExponentRep: [exponentRep],
    textStandardInfinityRep: [infinityRep],
    textStandardNaNRep: [nanRep],
    textStandardZeroRep: settings.zeroReps.map(({ output }) => output),
  });
  const assumed = groupingSeparator === '.' || exponentRep === '.' ? [] : ['.'];
  const decimalSeparators = pattern.virtualPoint !== undefined ? [] : declared.length > 0 ? declared : assumed;
  return { decimalSeparators, groupingSeparator, exponentRep, infinityRep, nanRep };
}

/** Whether text such as `-12.5` means just what it seems to, so that it can be read without the pattern. */
function takesPlainNumerals(pattern: NumberPattern, symbols: ReadSymbols, settings: StandardNumberSettings): boolean {
  const { positive, negative } = pattern;
  if (positive.prefix + positive.suffix + negative.suffix !== '' || negative.prefix !== '-') return false;
  if (pattern.virtualPoint !== undefined || pattern.padding?.character === '-') return false;
  const words = [symbols.infinityRep, symbols.nanRep, symbols.exponentRep];
  const zeros = settings.zeroReps.map(({ output }) => output);
  return !words.some((word) => /\d/.test(word ?? '')) && !zeros.some((zero) => /[1-9]/.test(zero));
}

function isPlainNumeral(text: string, allowsPoint: boolean): boolean {
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  const point = endOfDigits(text, start);
  if (point === start || text.length > 2 * SAFE_DIGITS) return false;
  return point === text.length || (allowsPoint && text[point] === '.' && endOfDigits(text, point + 1) === text.length);
}

function withPlainNumerals(
  type: PrimitiveType,
  symbols: ReadSymbols,
  parse: Converter<string>['parse'],
): Converter<string>['parse'] {
  if (isIntegerType(type)) {
    return (text) => {
      const value = readShortInteger(text);
      return Number.isNaN(value) ? parse(text) : checkRange(type, value);
    };
  }
  const allowsPoint = symbols.decimalSeparators.includes('.');
  const toValue = type === 'double' ? Number : type === 'float' ? nearestFloat : plainDecimal;
  return (text) => (isPlainNumeral(text, allowsPoint) ? toValue(text) : parse(text));
}

function plainDecimal(text: string): Decimal {
  const value = new Decimal(text);
  return value.isZero() ? value.abs() : value;
}

function parserFor(
  type: PrimitiveType,
  pattern: NumberPattern,
  symbols: ReadSymbols,
  settings: StandardNumberSettings,
): Converter<string>['parse'] {
  const reader = new NumberReader(type, pattern, symbols, settings.checkPolicy === 'lax', settings.ignoreCase);
  const zeros = settings.zeroReps.map(({ pattern: { source, flags } }) => {
    const caseFlag = settings.ignoreCase || flags.includes('i') ? 'i' : '';
    return new RegExp(`^(?:${source})$`, flags.replace(/[giy]/g, '') + caseFlag);
  });
  const zero = valueOfDigits(type, false, '0', 0);
  const parse = (text: string): Value | Invalid => {
    for (const zeroRep of zeros) if (zeroRep.test(text)) return zero;
    return (
      reader.read(text) ??
      new Invalid(`${quoteValue(text)} is not an xs:${type} with the pattern "${settings.pattern}"`)
    );
  };
  return takesPlainNumerals(pattern, symbols, settings) ? withPlainNumerals(type, symbols, parse) : parse;
}

function formatterFor(
  type: PrimitiveType,
  pattern: NumberPattern,
  symbols: ReadSymbols,
  settings: StandardNumberSettings,
): Converter<string>['format'] {
  const written = { ...symbols, decimalSeparator: symbols.decimalSeparators[0] ?? '.' };
  const writer = new NumberWriter(
    pattern,
    written,
    new Rounding(pattern, settings.rounding),
    settings.keepsFractionDigits,
  );
  const zeroRep = settings.zeroReps.at(0)?.output;
  const isInteger = isIntegerType(type);
  const { infinityRep = '', nanRep = '' } = symbols;
  return (value) => {
    if (isInteger && !fitsType(type, value as Integer)) return checkRange(type, value as Integer) as Invalid;
    const negative = isInteger ? (value as Integer) < 0 : isNegative(value);
    if (typeof value === 'number' && !Number.isFinite(value)) {
      return Number.isNaN(value) ? nanRep : withAffixes(pattern, infinityRep, negative);
    }
    const magnitude = plainMagnitude(type, value);
    if (zeroRep !== undefined && magnitude === '0') return zeroRep;
    const number = writer.write(magnitude, negative);
    return number instanceof Invalid ? number : withAffixes(pattern, number, negative);
  };
}

/** For dfdl:textNumberRep "standard" in base 10. */
export function standardNumberConverter(type: PrimitiveType, settings: StandardNumberSettings): Converter<string> {
  const pattern = parseNumberPattern(settings.pattern);
  if (pattern.virtualPoint !== undefined && isIntegerType(type)) {
    throw invalidPattern(settings.pattern, `V and P are for xs:decimal, xs:float and xs:double, not xs:${type}`);
  }
  if (pattern.ignoredNegativePart !== undefined && settings.pattern !== BUILT_IN_PATTERN) {
    settings.warn(
      'textNumberPatternWarning',
      `The negative part of dfdl:textNumberPattern "${settings.pattern}" gives only the prefix and suffix of negative ` +
        `numbers. Its "${pattern.ignoredNegativePart}" is ignored and can be written as "#".`,
    );
  }
  const symbols = symbolsOf(type, pattern, settings);
  return { parse: parserFor(type, pattern, symbols, settings), format: formatterFor(type, pattern, symbols, settings) };
}
