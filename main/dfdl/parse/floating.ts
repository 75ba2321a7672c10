import { sequencePlanOf } from '../plan/sequence';
import type { ElementTerm, GroupTerm } from '../plan/term';
import type { Delimiters } from '../text/delimiters';
import { Attempt, OccurrenceParser, occurrencesParser } from './occurrences';
import { type MemberParser, Outcome, type Separators } from './separators';
import type { Parser, ParseState } from './state';

interface Member {
  readonly element: ElementTerm;
  readonly occurrences: OccurrenceParser;
  /** Parses all the occurrences at once, for an array that does not float. */
  readonly array: MemberParser | undefined;
  readonly floats: boolean;
}

/** One pass over a sequence some of whose members may stand anywhere in it. */
class FloatingPass {
  private hasStarted = false;

  constructor(
    private readonly state: ParseState,
    private readonly separator: Delimiters | undefined,
    private readonly floating: readonly Member[],
  ) {}

  /** Parses the member that is due, and any floating ones that stand before it. */
  expect(member: Member): boolean {
    for (;;) {
      const attempt = this.parseOneOf([member, ...this.floating], member);
      if (attempt !== Attempt.Found) return attempt !== Attempt.Failed;
      if (this.state.node.count(member.element) > 0) return true;
    }
  }

  finish(): boolean {
    for (;;) {
      const attempt = this.parseOneOf(this.floating, undefined);
      if (attempt !== Attempt.Found) return attempt !== Attempt.Failed;
    }
  }

  /** `Found` means that the position has moved on. */
  private parseOneOf(candidates: readonly Member[], due: Member | undefined): Attempt {
    const { input, node } = this.state;
    const { position } = input;
    const wasStarted = this.hasStarted;
    let absentEnd = -1;
    for (const candidate of candidates) {
      const { element } = candidate;
      const previous = element.occursCountKind ? undefined : node.child(element, 1);
      const attempt = this.parseMember(candidate, candidate === due);
      if (attempt === Attempt.Failed) return attempt;
      if (attempt === Attempt.Found && previous && input.position !== position) {
        this.state.fail(element.location, 'repeated-element', `Element ${element.name} may occur only once.`);
        return Attempt.Failed;
      }
      if (previous) (node.slots as unknown[])[element.slot] = previous;
      if (attempt === Attempt.Found && (input.position !== position || !wasStarted)) {
        this.hasStarted = true;
        return attempt;
      }
      if (attempt === Attempt.Absent) absentEnd = input.position;
      input.position = position;
    }
    if (absentEnd < 0 || (absentEnd === position && wasStarted)) return Attempt.Missing;
    input.position = absentEnd;
    this.hasStarted = true;
    return Attempt.Found;
  }

  private parseMember({ element, occurrences, array }: Member, isDue: boolean): Attempt {
    const { state, separator, hasStarted } = this;
    if (!isDue || !array) return occurrences.optional(state, separator, hasStarted);
    const mark = state.mark(element);
    const isParsed = state.attempt(() => array(state, separator, hasStarted) === Outcome.Present);
    if (isParsed) state.commit(mark);
    else if (mark.isResolved) return Attempt.Failed;
    else {
      state.rewind(mark);
      mark.node.clear(element);
    }
    return isParsed ? Attempt.Found : Attempt.Missing;
  }
}

function checkCounts(state: ParseState, members: readonly Member[]): boolean {
  for (const { element, floats } of members) {
    const count = state.node.count(element);
    const isRequired =
      element.occursCountKind !== 'parsed' && element.occursCountKind !== 'expression' && element.minOccurs > 0;
    if (count === 0 && isRequired) {
      const causes = state.abandoned && [state.abandoned];
      return state.fail(
        element.location,
        'missing-element',
        `The required element ${element.name} is missing.`,
        undefined,
        causes,
      );
    }
    if (floats && state.validates) state.validateCount(element, count, state.input.position);
  }
  return true;
}

/** Parses an unordered sequence, or an ordered one with floating members. Their slots put them in schema order. */
export function floatingMembersParser(
  sequence: GroupTerm,
  parsers: readonly Parser[],
  separators: Separators | undefined,
): MemberParser {
  const { floating } = sequencePlanOf(sequence);
  const members = (sequence.children as ElementTerm[]).map((element, index): Member => {
    const floats = floating.includes(element);
    const array =
      !floats && element.occursCountKind ? occurrencesParser(element, parsers[index], separators) : undefined;
    const occurrences = new OccurrenceParser(element, parsers[index], element.calculated ? undefined : separators);
    return { element, floats, array, occurrences };
  });
  const floaters = members.filter(({ floats, element }) => floats && !element.calculated);
  const anchored = members.filter(({ floats }) => !floats);
  const calculated = members.filter(({ floats, element }) => floats && element.calculated);
  return (state, separator) => {
    const pass = new FloatingPass(state, separator, floaters);
    state.reorderings++;
    try {
      const isParsed =
        anchored.every((member) => pass.expect(member)) &&
        pass.finish() &&
        calculated.every(({ occurrences }) => occurrences.required(state, separator, true));
      return isParsed && checkCounts(state, members) ? Outcome.Present : Outcome.Failed;
    } finally {
      state.reorderings--;
    }
  };
}
