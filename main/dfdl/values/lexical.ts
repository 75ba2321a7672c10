import { quoteValue } from '../run/errors';
import { Decimal, MAX_DECIMAL_EXPONENT } from './decimals';
import { nearestFloat, shortestForFloat } from './floats';
import { checkRange, readShortInteger, toInteger } from './integers';
import { formatCalendar, parseCalendar } from './lexical-calendar';
import { type CalendarValue, Invalid, PRIMITIVE_TYPES, type PrimitiveType, type Value } from './types';

type Parser = (text: string) => Value | Invalid;
type Formatter = (value: Value) => string;

const INTEGER = /^[+-]?\d+$/;
/** XSD gives decimals no exponent, but infosets written by Java programs have them. */
const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE]([+-]?\d+))?$/;

const SPECIAL_FLOATS: ReadonlyMap<string, number> = new Map([
  ['INF', Number.POSITIVE_INFINITY],
  ['+INF', Number.POSITIVE_INFINITY],
  ['-INF', Number.NEGATIVE_INFINITY],
  ['NaN', Number.NaN],
]);

function notValid(type: PrimitiveType, text: string): Invalid {
  return new Invalid(`${quoteValue(text)} is not a valid xs:${type}`);
}

function parseInteger(type: PrimitiveType, text: string): Value | Invalid {
  const short = readShortInteger(text);
  if (!Number.isNaN(short)) return checkRange(type, short);
  const numeral = text.trim();
  return INTEGER.test(numeral) ? checkRange(type, toInteger(BigInt(numeral))) : notValid(type, text);
}

function parseDecimal(text: string): Value | Invalid {
  const match = NUMERAL.exec(text.trim());
  if (!match) return notValid('decimal', text);
  if (match[1] !== undefined && Math.abs(Number(match[1])) > MAX_DECIMAL_EXPONENT) {
    return new Invalid(`the exponent of ${quoteValue(text)} is out of range for xs:decimal`);
  }
  const value = new Decimal(match[0]);
  return value.isZero() ? value.abs() : value;
}

function parseFloatingPoint(type: PrimitiveType, text: string): Value | Invalid {
  const numeral = text.trim();
  if (!NUMERAL.test(numeral)) return SPECIAL_FLOATS.get(numeral) ?? notValid(type, text);
  return type === 'float' ? nearestFloat(numeral) : Number(numeral);
}

function parseBoolean(text: string): Value | Invalid {
  const word = text.trim();
  if (word === 'true' || word === '1') return true;
  return word === 'false' || word === '0' ? false : notValid('boolean', text);
}

function parseHexBinary(text: string): Value | Invalid {
  const digits = text.trim();
  if (digits.length % 2 !== 0)
    return new Invalid(`an xs:hexBinary needs an even number of digits, not ${digits.length}`);
  const bytes = new Uint8Array(digits.length / 2);
  for (let index = 0; index < bytes.length; index++) {
    const byte = (hexDigit(digits.charCodeAt(2 * index)) << 4) | hexDigit(digits.charCodeAt(2 * index + 1));
    if (byte < 0) return new Invalid(`'${digits.slice(2 * index, 2 * index + 2)}' is not a byte of an xs:hexBinary`);
    bytes[index] = byte;
  }
  return bytes;
}

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x57 : -1;
}

/** Plain from 0.001 up to ten million and scientific beyond, always with a fraction: the form of Daffodil's infosets. */
function formatDouble(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return value > 0 ? 'INF' : '-INF';
  const shortest = value.toExponential();
  return (shortest.includes('.') ? shortest : value.toExponential(1)).replace('+', '').replace('e', 'E');
}

function formatHexBinary(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex').toUpperCase();
}

/** Reads the XSD lexical forms of one type. White space around anything but a string is ignored. */
export function lexicalParser(type: PrimitiveType): Parser {
  switch (type) {
    case 'string':
      return (text) => text;
    case 'anyURI':
      return (text) => text.trim();
    case 'boolean':
      return parseBoolean;
    case 'decimal':
      return parseDecimal;
    case 'float':
    case 'double':
      return (text) => parseFloatingPoint(type, text);
    case 'hexBinary':
      return parseHexBinary;
    case 'date':
    case 'time':
    case 'dateTime':
      return (text) => parseCalendar(type, text.trim());
    default:
      return (text) => parseInteger(type, text);
  }
}

/** Writes the values of one type as they appear in an infoset. */
export function lexicalFormatter(type: PrimitiveType): Formatter {
  switch (type) {
    case 'string':
    case 'anyURI':
      return (value) => value as string;
    case 'decimal':
      return (value) => (value as Decimal).toFixed();
    case 'float':
      return (value) => formatDouble(shortestForFloat(value as number));
    case 'double':
      return (value) => formatDouble(value as number);
    case 'hexBinary':
      return (value) => formatHexBinary(value as Uint8Array);
    case 'date':
    case 'time':
    case 'dateTime':
      return (value) => formatCalendar(type, value as CalendarValue);
    default:
      return (value) => `${value}`;
  }
}

function forEveryType<T>(make: (type: PrimitiveType) => T): Record<PrimitiveType, T> {
  return Object.fromEntries(PRIMITIVE_TYPES.map((type) => [type, make(type)])) as Record<PrimitiveType, T>;
}

const PARSERS = forEveryType(lexicalParser);
const FORMATTERS = forEveryType(lexicalFormatter);

export function parseLexical(type: PrimitiveType, text: string): Value | Invalid {
  return PARSERS[type](text);
}

export function formatLexical(type: PrimitiveType, value: Value): string {
  return FORMATTERS[type](value);
}
