import { PRIMITIVE_TYPES, type PrimitiveType } from './types';

const NAMES: ReadonlySet<string> = new Set(PRIMITIVE_TYPES);

const INTEGER_WIDTHS: Partial<Record<PrimitiveType, number>> = {
  long: 64,
  int: 32,
  short: 16,
  byte: 8,
  unsignedLong: 64,
  unsignedInt: 32,
  unsignedShort: 16,
  unsignedByte: 8,
};

export function isPrimitiveType(name: string): name is PrimitiveType {
  return NAMES.has(name);
}

export function isIntegerType(type: PrimitiveType): boolean {
  return type === 'integer' || type === 'nonNegativeInteger' || INTEGER_WIDTHS[type] !== undefined;
}

export function isNumericType(type: PrimitiveType): boolean {
  return type === 'decimal' || type === 'double' || type === 'float' || isIntegerType(type);
}

export function isCalendarType(type: PrimitiveType): boolean {
  return type === 'dateTime' || type === 'date' || type === 'time';
}

/** Whether the type is numeric and has negative values. */
export function isSignedType(type: PrimitiveType): boolean {
  return isNumericType(type) && type !== 'nonNegativeInteger' && !type.startsWith('unsigned');
}

/** The size in bits of a bounded integer type. */
export function integerWidth(type: PrimitiveType): number | undefined {
  return INTEGER_WIDTHS[type];
}
