import type { PrimitiveType, Value } from '../values/types';
import { type DynamicContext, type ElementNode, ExpressionError, type StaticContext } from './host';
import type { Selection } from './selection';
import type { Syntax } from './syntax';

export type Evaluator<Result = Value> = (node: ElementNode, context: DynamicContext) => Result;

/** A compiled part of an expression. */
export interface Operand {
  /** Integer arithmetic is exact, so a value may lie outside its integer type until it is cast. */
  readonly type: PrimitiveType;
  readonly evaluate: Evaluator;
  readonly constant?: Value;
  /** Why a constant part has no value. It is a fault of the schema unless a condition guards it. */
  readonly failure?: ExpressionError;
  /** A number as written, which adapts to the type of what it meets. */
  readonly literal?: boolean;
  /** Never returns, so it fits any type. */
  readonly diverges?: boolean;
  /** On a quotient of integers: its whole part, computed without the fraction. */
  readonly wholePart?: Operand;
}

/** What the parts of the compiler need from the whole. */
export interface Scope {
  readonly schema: StaticContext;
  compile(syntax: Syntax): Operand;
  /** The elements that the syntax stands for, unless it stands for a value. */
  select(syntax: Syntax): Selection | undefined;
}

export function constant(type: PrimitiveType, value: Value): Operand {
  return { type, constant: value, evaluate: () => value };
}

/** An operand that needs the data, and always evaluates its inputs. */
export function dynamic(type: PrimitiveType, inputs: readonly Operand[], evaluate: Evaluator): Operand {
  return { type, evaluate, failure: inputs.find((input) => input.failure)?.failure };
}

/** An operand that depends on nothing but its inputs. It is folded where they are constant. */
export function derived(type: PrimitiveType, inputs: readonly Operand[], evaluate: Evaluator): Operand {
  if (inputs.some((input) => input.constant === undefined)) return dynamic(type, inputs, evaluate);
  try {
    return constant(type, (evaluate as () => Value)());
  } catch (error) {
    if (error instanceof ExpressionError) return { type, evaluate, failure: error };
    throw error;
  }
}

/** Applies a pure function to the values of the inputs, whose types the caller has made fit its parameters. */
export function applied(
  type: PrimitiveType,
  inputs: readonly Operand[],
  apply: (...values: never[]) => Value,
): Operand {
  const call = apply as (...values: Value[]) => Value;
  const evaluators = inputs.map((input) => input.evaluate);
  const [a, b, c] = evaluators;
  switch (inputs.length) {
    case 1:
      return derived(type, inputs, (node, context) => call(a(node, context)));
    case 2:
      return derived(type, inputs, (node, context) => call(a(node, context), b(node, context)));
    case 3:
      return derived(type, inputs, (node, context) => call(a(node, context), b(node, context), c(node, context)));
    default:
      return derived(type, inputs, (node, context) => call(...evaluators.map((input) => input(node, context))));
  }
}
