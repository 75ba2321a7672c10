import { Instance, Occurrences } from '../infoset/instance';
import { sentinelsOf } from '../plan/special-values';
import type { ElementTerm } from '../plan/term';
import { schemaError } from '../schema/errors';
import type { UnparserCompiler } from './compiler';
import { representationUnparser } from './element';
import type { SeparatorWriter, Suppression } from './separators';
import { type Unparser, type UnparseState, unparseError } from './state';

export type MemberUnparser = (state: UnparseState, separators: SeparatorWriter | undefined) => void;

/** Occurrences are let go in batches, as each release copies the list. */
const RELEASE_BATCH = 64;

function stopValueUnparser(element: ElementTerm, compiler: UnparserCompiler): MemberUnparser {
  const { first } = sentinelsOf(element, 'occursStopValue');
  const writeRepresentation = representationUnparser(element, compiler);
  const write: Unparser = (state) => {
    const parent = state.node;
    state.node = Object.assign(new Instance(element, parent), { value: first });
    writeRepresentation(state);
    state.node = parent;
  };
  return (state, separators) => (separators ? separators.member(state, write, 'never') : write(state));
}

function refusingStopValues(element: ElementTerm, unparser: Unparser): Unparser {
  const stopValues = sentinelsOf(element, 'occursStopValue');
  return (state) => {
    unparser(state);
    const { value } = state.node.child(element, state.node.count(element)) as Instance;
    if (value !== undefined && stopValues.includes(value)) {
      unparseError(
        element.location,
        'stop-value-in-array',
        `An occurrence of ${element.name} has the array's stop value.`,
      );
    }
  };
}

/** Unparses an array or an optional element. */
export function occurrencesUnparser(
  element: ElementTerm,
  compiler: UnparserCompiler,
  suppression: Suppression,
): MemberUnparser {
  const { occursCountKind, minOccurs, maxOccurs, location } = element;
  const writeStopValue = occursCountKind === 'stopValue' ? stopValueUnparser(element, compiler) : undefined;
  const unparser = writeStopValue ? refusingStopValues(element, compiler.term(element)) : compiler.term(element);
  const isCounted = occursCountKind === 'fixed' || occursCountKind === 'implicit';
  const required = isCounted || (element.simpleType && compiler.canBeSupplied(element)) ? minOccurs : 0;
  const allowed = isCounted ? maxOccurs : Number.POSITIVE_INFINITY;
  const maxCount = element.compilation.schemas.tunables.number('maxOccursBounds');
  // An empty value is still a value, but an empty record in a list of records is nothing.
  const kept = element.group && suppression === 'always' && !Number.isFinite(maxOccurs) ? 0 : minOccurs;
  const keepsPlaces = occursCountKind === 'implicit' && Number.isFinite(maxOccurs);
  return (state, separators) => {
    const { node: parent, output } = state;
    let count = 0;
    for (; count < required || (count < allowed && state.isAt(element)); count++) {
      if (count >= maxCount) {
        schemaError(
          'too-many-occurrences',
          `Element ${element.name} occurs more than ${maxCount} times (maxOccursBounds).`,
          location,
        );
      }
      if (state.isAt(element)) state.idleOccurrences = 0;
      else state.noteIdle(element);
      const { written } = output;
      if (separators) separators.member(state, unparser, count < kept ? 'never' : suppression);
      else unparser(state);
      if (output.written !== written && separators?.isSettled !== false) state.checkpoint();
      const occurrences = count % RELEASE_BATCH === RELEASE_BATCH - 1 ? parent.slots?.[element.slot] : undefined;
      if (occurrences instanceof Occurrences) occurrences.release(occurrences.items.length);
    }
    parent.settledSlots = element.endSlot;
    if (state.validates && !element.hidden) state.validateCount(element, count);
    if (keepsPlaces && separators) {
      if (suppression === 'never') state.noteIdle(element, maxOccurs - count);
      separators.missing(state, maxOccurs - count, suppression);
    }
    writeStopValue?.(state, separators);
  };
}
