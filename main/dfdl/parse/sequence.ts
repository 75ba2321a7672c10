import { hasInitiatedContent, sequencePlanOf, suppressionOf } from '../plan/sequence';
import { type GroupTerm, isRepresented } from '../plan/term';
import type { ParserCompiler } from './compiler';
import { floatingMembersParser } from './floating';
import { occurrencesParser } from './occurrences';
import { type MemberParser, Outcome, Separators } from './separators';
import { inOrder, type Parser } from './state';

/** A group that needs no separator if it takes no data. */
function suppressibleGroupParser(parser: Parser, separators: Separators): MemberParser {
  return (state, separator, hasStarted) => {
    const { input } = state;
    const { position } = input;
    const isSeparated = separators.before(state, separator, hasStarted);
    const { failure } = state;
    if (!isSeparated) input.position = position;
    const start = input.position;
    if (!parser(state)) return Outcome.Failed;
    if (input.position === start) {
      const hasSeparator = separators.isPostfix ? separators.after(state, separator) : start !== position;
      if (hasSeparator && separators.policy === 'trailingEmptyStrict') state.trailingSeparatorEnd = input.position;
      const leadsOn = separators.isInfix && !hasStarted && (separator?.match(input, start) ?? -1) >= 0;
      return hasSeparator || leadsOn ? Outcome.Present : Outcome.Nothing;
    }
    if (isSeparated) return separators.after(state, separator) ? Outcome.Present : Outcome.Failed;
    state.failure = failure;
    return Outcome.Failed;
  };
}

function memberParser(
  sequence: GroupTerm,
  index: number,
  parser: Parser,
  separators: Separators | undefined,
): MemberParser | undefined {
  const member = sequence.children[index];
  if (member.kind !== 'element') {
    return separators && suppressionOf(sequence, index) !== 'never'
      ? suppressibleGroupParser(parser, separators)
      : undefined;
  }
  if (member.occursCountKind)
    return occurrencesParser(member, parser, separators, suppressionOf(sequence, index) === 'trailing');
  return separators && !isRepresented(member)
    ? (state) => (parser(state) ? Outcome.Nothing : Outcome.Failed)
    : undefined;
}

function orderedMembersParser(
  sequence: GroupTerm,
  parsers: readonly Parser[],
  separators: Separators | undefined,
): MemberParser {
  // Absent for the usual member: one that occurs once, with its separator.
  const special = parsers.map((parser, index) => memberParser(sequence, index, parser, separators));
  return (state, separator) => {
    let hasStarted = false;
    for (let index = 0; index < parsers.length; index++) {
      const member = special[index];
      if (member !== undefined) {
        const outcome = member(state, separator, hasStarted);
        if (outcome === Outcome.Failed) return outcome;
        if (outcome === Outcome.Present) hasStarted = true;
      } else if (
        separators === undefined
          ? parsers[index](state)
          : separators.around(state, separator, hasStarted, parsers[index])
      ) {
        hasStarted = true;
      } else return Outcome.Failed;
    }
    return Outcome.Present;
  };
}

export function sequenceParser(sequence: GroupTerm, compiler: ParserCompiler): Parser {
  const { separation, floating } = sequencePlanOf(sequence);
  const isInitiatedContent = hasInitiatedContent(sequence);
  const parsers = sequence.children.map((member) => compiler.term(member, isInitiatedContent));
  const isPlain =
    floating.length === 0 && sequence.children.every((member) => member.kind !== 'element' || !member.occursCountKind);
  if (!separation && isPlain) return inOrder(...parsers) ?? (() => true);
  const separators = separation && new Separators(sequence, separation);
  const members = (floating.length > 0 ? floatingMembersParser : orderedMembersParser)(sequence, parsers, separators);
  if (!separation) return (state) => members(state, undefined, false) !== Outcome.Failed;
  const isStrict = separation.policy === 'trailingEmptyStrict';
  return (state) => {
    const { scope } = state;
    const separator = separation.separator.get(state);
    state.scope = scope.enter(separator);
    if (isStrict) state.trailingSeparatorEnd = -1;
    if (members(state, separator, false) === Outcome.Failed) return false;
    state.scope = scope;
    if (!isStrict || state.trailingSeparatorEnd !== state.input.position) return true;
    return state.fail(
      sequence.location,
      'trailing-separator',
      'The sequence ends with a separator, which trailingEmptyStrict forbids.',
    );
  };
}
