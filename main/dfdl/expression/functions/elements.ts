import type { Decimal } from '../../values/decimals';
import { isNumericType } from '../../values/primitives';
import type { PrimitiveType, Value } from '../../values/types';
import { processingError, schemaError } from '../errors';
import type { ElementNode } from '../host';
import { applied, dynamic, type Operand } from '../operand';
import { elementOf, exactlyOne, isSimple, requireSingle, valueOfSelection } from '../selection';
import { type Builder, type Builders, type Call, pure } from './call';
import { unitsOf } from './processor';

function presence(expected: boolean): Builder {
  return (call) => {
    const { find } = call.path();
    return dynamic('boolean', [], (node, context) => (find(node, context) !== undefined) === expected);
  };
}

function count(call: Call): Operand {
  const selection = call.path();
  if (call.scope.schema.noteCount) call.scope.schema.noteCount(selection.text, selection.occurs);
  else if (selection.occurs === 'once') {
    schemaError(`${call.syntax.name} needs an array or an optional element, and '${selection.text}' is neither`);
  }
  return dynamic(call.resultType, [], selection.count);
}

function property(read: (element: ElementNode) => Value): Builder {
  return (call) => {
    const element = elementOf(call.path());
    return dynamic(call.resultType, [], (node, context) => read(element(node, context)));
  };
}

function lengthOf(region: 'content' | 'value'): Builder {
  return (call) => {
    const selection = call.path();
    const element = elementOf(selection);
    for (const declaration of selection.declarations) call.scope.schema.noteUse(declaration, 'length');
    const { operand, units } = unitsOf(call.value(1), ['bits', 'bytes', 'characters']);
    return dynamic(call.resultType, [operand], (node, context) =>
      context.length(element(node, context), region, units(node, context)),
    );
  };
}

function checkConstraints(call: Call): Operand {
  const selection = requireSingle(call.path());
  if (!isSimple(selection))
    schemaError(`${call.syntax.name} needs a simple element, and '${selection.text}' is complex`);
  const { find } = selection;
  return dynamic('boolean', [], (node, context) => {
    const element = find(node, context);
    return element !== undefined && context.satisfiesFacets(element);
  });
}

function falsehoodTest(type: PrimitiveType): (value: Value) => boolean {
  if (type === 'decimal') return (value) => (value as Decimal).isZero();
  if (isNumericType(type) || type === 'boolean' || type === 'string' || type === 'anyURI') return (value) => !value;
  return () => processingError(`An xs:${type} is neither true nor false`);
}

/** As in Daffodil, a simple element counts by its value, and not merely as present. */
function not(call: Call): Operand {
  const selection = call.scope.select(call.syntax.operands[0]);
  if (!selection) {
    const input = call.value(0);
    return applied('boolean', [input], falsehoodTest(input.type));
  }
  const hasValue = selection.occurs !== 'many' && isSimple(selection);
  const isFalse = hasValue ? falsehoodTest(valueOfSelection(selection).type) : undefined;
  return dynamic('boolean', [], (node, context) => {
    const element = selection.find(node, context);
    return !element || element.nil || (isFalse?.(context.valueOf(element)) ?? false);
  });
}

export const ELEMENT_FUNCTIONS: Builders = {
  'fn:true': pure(() => true),
  'fn:false': pure(() => false),
  'fn:not': not,
  'fn:exists': presence(true),
  'fn:empty': presence(false),
  'fn:exactly-one': (call) => valueOfSelection(exactlyOne(call.path())),
  'fn:count': count,
  'fn:local-name': property((element) => element.declaration.name),
  'fn:namespace-uri': property((element) => element.declaration.namespace),
  'fn:nilled': property((element) => element.nil),
  'dfdl:contentLength': lengthOf('content'),
  'dfdl:valueLength': lengthOf('value'),
  'dfdl:checkConstraints': checkConstraints,
  'dfdl:occursIndex': (call) => dynamic(call.resultType, [], (node, context) => context.occursIndex(node)),
};
