import { Decimal, MAX_DECIMAL_EXPONENT } from '../../values/decimals';
import { shortestForFloat } from '../../values/floats';
import { isIntegerType } from '../../values/primitives';
import type { Integer } from '../../values/types';
import { isFloatingType, truncateDecimal } from '../casts';
import { compare } from '../comparisons';
import { logical } from '../conditions';
import { processingError } from '../errors';
import { applied, type Operand } from '../operand';
import { type Builder, type Builders, type Call, pure } from './call';

function abs(call: Call): Operand {
  const number = call.value(0);
  const { type } = number;
  if (type === 'decimal') return applied(type, [number], (value: Decimal) => value.abs());
  return applied(type, [number], isFloatingType(type) ? Math.abs : (value: Integer) => (value < 0 ? -value : value));
}

/** Adding zero turns -0 into 0. */
function toWholeNumber(roundDouble: (value: number) => number, rounding: Parameters<Decimal['toFixed']>[1]): Builder {
  return (call) => {
    const number = call.value(0);
    const { type } = number;
    if (isIntegerType(type)) return number;
    if (type === 'decimal') return applied(type, [number], (value: Decimal) => value.toDP(0, rounding).plus(0));
    return applied(type, [number], (value: number) => roundDouble(value) + 0);
  };
}

/** XPath gives NaN back, but Daffodil refuses it, and schemas backtrack on that. */
function roundHalfUp(value: number): number {
  return Number.isNaN(value) ? processingError('Cannot round NaN') : Math.round(value);
}

function halfToEven(value: Decimal, places = 0): Decimal {
  if (places >= value.decimalPlaces()) return value;
  return value.toNearest(`1e${Math.min(-places, MAX_DECIMAL_EXPONENT)}`, Decimal.ROUND_HALF_EVEN).plus(0);
}

/** A float or a double is rounded as it is written, not as its binary value: 3.455 to two places is 3.46. */
function roundHalfToEven(call: Call): Operand {
  const inputs = call.values();
  const { type } = inputs[0];
  if (type === 'decimal') return applied(type, inputs, halfToEven);
  return applied(type, inputs, (value: Integer, places?: number) => {
    if (!isFloatingType(type)) return truncateDecimal(halfToEven(new Decimal(`${value}`), places));
    if (!Number.isFinite(value)) return value;
    if (type === 'double') return halfToEven(new Decimal(value as number), places).toNumber();
    return Math.fround(halfToEven(new Decimal(shortestForFloat(value as number)), places).toNumber());
  });
}

function checkRange(operator: 'le' | 'lt'): Builder {
  return (call) => {
    const [value, low, high] = call.values();
    return logical('and', [compare(operator, low, value), compare(operator, value, high)]);
  };
}

/** IEEE 754's `pow`, from which JavaScript's departs for these bases. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY) ? 1 : base ** exponent;
}

export const NUMBER_FUNCTIONS: Builders = {
  'fn:abs': abs,
  'fn:ceiling': toWholeNumber(Math.ceil, Decimal.ROUND_CEIL),
  'fn:floor': toWholeNumber(Math.floor, Decimal.ROUND_FLOOR),
  'fn:round': toWholeNumber(roundHalfUp, Decimal.ROUND_HALF_CEIL),
  'fn:round-half-to-even': roundHalfToEven,
  'dfdl:checkRangeInclusive': checkRange('le'),
  'dfdl:checkRangeExclusive': checkRange('lt'),
  'math:pow': pure(power),
  'math:pi': pure(() => Math.PI),
  'math:sqrt': pure(Math.sqrt),
  'math:exp': pure(Math.exp),
  'math:exp10': pure((exponent: number) => 10 ** exponent),
  'math:log': pure(Math.log),
  'math:log10': pure(Math.log10),
  'math:sin': pure(Math.sin),
  'math:cos': pure(Math.cos),
  'math:tan': pure(Math.tan),
  'math:asin': pure(Math.asin),
  'math:acos': pure(Math.acos),
  'math:atan': pure(Math.atan),
  'math:atan2': pure(Math.atan2),
};
