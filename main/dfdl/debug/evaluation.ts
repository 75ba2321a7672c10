import type { Evaluation } from '../../../shared/debug/steps';
import { DfdlError } from '../diagnostics';
import { compileExpression } from '../expression/compile';
import { type ElementInfo, ExpressionError } from '../expression/host';
import { Instance } from '../infoset/instance';
import { ParseState } from '../parse/state';
import { siteOf, staticContext } from '../plan/expressions';
import { NotYet, ProcessingError } from '../run/errors';
import { IMPLIED_BINDINGS } from '../tdml/embedded-schema';
import type { StepEvent } from './events';

/** Evaluates an expression, with or without its braces, as if it were written on the step's term. */
export function evaluateAt(event: StepEvent, expression: string, onLengthUse: () => void): Evaluation {
  const { run, term } = event;
  const node = contextNode(event);
  if (!run || !node) return { error: 'The run could not start, so there is nothing to evaluate in.' };
  const schema = staticContext(siteOf(term, term.node, run instanceof ParseState ? 'parseOnly' : 'unparseOnly'));
  try {
    const { evaluate } = compileExpression(
      expression.trim().startsWith('{') ? expression : `{ ${expression} }`,
      {
        ...schema,
        element: declarationOf(node),
        namespaceOf: (prefix) => schema.namespaceOf(prefix) ?? IMPLIED_BINDINGS.get(prefix),
        tunable: (name) => (name === 'allowExpressionResultCoercion' ? 'true' : schema.tunable(name)),
        warn: () => {},
        noteUse: (element, use) => {
          schema.noteUse(originals.get(element) ?? element, use);
          if (use === 'length') onLengthUse();
        },
      },
      'string',
    );
    return { value: evaluate(node, run) as string };
  } catch (error) {
    if (error instanceof NotYet) return { error: `This needs ${error.awaited}, which is not known yet.` };
    if (error instanceof DfdlError) return { error: error.diagnostics[0].message };
    if (error instanceof ExpressionError || error instanceof ProcessingError) return { error: error.message };
    throw error;
  }
}

/** Before an element exists and after it is taken back, a stand-in gives its paths their meaning. */
function contextNode({ kind, term, node }: StepEvent): Instance | undefined {
  if (term.kind !== 'element' || (kind !== 'enter' && kind !== 'backtrack')) return node;
  const standIn = new Instance(term, node);
  standIn.index = (node?.count(term) ?? 0) + 1;
  return standIn;
}

const originals = new WeakMap<ElementInfo, ElementInfo>();

/** Elements of one type share their content's terms, whose `parent` is then only the first of those elements. */
function declarationOf({ declaration, parent }: Instance): ElementInfo {
  const actualParent = parent && declarationOf(parent);
  if (actualParent === declaration.parent) return declaration;
  const placed: ElementInfo = Object.create(declaration, { parent: { value: actualParent } });
  originals.set(placed, declaration);
  return placed;
}
