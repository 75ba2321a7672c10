import type { FunctionDefinition, PluginValue } from '../../plugins';
import { formatLexical, parseLexical } from '../../values/lexical';
import { isCalendarType, isIntegerType, isPrimitiveType } from '../../values/primitives';
import { Invalid, type PrimitiveType, type Value } from '../../values/types';
import { castArgument, isFloatingType } from '../casts';
import { processingError, schemaError } from '../errors';
import { dynamic, type Operand, type Scope } from '../operand';
import type { CallSyntax } from '../syntax';

function toPlugin(type: PrimitiveType, value: Value): PluginValue {
  return type === 'decimal' || isCalendarType(type) ? formatLexical(type, value) : (value as PluginValue);
}

/** A plug-in is plain JavaScript, so what it returns is checked. */
function fromPlugin(type: PrimitiveType, value: unknown): Value | Invalid {
  if (value instanceof Uint8Array) return type === 'hexBinary' ? value : new Invalid('it is bytes');
  if (typeof value === 'number' && isFloatingType(type)) return type === 'float' ? Math.fround(value) : value;
  if (isIntegerType(type) && Number.isInteger(value)) return parseLexical(type, `${BigInt(value as number)}`);
  const isSimple = ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
  return isSimple ? parseLexical(type, `${value}`) : new Invalid(`it is ${value === null ? 'null' : typeof value}`);
}

/** Never folded: a plug-in's function need not give the same result twice. */
export function compilePluginCall(definition: FunctionDefinition, syntax: CallSyntax, scope: Scope): Operand {
  const { name, operands } = syntax;
  const declared = (type: string): PrimitiveType =>
    isPrimitiveType(type) ? type : schemaError(`The plug-in function ${name} declares the unknown type '${type}'`);
  const resultType = declared(definition.result);
  const inputs = operands.map((operand, position) =>
    castArgument(scope.compile(operand), declared(definition.parameters[position])),
  );
  const invoke = (values: PluginValue[]): unknown => {
    try {
      return definition.call(...values);
    } catch (error) {
      return processingError(`${name} failed: ${error instanceof Error ? error.message : String(error)}`);
    }
  };
  return dynamic(resultType, inputs, (node, context) => {
    const values = inputs.map((input) => toPlugin(input.type, input.evaluate(node, context)));
    const result = fromPlugin(resultType, invoke(values));
    if (result instanceof Invalid) processingError(`${name} did not return an xs:${resultType}: ${result.reason}`);
    return result;
  });
}
