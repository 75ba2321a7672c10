import type { ExpressionFunction } from '../../../../shared/vocabulary/dfdl/functions';
import { isPrimitiveType } from '../../values/primitives';
import type { PrimitiveType, Value } from '../../values/types';
import { castArgument, requireNumeric } from '../casts';
import { schemaError } from '../errors';
import { applied, type Operand, type Scope } from '../operand';
import type { Selection } from '../selection';
import { type CallSyntax, CONTEXT_PATH } from '../syntax';

/** A call of a built-in function, whose arguments are compiled as the function asks for them. */
export class Call {
  constructor(
    readonly syntax: CallSyntax,
    readonly signature: ExpressionFunction,
    readonly scope: Scope,
  ) {}

  /** For the functions whose signature names one. */
  get resultType(): PrimitiveType {
    return this.signature.result as PrimitiveType;
  }

  /** An argument, converted to the type of its parameter. */
  value(position: number): Operand {
    const { parameters } = this.signature;
    const { type } = parameters[Math.min(position, parameters.length - 1)];
    const operand = this.scope.compile(this.syntax.operands[position]);
    if (type === 'numeric') return requireNumeric(operand, this.syntax.name);
    return isPrimitiveType(type) ? castArgument(operand, type) : operand;
  }

  values(): Operand[] {
    return this.syntax.operands.map((_, position) => this.value(position));
  }

  /** The first argument as elements. Where it is left out, it is the context element. */
  path(): Selection {
    const selection = this.scope.select(this.syntax.operands[0] ?? CONTEXT_PATH);
    return selection ?? schemaError(`${this.syntax.name} needs a path to an element or an array`);
  }
}

export type Builder = (call: Call) => Operand;

/** By the function's name under its conventional prefix. */
export type Builders = Readonly<Record<string, Builder>>;

/** A function of nothing but its arguments' values, typed wholly by its signature. */
export function pure(apply: (...values: never[]) => Value): Builder {
  return (call) => applied(call.resultType, call.values(), apply);
}
