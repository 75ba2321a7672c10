import type { Decimal } from './decimals';
import { epochSeconds } from './gregorian';
import type { CalendarValue, Integer, PrimitiveType, Value } from './types';

/** A value with no time zone may lie this far to either side of UTC. */
const ZONE_UNCERTAINTY_SECONDS = 14 * 3600;

function compareNumbers(a: Integer, b: Integer): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return a <= b ? 0 : Number.NaN;
}

/** By code point, which differs from the order of UTF-16 units beyond the Basic Multilingual Plane. */
function compareStrings(a: string, b: string): number {
  if (a === b) return 0;
  let index = 0;
  while (a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return compareNumbers(a.codePointAt(index) ?? -1, b.codePointAt(index) ?? -1);
}

function compareCalendars(a: CalendarValue, b: CalendarValue): number {
  const difference = epochSeconds(a) - epochSeconds(b) + (a.nanosecond - b.nanosecond) / 1e9;
  const onlyOneHasZone = (a.offsetMinutes === undefined) !== (b.offsetMinutes === undefined);
  return onlyOneHasZone && Math.abs(difference) <= ZONE_UNCERTAINTY_SECONDS ? Number.NaN : Math.sign(difference);
}

/**
 * -1, 0 or 1 in XSD's order of the type. NaN where the two are unordered: a NaN, or calendars so close that a missing
 * time zone would decide.
 */
export function compareValues(type: PrimitiveType, a: Value, b: Value): number {
  switch (type) {
    case 'string':
    case 'anyURI':
      return compareStrings(a as string, b as string);
    case 'boolean':
      return Number(a) - Number(b);
    case 'decimal':
      return (a as Decimal).comparedTo(b as Decimal);
    case 'hexBinary':
      return Buffer.compare(a as Uint8Array, b as Uint8Array);
    case 'date':
    case 'time':
    case 'dateTime':
      return compareCalendars(a as CalendarValue, b as CalendarValue);
    default:
      return compareNumbers(a as Integer, b as Integer);
  }
}

/** Whether two values are the same value. As in XSD, and unlike in an expression, NaN equals itself. */
export function valuesEqual(type: PrimitiveType, a: Value, b: Value): boolean {
  return Object.is(a, b) || compareValues(type, a, b) === 0;
}
