import { processingError, schemaError } from './errors';
import { type ElementInfo, type ElementNode, ExpressionError } from './host';
import { dynamic, type Evaluator, type Operand } from './operand';
import type { SetOperator } from './syntax';

/** The elements that a path, or an operation on paths, stands for. */
export interface Selection {
  /** As written, for messages. */
  readonly text: string;
  /** Several where elements of one name are declared more than once, as in the branches of a choice. */
  readonly declarations: readonly ElementInfo[];
  /** `many` is an array without an index; `optional` passes through an element that need not occur. */
  readonly occurs: 'once' | 'optional' | 'many';
  /** The first of the elements. */
  readonly find: Evaluator<ElementNode | undefined>;
  readonly count: Evaluator<number>;
  readonly all: Evaluator<readonly ElementNode[]>;
}

/** A selection of one element at most. */
export function single(
  description: Pick<Selection, 'text' | 'declarations' | 'occurs'>,
  find: Selection['find'],
): Selection {
  return {
    text: description.text,
    declarations: description.declarations,
    occurs: description.occurs,
    find,
    count: (node, context) => (find(node, context) ? 1 : 0),
    all: (node, context) => {
      const found = find(node, context);
      return found ? [found] : [];
    },
  };
}

export function requireSingle(selection: Selection): Selection {
  if (selection.occurs !== 'many') return selection;
  return schemaError(`'${selection.text}' is an array, so it needs an index such as [1]`);
}

function absent(selection: Selection): never {
  throw new ExpressionError('schema', `The element '${selection.text}' does not exist at this point.`, true);
}

/** Evaluates to the one element, which must exist. */
export function elementOf(selection: Selection): Evaluator<ElementNode> {
  const { find } = requireSingle(selection);
  return (node, context) => find(node, context) ?? absent(selection);
}

export function isSimple(selection: Selection): boolean {
  return selection.declarations.every((declaration) => declaration.primitive !== undefined);
}

export function valueOfSelection(selection: Selection): Operand {
  const { text, declarations, find } = requireSingle(selection);
  const type = declarations[0].primitive ?? schemaError(`'${text}' is a complex element, which has no value`);
  if (declarations.some((declaration) => declaration.primitive !== type)) {
    schemaError(`'${text}' is ambiguous: it names elements of different types`);
  }
  return dynamic(type, [], (node, context) => context.valueOf(find(node, context) ?? absent(selection)));
}

export function exactlyOne(selection: Selection): Selection {
  return single({ ...selection, occurs: 'once' }, (node, context) => {
    const count = selection.count(node, context);
    if (count !== 1) processingError(`Expected exactly one '${selection.text}' but found ${count}`);
    return selection.find(node, context);
  });
}

export function combine(operator: SetOperator, left: Selection, right: Selection): Selection {
  const all: Selection['all'] = (node, context) => {
    const others = new Set(right.all(node, context));
    return left.all(node, context).filter((element) => others.has(element) === (operator === 'intersect'));
  };
  const many = left.occurs === 'many' && (operator === 'except' || right.occurs === 'many');
  return {
    text: `${left.text} ${operator} ${right.text}`,
    declarations: left.declarations,
    occurs: many ? 'many' : 'optional',
    find: (node, context) => all(node, context)[0],
    count: (node, context) => all(node, context).length,
    all,
  };
}
