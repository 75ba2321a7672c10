import type { Decimal } from 'decimal.js';

/** The XSD built-in types that DFDL allows. `anyURI` is for BLOBs. */
export const PRIMITIVE_TYPES = [
  'string',
  'boolean',
  'float',
  'double',
  'decimal',
  'integer',
  'nonNegativeInteger',
  'long',
  'int',
  'short',
  'byte',
  'unsignedLong',
  'unsignedInt',
  'unsignedShort',
  'unsignedByte',
  'hexBinary',
  'date',
  'time',
  'dateTime',
  'anyURI',
] as const;

export type PrimitiveType = (typeof PRIMITIVE_TYPES)[number];

/** Always a number where that is exact and a bigint only beyond, so equal integers are `===`. */
export type Integer = number | bigint;

/** A date, time or dateTime. A date has the time 00:00:00, and a time has the date 1970-01-01. */
export interface CalendarValue {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nanosecond: number;
  /** Minutes ahead of UTC, where the value has a time zone. */
  readonly offsetMinutes: number | undefined;
}

/**
 * A simple value. Its type is always known from the schema, so it carries no tag: every integer type is an `Integer`,
 * float and double are numbers, decimal is a `Decimal`, hexBinary is bytes, and anyURI is a string.
 */
export type Value = string | boolean | number | bigint | Decimal | Uint8Array | CalendarValue;

/** Why data or a value could not be converted. It is returned, not thrown, because backtracking makes it common. */
export class Invalid {
  constructor(readonly reason: string) {}
}

/** Thrown where a converter's settings are wrong: a Schema Definition Error, also when found at run time. */
export class SettingError extends Error {}

/** Converts between a type's values and their representation: text with padding and escapes removed, or bytes. */
export interface Converter<Representation> {
  parse(representation: Representation): Value | Invalid;
  format(value: Value): Representation | Invalid;
}
