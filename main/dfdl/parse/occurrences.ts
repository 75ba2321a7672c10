import { Instance } from '../infoset/instance';
import { hasDelimiter } from '../plan/delimiters';
import { countSetting } from '../plan/expressions';
import { sentinelsOf, treatsEmptyAsAbsent } from '../plan/special-values';
import type { ElementTerm } from '../plan/term';
import { schemaError } from '../schema/errors';
import { type Delimiters, NO_MATCH } from '../text/delimiters';
import { absenceTest } from './framing';
import { type MemberParser, Outcome, type Separators } from './separators';
import type { Parser, ParseState } from './state';

export enum Attempt {
  /** It failed after a discriminator, so the sequence fails. */
  Failed,
  /** It is not there, and the position is unchanged. */
  Missing,
  /** Its place is there but has no content. Its separator is consumed, and nothing is added. */
  Absent,
  Found,
}

/** The occurrences of one element in a sequence. */
export class OccurrenceParser {
  private readonly maxCount: number;
  /** Outside a positional sequence, a record of empty fields counts, as a blank line does in CSV. */
  private readonly keepsEmptyRecords: boolean;
  private readonly isPositional: boolean;
  private readonly isAbsent: ((state: ParseState) => boolean) | undefined;

  constructor(
    readonly element: ElementTerm,
    private readonly parser: Parser,
    private readonly separators: Separators | undefined,
  ) {
    this.isPositional =
      element.occursCountKind === 'implicit' && separators !== undefined && separators.policy !== 'anyEmpty';
    this.keepsEmptyRecords =
      element.group !== undefined &&
      !this.isPositional &&
      !treatsEmptyAsAbsent(element) &&
      !hasDelimiter(element, 'initiator') &&
      !hasDelimiter(element, 'terminator');
    this.isAbsent = separators ? undefined : absenceTest(element);
    this.maxCount = element.compilation.schemas.tunables.number('maxOccursBounds');
  }

  required(state: ParseState, separator: Delimiters | undefined, hasStarted: boolean): boolean {
    const { position } = state.input;
    const isParsed = this.separators
      ? this.separators.around(state, separator, hasStarted, this.parser)
      : this.parser(state);
    if (isParsed) state.afterOccurrence(this.element, position);
    return isParsed;
  }

  optional(state: ParseState, separator: Delimiters | undefined, hasStarted: boolean): Attempt {
    const { element, separators } = this;
    if (separators?.rulesOut(state, separator as Delimiters, hasStarted)) return Attempt.Missing;
    if (this.isAbsent?.(state)) {
      state.abandoned = state.failure;
      return Attempt.Missing;
    }
    const { input, node: parent } = state;
    const count = parent.count(element);
    const mark = state.mark(element);
    if (separators && !separators.before(state, separator, hasStarted)) {
      state.rewind(mark);
      return Attempt.Missing;
    }
    const start = input.position;
    const isParsed = state.attempt(this.parser);
    const isEmpty =
      isParsed &&
      input.position === start &&
      count >= element.minOccurs &&
      this.isDropped(parent.child(element, count + 1) as Instance, start === mark.position);
    if (isParsed && !isEmpty && (!separators || separators.after(state, separator))) {
      state.commit(mark);
      state.afterOccurrence(element, mark.position);
      return Attempt.Found;
    }
    const isTreatedAsAbsent = !isParsed && state.failure?.id === 'empty-element' && !element.group;
    // An absent occurrence takes data where its delimiters are there.
    const absentEnd = isTreatedAsAbsent ? input.position : start;
    if (!isEmpty && absentEnd === start && mark.isResolved) return Attempt.Failed;
    if (!isEmpty) state.abandoned = state.failure;
    state.rewind(mark);
    parent.truncate(element, count);
    const isAbsent = separators
      ? this.skipAbsent(state, separator as Delimiters, absentEnd, isEmpty || isTreatedAsAbsent)
      : absentEnd !== start;
    if (isAbsent && !separators) input.position = absentEnd;
    if (isAbsent && input.position === mark.position) state.noteIdle(element);
    if (isAbsent) return Attempt.Absent;
    input.position = mark.position;
    return Attempt.Missing;
  }

  /** Whether an optional occurrence that took no data stays out of the infoset. */
  private isDropped(node: Instance, isStuck: boolean): boolean {
    if (node.nil) return false;
    const isEndless = isStuck && !this.separators && !Number.isFinite(this.element.maxOccurs);
    return !this.keepsEmptyRecords || isEndless || node.visibleChildren.length === 0;
  }

  /** Steps over the place of an occurrence that has no data, if the separators show such a place at `start`. */
  private skipAbsent(state: ParseState, separator: Delimiters, start: number, isEmpty: boolean): boolean {
    const { input } = state;
    const separators = this.separators as Separators;
    const isFirst = start === input.position;
    input.position = start;
    if (separators.isPostfix) return separators.after(state, separator);
    if (!isFirst && (isEmpty || (this.isPositional && state.isAtDelimiter()))) return true;
    return separator.match(input, start) !== NO_MATCH;
  }

