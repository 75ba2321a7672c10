import { compareValues } from '../values/compare';
import { epochSeconds } from '../values/gregorian';
import { isCalendarType, isIntegerType, isNumericType } from '../values/primitives';
import type { CalendarValue, PrimitiveType, Value } from '../values/types';
import { promotedType } from './arithmetic';
import { cast, isFloatingType } from './casts';
import { schemaError } from './errors';
import { applied, constant, derived, type Evaluator, type Operand } from './operand';
import type { ComparisonOperator } from './syntax';

/** For the values that JavaScript's own operators compare rightly. */
const NATIVE: Record<ComparisonOperator, (left: Evaluator, right: Evaluator) => Evaluator> = {
  eq: (left, right) => (node, context) => left(node, context) === right(node, context),
  ne: (left, right) => (node, context) => left(node, context) !== right(node, context),
  lt: (left, right) => (node, context) => left(node, context) < right(node, context),
  le: (left, right) => (node, context) => left(node, context) <= right(node, context),
  gt: (left, right) => (node, context) => left(node, context) > right(node, context),
  ge: (left, right) => (node, context) => left(node, context) >= right(node, context),
};

function compareNatively(operator: ComparisonOperator, left: Operand, right: Operand): Operand {
  const { evaluate } = left;
  const expected = right.constant;
  // Nearly every discriminator has this form.
  if (operator === 'eq' && expected !== undefined) {
    return derived('boolean', [left, right], (node, context) => evaluate(node, context) === expected);
  }
  return derived('boolean', [left, right], NATIVE[operator](evaluate, right.evaluate));
}

/** Unlike XSD, XPath orders all calendars: one without a time zone is taken to be in UTC. */
function compareInstants(a: CalendarValue, b: CalendarValue): number {
  return epochSeconds(a) - epochSeconds(b) || a.nanosecond - b.nanosecond;
}

/** The type that can hold any of the operands, if there is one. */
export function commonType(operands: readonly Operand[]): PrimitiveType | undefined {
  if (operands.every(({ type }) => type === operands[0].type)) return operands[0].type;
  if (operands.every(({ type }) => isNumericType(type))) return promotedType(operands);
  return operands.every(({ type }) => type === 'string' || type === 'anyURI') ? 'string' : undefined;
}

export function compare(operator: ComparisonOperator, left: Operand, right: Operand): Operand {
  if (left.diverges || right.diverges) return cast(left.diverges ? left : right, 'boolean');
  const type = commonType([left, right]) ?? schemaError(`Cannot compare an xs:${left.type} with an xs:${right.type}`);
  if (isIntegerType(type) || type === 'boolean') return compareNatively(operator, left, right);
  const isEquality = operator === 'eq' || operator === 'ne';
  if (type === 'hexBinary' && !isEquality) schemaError(`xs:hexBinary has no order, so '${operator}' does not apply`);
  const operands = [cast(left, type), cast(right, type)] as const;
  if (isFloatingType(type) || (type === 'string' && isEquality)) return compareNatively(operator, ...operands);
  const order = isCalendarType(type) ? compareInstants : (a: Value, b: Value): number => compareValues(type, a, b);
  return compareNatively(operator, applied('int', operands, order), constant('int', 0));
}
