import { outputOf } from '../plan/delimiters';
import { sequencePlanOf, suppressionOf } from '../plan/sequence';
import { type GroupTerm, isRepresented } from '../plan/term';
import type { UnparserCompiler } from './compiler';
import { mayTurnOutEmpty } from './empty';
import { fillerOf } from './framing';
import { LateSeparatorWriter } from './late-separators';
import { type MemberUnparser, occurrencesUnparser } from './occurrences';
import { EagerSeparatorWriter } from './separators';
import { inOrder, type Unparser } from './state';

export function sequenceUnparser(sequence: GroupTerm, compiler: UnparserCompiler): Unparser {
  const { children } = sequence;
  const { separation } = sequencePlanOf(sequence);
  if (!separation) {
    const unparsers = children.map((member): Unparser => {
      if (member.kind !== 'element' || !member.occursCountKind) return compiler.term(member);
      const occurrences = occurrencesUnparser(member, compiler, 'never');
      return (state) => occurrences(state, undefined);
    });
    return inOrder(...unparsers) ?? (() => {});
  }
  const members = children.map((member, index): MemberUnparser => {
    const suppression = suppressionOf(sequence, index);
    if (member.kind === 'element' && member.occursCountKind) return occurrencesUnparser(member, compiler, suppression);
    const unparser = compiler.term(member);
    return isRepresented(member) ? (state, separators) => separators?.member(state, unparser, suppression) : unparser;
  });
  const encoded = outputOf(sequence, separation.separator);
  const filler = fillerOf(sequence);
  const isLate = children.some(
    (member, index) => suppressionOf(sequence, index) !== 'never' && mayTurnOutEmpty(member),
  );
  const Writer = isLate ? LateSeparatorWriter : EagerSeparatorWriter;
  return (state) => {
    const { scope } = state;
    const separators = new Writer(filler, separation.position, encoded.get(state));
    state.scope = scope.enter(separation.separator.get(state));
    for (let index = 0; index < members.length; index++) members[index](state, separators);
    separators.finish(state);
    state.scope = scope;
  };
}
