import { hasRepType } from './enumerations';
import { framingOf } from './framing';
import { layerOf } from './layer';
import { lengthOf } from './length';
import { sequencePlanOf } from './sequence';
import { emptyDelimitersOf } from './special-values';
import type { Term } from './term';

/** Whether a term starts at once, on a byte boundary, in one way only and with no effect on anything else. */
function startsPlainly(term: Term): boolean {
  if (term.kind === 'element' && (term.calculated || term.nillable || hasRepType(term) || emptyDelimitersOf(term)))
    return false;
  const { asserts, discriminator, setVariables, newInstances } = term.statements;
  const { leadingSkip, alignment } = framingOf(term);
  const hasStatements = discriminator !== undefined || asserts.length + setVariables.length + newInstances.length > 0;
  return !hasStatements && leadingSkip === 0 && 8 % alignment === 0;
}

function firstPartOf(term: Term): Term | undefined {
  if (term.kind === 'element')
    return term.group && ['children', 'delimited'].includes(lengthOf(term).kind) ? term.group : undefined;
  if (term.kind === 'choice' || layerOf(term)) return undefined;
  const { separation, floating } = sequencePlanOf(term);
  if (separation || floating.length > 0) return undefined;
  const [first] = term.children;
  const isRequired =
    first?.kind !== 'element' ||
    (first.minOccurs > 0 && [undefined, 'fixed', 'implicit'].includes(first.occursCountKind));
  return isRequired ? first : undefined;
}

/** The term, this one or one inside it, without whose initiator this one cannot start. */
export function openerOf(term: Term): Term | undefined {
  if (!startsPlainly(term)) return undefined;
  const { initiator } = framingOf(term);
  if (initiator) return initiator.readsData ? undefined : term;
  const first = firstPartOf(term);
  return first && openerOf(first);
}
