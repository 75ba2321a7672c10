import { type Decimal, divideDecimals } from '../values/decimals';
import { toInteger } from '../values/integers';
import { integerWidth, isIntegerType } from '../values/primitives';
import type { Integer, PrimitiveType } from '../values/types';
import { cast, isFloatingType, requireNumeric, truncateDecimal, truncateDouble } from './casts';
import { processingError } from './errors';
import { applied, derived, type Evaluator, type Operand } from './operand';
import type { ArithmeticOperator } from './syntax';

function divisionByZero(): never {
  return processingError('Cannot divide by zero');
}

function nonZero(divisor: Decimal): Decimal {
  return divisor.isZero() ? divisionByZero() : divisor;
}

/** Decimals have one zero, but the library's have two. */
function unsignedZero(value: Decimal): Decimal {
  return value.isZero() ? value.abs() : value;
}

const DECIMAL_OPERATIONS: Record<ArithmeticOperator, (a: Decimal, b: Decimal) => Decimal | Integer> = {
  '+': (a, b) => a.plus(b),
  '-': (a, b) => a.minus(b),
  '*': (a, b) => unsignedZero(a.times(b)),
  div: (a, b) => unsignedZero(divideDecimals(a, nonZero(b))),
  idiv: (a, b) => truncateDecimal(a.dividedToIntegerBy(nonZero(b))),
  mod: (a, b) => unsignedZero(a.modulo(nonZero(b))),
};

const DOUBLE_OPERATIONS: Record<ArithmeticOperator, (a: number, b: number) => Integer> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / b,
  idiv: (a, b) => (b === 0 ? divisionByZero() : truncateDouble(a / b)),
  mod: (a, b) => a % b,
};

/** Each stays with numbers for as long as they are exact. Adding zero turns -0 into 0. */
const INTEGER_OPERATIONS: Record<
  Exclude<ArithmeticOperator, 'div'>,
  (left: Evaluator<Integer>, right: Evaluator<Integer>) => Evaluator<Integer>
> = {
  '+': (left, right) => (node, context) => {
    const a = left(node, context);
    const b = right(node, context);
    if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
    return toInteger(BigInt(a) + BigInt(b));
  },
  '-': (left, right) => (node, context) => {
    const a = left(node, context);
    const b = right(node, context);
    if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a - b)) return a - b;
    return toInteger(BigInt(a) - BigInt(b));
  },
  '*': (left, right) => (node, context) => {
    const a = left(node, context);
    const b = right(node, context);
    if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b + 0;
    return toInteger(BigInt(a) * BigInt(b));
  },
  idiv: (left, right) => (node, context) => {
    const a = left(node, context);
    const b = right(node, context) || divisionByZero();
    if (typeof a === 'number' && typeof b === 'number') return (a - (a % b)) / b + 0;
    return toInteger(BigInt(a) / BigInt(b));
  },
  mod: (left, right) => (node, context) => {
    const a = left(node, context);
    const b = right(node, context) || divisionByZero();
    if (typeof a === 'number' && typeof b === 'number') return (a % b) + 0;
    return toInteger(BigInt(a) % BigInt(b));
  },
};

function integerResultType(types: readonly PrimitiveType[]): PrimitiveType {
  if (types.some((type) => integerWidth(type) === undefined)) return 'integer';
  return types.some((type) => integerWidth(type) === 64 || type === 'unsignedInt') ? 'long' : 'int';
}

/** The type in which numbers meet, by XPath's promotion. */
export function promotedType(operands: readonly Operand[]): PrimitiveType {
  const types = operands.map((operand) => operand.type);
  if (types.every((type) => type === types[0])) return types[0];
  return (['double', 'float', 'decimal'] as const).find((type) => types.includes(type)) ?? integerResultType(types);
}

/** As in Daffodil, a value of unlimited precision keeps it when it meets a float or a double. */
function isUnlimited({ type, literal }: Operand): boolean {
  return !literal && !isFloatingType(type) && integerWidth(type) === undefined;
}

function integerArithmetic(operator: ArithmeticOperator, left: Operand, right: Operand): Operand {
  const type = integerResultType([left.type, right.type]);
  if (operator !== 'div') {
    const operation = INTEGER_OPERATIONS[operator];
    const evaluate = operation(left.evaluate as Evaluator<Integer>, right.evaluate as Evaluator<Integer>);
    return derived(type, [left, right], evaluate);
  }
  // As in Daffodil, a quotient of 32-bit integers is a double.
  const quotient =
    type === 'int'
      ? applied('double', [left, right], (a: Integer, b: Integer) => Number(a) / Number(b || divisionByZero()) + 0)
      : decimalArithmetic(operator, left, right);
  return { ...quotient, wholePart: integerArithmetic('idiv', left, right) };
}

function decimalArithmetic(operator: ArithmeticOperator, left: Operand, right: Operand): Operand {
  const operands = [cast(left, 'decimal'), cast(right, 'decimal')];
  return applied(operator === 'idiv' ? 'integer' : 'decimal', operands, DECIMAL_OPERATIONS[operator]);
}

export function arithmetic(operator: ArithmeticOperator, left: Operand, right: Operand): Operand {
  const type = promotedType([requireNumeric(left, `'${operator}'`), requireNumeric(right, `'${operator}'`)]);
  if (isIntegerType(type)) return integerArithmetic(operator, left, right);
  if (type === 'decimal' || isUnlimited(left) || isUnlimited(right)) return decimalArithmetic(operator, left, right);
  const operands = [cast(left, type), cast(right, type)];
  const operation = DOUBLE_OPERATIONS[operator];
  if (operator === 'idiv') return applied('integer', operands, operation);
  if (type === 'double') return applied(type, operands, operation);
  return applied(type, operands, (a: number, b: number) => Math.fround(operation(a, b) as number));
}

export function negate(operand: Operand): Operand {
  const { type } = operand;
  if (type === 'decimal') return applied(type, [operand], (value: Decimal) => unsignedZero(value.negated()));
  if (isFloatingType(type)) return applied(type, [operand], (value: number) => -value);
  return applied(integerResultType([type]), [operand], (value: Integer) => (value === 0 ? 0 : -value));
}
