import { formatLexical } from '../../values/lexical';
import { cast } from '../casts';
import { processingError, schemaError } from '../errors';
import { applied, dynamic, type Evaluator, type Operand } from '../operand';
import { isSimple, type Selection, valueOfSelection } from '../selection';
import type { Builders, Call } from './call';

const DEFAULT_LOOKAHEAD_BITS = 512;

/** Checks a units argument: when compiling where it is constant, and otherwise each time. */
export function unitsOf<const Units extends string>(
  input: Operand,
  allowed: readonly Units[],
): { operand: Operand; units: Evaluator<Units> } {
  const operand = applied('string', [input], (units: Units) =>
    allowed.includes(units) ? units : schemaError(`The units must be one of ${allowed.join(', ')}, not '${units}'`),
  );
  return { operand, units: operand.evaluate as Evaluator<Units> };
}

function lookAhead(call: Call): Operand {
  const inputs = call.values();
  const [offsetOf, bitsOf] = inputs.map((input) => input.evaluate as Evaluator<number>);
  const limit = Number(call.scope.schema.tunable('maxLookaheadFunctionBits') ?? DEFAULT_LOOKAHEAD_BITS);
  return dynamic(call.resultType, inputs, (node, context) => {
    const offset = offsetOf(node, context);
    const bits = bitsOf(node, context);
    if (offset + bits > limit) {
      schemaError(`Cannot look ${offset + bits} bits ahead: the tunable maxLookaheadFunctionBits allows ${limit}`);
    }
    return bits === 0 ? 0 : context.lookAhead(offset, bits);
  });
}

function currentPosition(call: Call): Operand {
  const { operand, units } = unitsOf(call.value(0), ['bits', 'bytes']);
  return dynamic(call.resultType, [operand], (node, context) => {
    const bitsPerUnit = units(node, context) === 'bytes' ? 8 : 1;
    return Math.floor(context.bitPosition() / bitsPerUnit) + 1;
  });
}

/** The detail of an error. The element being computed has no value yet, so like a complex one it is only named. */
function detailOf(call: Call): Evaluator {
  const selection = call.scope.select(call.syntax.operands[2]);
  if (!selection) return cast(call.value(2), 'string').evaluate;
  if (selection.occurs === 'many' || !isSimple(selection)) return () => selection.declarations[0].name;
  const text = cast(valueOfSelection(selection), 'string').evaluate;
  return (node, context) => {
    const element = selection.find(node, context);
    return element && element !== node && !element.nil ? text(node, context) : selection.declarations[0].name;
  };
}

function error(call: Call): Operand {
  const { name, operands } = call.syntax;
  const parts = operands.map((_, position) => (position === 2 ? detailOf(call) : call.value(position).evaluate));
  const evaluate: Evaluator = (node, context) =>
    processingError(parts.map((part) => part(node, context)).join(': ') || `${name} was called`);
  return { type: 'int', diverges: true, evaluate };
}

function trace(call: Call): Operand {
  const [input, label] = call.values();
  return dynamic(input.type, [input, label], (node, context) => {
    const value = input.evaluate(node, context);
    context.trace(`${label.evaluate(node, context)}: ${formatLexical(input.type, value)}`);
    return value;
  });
}

/** `trace` around a path, where elements are wanted and not a value. */
export function traceSelection(call: Call): Selection | undefined {
  const selection = call.scope.select(call.syntax.operands[0]);
  if (!selection) return undefined;
  const label = call.value(1).evaluate;
  const traced =
    <Result>(evaluate: Evaluator<Result>): Evaluator<Result> =>
    (node, context) => {
      const result = evaluate(node, context);
      context.trace(`${label(node, context)}: ${selection.text}`);
      return result;
    };
  return { ...selection, find: traced(selection.find), count: traced(selection.count), all: traced(selection.all) };
}

/** The functions that deal with the running processor, and so are never folded. */
export const PROCESSOR_FUNCTIONS: Builders = {
  'fn:error': error,
  'dfdlx:error': error,
  'dfdlx:trace': trace,
  'dfdlx:lookAhead': lookAhead,
  'dfdlx:currentPosition': currentPosition,
};
