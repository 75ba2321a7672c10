import { layerOf } from '../plan/layer';
import type { GroupTerm, Term } from '../plan/term';
import { noteGrowth, TERM_BYTES } from '../run/heap';
import { schemaError } from '../schema/errors';
import { Scope } from '../text/scope';
import { completedBytes, unparseApart } from './box';
import { choiceUnparser } from './choice';
import { canBeSupplied, elementUnparser } from './element';
import { delimitedUnparser, fillerOf, leadingUnparser, trailingUnparser } from './framing';
import { sequenceUnparser } from './sequence';
import { inOrder, type Unparser } from './state';
import { setVariablesUnparser, withNewInstances } from './statements';

function layeredUnparser(sequence: GroupTerm, content: Unparser): Unparser {
  const layer = layerOf(sequence);
  if (!layer) return content;
  return (state) => {
    const { scope } = state;
    fillerOf(sequence).align(state, 8);
    state.scope = Scope.EMPTY;
    const inner = unparseApart(state, content);
    state.scope = scope;
    const write = (): void => {
      const bytes = completedBytes(inner);
      state.output.current.writeUnits(layer.call(state, (variables) => layer.definition.encode(bytes, variables)));
    };
    if (inner.isComplete) state.writeWhenPossible(write, 'bytes', sequence.location);
    else state.writeLater(write, 'bytes', sequence.location);
  };
}

export class UnparserCompiler {
  private readonly contents = new Map<GroupTerm, Unparser>();
  private readonly suppliable = new Map<Term, boolean>();

  /** The unparser of a group, or of one occurrence of an element. */
  term(term: Term): Unparser {
    noteGrowth(TERM_BYTES);
    return term.kind === 'element' ? elementUnparser(term, this) : this.group(term);
  }

  /** The unparser of a complex type's content, which elements may share. */
  content(group: GroupTerm): Unparser {
    const unparser = this.contents.get(group) ?? this.group(group);
    this.contents.set(group, unparser);
    return unparser;
  }

  /** Whether a group, or one occurrence of an element, can be unparsed with nothing from the infoset. */
  canBeSupplied(term: Term): boolean {
    if (term.kind === 'element') return term.group ? this.canBeSupplied(term.group) : canBeSupplied(term);
    let known = this.suppliable.get(term);
    if (known === undefined) {
      const needsNothing = (child: Term): boolean => this.needsNothing(child);
      known = term.kind === 'choice' ? term.children.some(needsNothing) : term.children.every(needsNothing);
      this.suppliable.set(term, known);
    }
    return known;
  }

  /** Whether a member of a group can be unparsed with nothing from the infoset, if only by leaving it out. */
  needsNothing(term: Term): boolean {
    const isCounted = term.kind !== 'element' || ['fixed', 'implicit', undefined].includes(term.occursCountKind);
    return !isCounted || (term.kind === 'element' && term.minOccurs === 0) || this.canBeSupplied(term);
  }

  private group(group: GroupTerm): Unparser {
    if (
      group.hidden &&
      group.node.name === 'sequence' &&
      group.properties.findLocal('hiddenGroupRef') &&
      !this.canBeSupplied(group)
    ) {
      const message =
        'A hidden group cannot be unparsed unless its required elements have defaults or outputValueCalc.';
      schemaError('hidden-without-value', message, group.location);
    }
    const content =
      group.kind === 'choice' ? choiceUnparser(group, this) : layeredUnparser(group, sequenceUnparser(group, this));
    const body = inOrder(
      setVariablesUnparser(group),
      leadingUnparser(group),
      delimitedUnparser(group, content),
      trailingUnparser(group),
    );
    return withNewInstances(group, body as Unparser);
  }
}
