import { fitsType } from '../values/integers';
import { parseLexical } from '../values/lexical';
import type { Integer, PrimitiveType, Value } from '../values/types';
import { arithmetic, negate } from './arithmetic';
import { cast, promotes, requireNumeric } from './casts';
import { compare } from './comparisons';
import { conditional, logical } from './conditions';
import { schemaError } from './errors';
import { compileCall, selectByCall } from './functions/library';
import { type CompiledExpression, ExpressionError, type StaticContext } from './host';
import { resolveName } from './names';
import { constant, dynamic, type Operand, type Scope } from './operand';
import { parseExpression } from './parser';
import { compilePath } from './paths';
import { combine, type Selection, valueOfSelection } from './selection';
import type { Syntax } from './syntax';

function numberLiteral(numeral: string): Operand {
  const written = /e/i.test(numeral) ? 'double' : numeral.includes('.') ? 'decimal' : 'integer';
  const value = parseLexical(written, numeral) as Value;
  const sized = written === 'integer' && (['int', 'long'] as const).find((type) => fitsType(type, value as Integer));
  return { ...constant(sized || written, value), literal: true };
}

class Compiler implements Scope {
  constructor(readonly schema: StaticContext) {}

  compile(syntax: Syntax): Operand {
    switch (syntax.kind) {
      case 'string':
        return constant('string', syntax.value);
      case 'number':
        return numberLiteral(syntax.numeral);
      case 'variable':
        return this.variable(syntax.name);
      case 'sign': {
        const operand = requireNumeric(this.compile(syntax.operands[0]), 'A sign');
        return syntax.negative ? negate(operand) : operand;
      }
      case 'arithmetic':
        return arithmetic(syntax.operator, this.compile(syntax.operands[0]), this.compile(syntax.operands[1]));
      case 'comparison':
        return compare(syntax.operator, this.compile(syntax.operands[0]), this.compile(syntax.operands[1]));
      case 'logical':
        return logical(syntax.operator, this.compileAll(syntax.operands));
      case 'if':
        return conditional(this.compileAll(syntax.conditions), this.compileAll(syntax.results));
      case 'call':
        return compileCall(syntax, this);
      default:
        return valueOfSelection(this.requireSelection(syntax));
    }
  }

  select(syntax: Syntax): Selection | undefined {
    if (syntax.kind === 'path') return compilePath(syntax, this);
    if (syntax.kind === 'call') return selectByCall(syntax, this);
    if (syntax.kind !== 'set') return undefined;
    const [left, right] = syntax.operands;
    return combine(syntax.operator, this.requireSelection(left), this.requireSelection(right));
  }

  private requireSelection(syntax: Syntax): Selection {
    return this.select(syntax) ?? schemaError("'intersect' and 'except' need a path on each side");
  }

  private compileAll(parts: readonly Syntax[]): Operand[] {
    return parts.map((part) => this.compile(part));
  }

  private variable(name: string): Operand {
    const { schema } = this;
    const { namespace, local } = resolveName(name, schema);
    const variable =
      schema.variable(namespace ?? schema.namespaceOf('') ?? '', local) ??
      schema.variable(namespace ?? '', local) ??
      schemaError(`The variable $${name} is not defined`);
    return dynamic(variable.type, [], (_, context) => context.variable(variable));
  }
}

/** DFDL wants a cast written wherever the types differ. Daffodil supplies it unless told not to, and so does this. */
function asResult(operand: Operand, type: PrimitiveType, schema: StaticContext): Operand {
  const result = cast(operand, type);
  if (!promotes(operand, type)) {
    const advice = `The result is an xs:${operand.type} where an xs:${type} is needed; write xs:${type}(...) around it`;
    if (schema.tunable('allowExpressionResultCoercion') === 'false') schemaError(advice);
    schema.warn('deprecatedExpressionResultCoercion', `${advice}.`);
  }
  return result;
}

/**
 * Compiles an expression, with its braces, to a function that gives a value of `resultType`. Throws `ExpressionError`,
 * also for a constant part that fails whatever the data.
 */
export function compileExpression(text: string, context: StaticContext, resultType: PrimitiveType): CompiledExpression {
  const result = asResult(new Compiler(context).compile(parseExpression(text)), resultType, context);
  if (result.failure) throw new ExpressionError('schema', result.failure.message);
  return { type: resultType, constant: result.constant, evaluate: result.evaluate };
}