  checkCount(count: number): void {
    if (count <= this.maxCount) return;
    const message = `Element ${this.element.name} occurs more than ${this.maxCount} times (maxOccursBounds).`;
    schemaError('too-many-occurrences', message, this.element.location);
  }
}

function outcomeOf(state: ParseState, element: ElementTerm, isPresent: boolean): Outcome {
  if (state.validates && !element.hidden)
    state.validateCount(element, state.node.count(element), state.storedPosition());
  return isPresent ? Outcome.Present : Outcome.Nothing;
}

function countedParser(occurrences: OccurrenceParser): MemberParser {
  const { element } = occurrences;
  const expression =
    element.occursCountKind === 'expression' ? countSetting(element, 'occursCount', 'parseOnly') : undefined;
  return (state, separator, hasStarted) => {
    const parent = state.node;
    let count = element.maxOccurs;
    if (expression) {
      // The expression's context is the element, although none exists yet.
      state.node = new Instance(element, parent);
      count = expression.get(state);
      state.node = parent;
    }
    occurrences.checkCount(count);
    for (let done = 0; done < count; done++) {
      if (!occurrences.required(state, separator, hasStarted || done > 0)) return Outcome.Failed;
    }
    return outcomeOf(state, element, count > 0);
  };
}

function stopValueParser(
  occurrences: OccurrenceParser,
  parser: Parser,
  separators: Separators | undefined,
): MemberParser {
  const { element } = occurrences;
  const stopValues = sentinelsOf(element, 'occursStopValue');
  return (state, separator, hasStarted) => {
    const { node: parent, input, diagnostics } = state;
    for (let count = 0; ; count++) {
      const { position } = input;
      const diagnosticCount = diagnostics.length;
      if (!(separators ? separators.around(state, separator, hasStarted || count > 0, parser) : parser(state)))
        return Outcome.Failed;
      const { value } = parent.child(element, count + 1) as Instance;
      if (value !== undefined && stopValues.includes(value)) {
        parent.truncate(element, count);
        diagnostics.length = diagnosticCount;
        return outcomeOf(state, element, true);
      }
      if (input.position !== position) state.checkpoint();
      else if (count > 0) {
        state.fail(
          element.location,
          'no-stop-value',
          'The array takes no more data, so it cannot reach its stop value.',
        );
        return Outcome.Failed;
      }
      occurrences.checkCount(count + 1);
    }
  };
}

function speculativeParser(
  occurrences: OccurrenceParser,
  separators: Separators | undefined,
  isTrailing: boolean,
): MemberParser {
  const { element } = occurrences;
  const isImplicit = element.occursCountKind === 'implicit';
  const required = isImplicit ? element.minOccurs : 0;
  const places = isImplicit ? element.maxOccurs : Number.POSITIVE_INFINITY;
  const needsAllPlaces = isImplicit && separators?.policy === 'never';
  // At the end of the data, an unbounded array could only go on without progress.
  const endsWithData = separators !== undefined && !Number.isFinite(element.maxOccurs) && !element.nillable;
  const refusesTrailing = isTrailing && separators?.policy === 'trailingEmptyStrict';
  return (state, separator, hasStarted) => {
    const { input } = state;
    let place = 0;
    for (; place < required; place++)
      if (!occurrences.required(state, separator, hasStarted || place > 0)) return Outcome.Failed;
    for (; place < places; place++) {
      const { position } = input;
      if (endsWithData && place >= element.minOccurs && !input.reaches(position + 1)) break;
      const attempt = occurrences.optional(state, separator, hasStarted || place > 0);
      if (attempt === Attempt.Failed) return Outcome.Failed;
      if (attempt === Attempt.Missing) {
        const isOnlyPlace = separators?.isInfix && !hasStarted && places === 1;
        if (needsAllPlaces && !isOnlyPlace) return Outcome.Failed;
        break;
      }
      if (refusesTrailing && input.position !== position)
        state.trailingSeparatorEnd = attempt === Attempt.Absent ? input.position : -1;
      occurrences.checkCount(place + 1);
      // Without progress there would be no end. Only a first infix place can take no data and still lead on.
      const leadsOn = separators?.isInfix && !hasStarted && place === 0;
      if (input.position === position && !leadsOn && !Number.isFinite(places)) {
        place++;
        break;
      }
    }
    return outcomeOf(state, element, place > 0);
  };
}

/** Parses an array or an optional element. */
export function occurrencesParser(
  element: ElementTerm,
  parser: Parser,
  separators: Separators | undefined,
  isTrailing = false,
): MemberParser {
  const occurrences = new OccurrenceParser(element, parser, separators);
  if (element.occursCountKind === 'stopValue') return stopValueParser(occurrences, parser, separators);
  const isCounted = element.occursCountKind === 'fixed' || element.occursCountKind === 'expression';
  return isCounted ? countedParser(occurrences) : speculativeParser(occurrences, separators, isTrailing);
}
