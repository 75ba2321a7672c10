import { type DelimiterUse, outputOf } from '../plan/delimiters';
import { framingOf } from '../plan/framing';
import { constantBits } from '../plan/length';
import { emptyDelimitersOf } from '../plan/special-values';
import type { ElementTerm, Term } from '../plan/term';
import type { Value } from '../values/types';
import { delimitedUnparser, fillerOf } from './framing';
import { inOrder, type Unparser } from './state';

function isEmptyValue(value: Value | undefined): boolean {
  return value === '' || (value instanceof Uint8Array && value.length === 0);
}

function canHaveEmptyValue(element: ElementTerm): boolean {
  return (element.primitive === 'string' || element.primitive === 'hexBinary') && !constantBits(element);
}

/** Whether a term can write nothing but a calculated value that turns out empty. */
export function mayTurnOutEmpty(term: Term): boolean {
  if (term.kind === 'element' && (term.calculated || !term.group))
    return term.properties.findLocal('outputValueCalc') !== undefined && canHaveEmptyValue(term);
  const { initiator, terminator } = framingOf(term);
  if (initiator || terminator) return false;
  return term.kind === 'element' ? mayTurnOutEmpty(term.group as Term) : term.children.some(mayTurnOutEmpty);
}

/** Writes a delimiter that the empty representation lacks, once the current element's value is known. */
function unlessEmpty(element: ElementTerm, role: keyof DelimiterUse, use: DelimiterUse): Unparser | undefined {
  const delimiters = framingOf(element)[role];
  if (!delimiters || use[role]) return undefined;
  const encoded = outputOf(element, delimiters);
  const filler = fillerOf(element);
  return (state) => filler.writeDelimiterIf(state, encoded.get(state), () => !isEmptyValue(state.valueOf(state.node)));
}

/**
 * An element's content between its delimiters, or between those of `emptyValueDelimiterPolicy` if its value is empty.
 * A complex element always gets the usual ones, as schemas written for Daffodil expect.
 */
export function normalOrEmptyUnparser(element: ElementTerm, content: Unparser): Unparser {
  const normal = delimitedUnparser(element, content);
  const use = canHaveEmptyValue(element) ? emptyDelimitersOf(element) : undefined;
  if (!use) return normal;
  const empty = delimitedUnparser(element, content, use);
  const late = inOrder(unlessEmpty(element, 'initiator', use), empty, unlessEmpty(element, 'terminator', use));
  return (state) => {
    const { value, calculation } = state.node;
    (calculation ? (late as Unparser) : isEmptyValue(value) ? empty : normal)(state);
  };
}
