import { choicePlanOf } from '../plan/choice';
import { type ElementTerm, elementsIn, type GroupTerm, type Term } from '../plan/term';
import { boxUnparser } from './box';
import type { UnparserCompiler } from './compiler';
import { canBeSupplied, describeName, unexpected } from './element';
import { occurrencesUnparser } from './occurrences';
import type { Unparser } from './state';

/** Whether the infoset can leave a term out without any default being called for, beyond simple ones. */
function isOmissible(term: Term): boolean {
  if (term.hidden) return true;
  if (term.kind !== 'element')
    return term.kind === 'choice' ? term.children.some(isOmissible) : term.children.every(isOmissible);
  return (
    term.minOccurs === 0 || !['fixed', 'implicit', undefined].includes(term.occursCountKind) || canBeSupplied(term)
  );
}

/** The elements with which a term can start in the infoset. */
function openingElements(term: Term): ElementTerm[] {
  if (term.hidden) return [];
  if (term.kind === 'element') return [term];
  const firstNeeded = term.kind === 'choice' ? -1 : term.children.findIndex((child) => !isOmissible(child));
  return (firstNeeded < 0 ? term.children : term.children.slice(0, firstNeeded + 1)).flatMap(openingElements);
}

interface Candidate {
  readonly element: ElementTerm;
  readonly unparser: Unparser;
}

function branchSelector(choice: GroupTerm, compiler: UnparserCompiler): Unparser {
  const { children } = choice;
  const unparsers = children.map((branch): Unparser => {
    if (branch.kind !== 'element' || !branch.occursCountKind) return compiler.term(branch);
    const occurrences = occurrencesUnparser(branch, compiler, 'never');
    return (state) => occurrences(state, undefined);
  });
  const byName = new Map<string, Candidate[]>();
  children.forEach((branch, index) => {
    for (const element of openingElements(branch)) {
      byName.set(element.name, [...(byName.get(element.name) ?? []), { element, unparser: unparsers[index] }]);
    }
  });
  // With nothing in the infoset to go by, a branch that only parsing fills is the last resort.
  const open = children.filter((branch) => isOmissible(branch) && compiler.needsNothing(branch));
  const preferred = open.find((branch) => !elementsIn(branch).some(({ calculated }) => calculated)) ?? open[0];
  const fallback = unparsers[children.indexOf(preferred)] as Unparser | undefined;
  const names = [...byName.values()].map(([{ element }]) => describeName(element.name, element.namespace));
  return (state) => {
    const candidates = byName.get(state.cursor.name as string) ?? [];
    let chosen = fallback;
    for (let index = candidates.length - 1; index >= 0; index--) {
      if (state.isAt(candidates[index].element)) chosen = candidates[index].unparser;
    }
    (chosen ?? unexpected(state, `one of ${names.join(', ')}`, choice))(state);
    state.node.settledSlots = choice.endSlot;
  };
}

export function choiceUnparser(choice: GroupTerm, compiler: UnparserCompiler): Unparser {
  const { bits } = choicePlanOf(choice);
  const unparser = branchSelector(choice, compiler);
  return bits === undefined ? unparser : boxUnparser(choice, unparser, () => bits, bits);
}
