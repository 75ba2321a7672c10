import { quoteValue } from '../run/errors';
import { Decimal } from '../values/decimals';
import { nearestFloat, shortestForFloat } from '../values/floats';
import { fitsType, toInteger } from '../values/integers';
import { formatLexical, lexicalFormatter, lexicalParser } from '../values/lexical';
import { integerWidth, isCalendarType, isIntegerType, isNumericType } from '../values/primitives';
import { type CalendarValue, type Integer, Invalid, type PrimitiveType, type Value } from '../values/types';
import { processingError, schemaError } from './errors';
import { applied, derived, type Operand } from './operand';

type Conversion = (value: never) => Value;

const MIDNIGHT = { hour: 0, minute: 0, second: 0, nanosecond: 0 };
const EPOCH_DATE = { year: 1970, month: 1, day: 1 };
const FRACTIONAL_NUMERAL = /^\s*([+-]?\d+)\.\d*\s*$/;

export function isFloatingType(type: PrimitiveType): boolean {
  return type === 'double' || type === 'float';
}

function isTextType(type: PrimitiveType): boolean {
  return type === 'string' || type === 'anyURI';
}

function outOfRange(type: PrimitiveType, value: Integer): never {
  return processingError(`${value} is out of range for xs:${type}`);
}

function finite(value: number, to: PrimitiveType): number {
  if (Number.isFinite(value)) return value;
  return processingError(`Cannot convert ${formatLexical('double', value)} to xs:${to}`);
}

export function truncateDouble(value: number): Integer {
  const whole = Math.trunc(finite(value, 'integer'));
  // Adding zero turns -0 into 0.
  return Number.isSafeInteger(whole) ? whole + 0 : BigInt(whole);
}

export function truncateDecimal(value: Decimal): Integer {
  return toInteger(BigInt(value.toFixed(0, Decimal.ROUND_DOWN)));
}

function fromText(to: PrimitiveType): Conversion {
  const parse = lexicalParser(to);
  // Daffodil lets the unbounded integer types drop a fraction, and schemas rely on it.
  const dropsFraction = isIntegerType(to) && integerWidth(to) === undefined;
  return (text: string): Value => {
    const value = parse(dropsFraction ? text.replace(FRACTIONAL_NUMERAL, '$1') : text);
    return value instanceof Invalid
      ? processingError(`Cannot convert ${quoteValue(text)} to xs:${to}: ${value.reason}`)
      : value;
  };
}

function fromDecimal(to: PrimitiveType): Conversion {
  if (to === 'boolean') return (value: Decimal) => !value.isZero();
  if (to === 'float') return (value: Decimal) => nearestFloat(value.toFixed());
  return to === 'double' ? (value: Decimal) => value.toNumber() + 0 : truncateDecimal;
}

/** From a boolean, an integer, a float or a double. */
function fromNumber(from: PrimitiveType, to: PrimitiveType): Conversion {
  if (to === 'boolean') return Boolean;
  if (to === 'float') return (value: Integer) => Math.fround(Number(value));
  if (to !== 'decimal') return to !== 'double' && isFloatingType(from) ? truncateDouble : Number;
  if (from === 'float') return (value: number) => new Decimal(shortestForFloat(finite(value, to)) + 0);
  return (value: Integer) => new Decimal(typeof value === 'bigint' ? `${value}` : finite(Number(value), to) + 0);
}

function conversion(from: PrimitiveType, to: PrimitiveType): Conversion | undefined {
  if (to === 'string') return lexicalFormatter(from);
  if (from === 'string') return fromText(to);
  if ((isNumericType(from) || from === 'boolean') && (isNumericType(to) || to === 'boolean')) {
    return from === 'decimal' ? fromDecimal(to) : fromNumber(from, to);
  }
  if (from === 'date' && to === 'dateTime') return (value: CalendarValue) => value;
  if (from !== 'dateTime' || !isCalendarType(to)) return undefined;
  return (value: CalendarValue) => ({ ...value, ...(to === 'date' ? MIDNIGHT : EPOCH_DATE) });
}

function inRange(operand: Operand, type: PrimitiveType): Operand {
  const { evaluate } = operand;
  if (type === 'integer') return derived(type, [operand], evaluate);
  return derived(type, [operand], (node, context) => {
    const value = evaluate(node, context) as Integer;
    return fitsType(type, value) ? value : outOfRange(type, value);
  });
}

/** Converts as a constructor function does. A conversion that can never succeed is a schema error. */
export function cast(operand: Operand, to: PrimitiveType): Operand {
  const from = operand.type;
  if (operand.diverges) return { ...operand, type: to };
  if (isIntegerType(to) && (operand.wholePart || isIntegerType(from))) return inRange(operand.wholePart ?? operand, to);
  if (from === to) return operand.literal ? { ...operand, literal: false } : operand;
  const convert = conversion(from, to) ?? schemaError(`An xs:${from} cannot be converted to xs:${to}`);
  const converted = applied(to, [operand], convert);
  // As in Daffodil, text that is no calendar is a processing error even where it is constant.
  if (isCalendarType(to)) return { ...converted, failure: operand.failure };
  return isIntegerType(to) && !isTextType(from) ? inRange(converted, to) : converted;
}

/** Converts an argument. Only a constructor function turns one kind of calendar into another. */
export function castArgument(operand: Operand, to: PrimitiveType): Operand {
  if (isCalendarType(operand.type) && isCalendarType(to) && operand.type !== to) {
    schemaError(`An xs:${operand.type} cannot be converted to xs:${to} unless xs:${to}(...) is written around it`);
  }
  return cast(operand, to);
}

/** Whether a result may take the type without a cast being written. Integers are checked for range instead. */
export function promotes(operand: Operand, to: PrimitiveType): boolean {
  const from = operand.type;
  if (from === to || operand.diverges || (isTextType(from) && isTextType(to))) return true;
  if (isIntegerType(from)) return isNumericType(to);
  return from === 'float' ? to === 'double' : from === 'decimal' && operand.literal === true && isFloatingType(to);
}

export function requireNumeric(operand: Operand, user: string): Operand {
  return isNumericType(operand.type) ? operand : schemaError(`${user} needs a number, not an xs:${operand.type}`);
}
