import type { DelimiterRole, DelimiterUse } from '../plan/delimiters';
import { framingOf } from '../plan/framing';
import { openerOf } from '../plan/opener';
import { refuseUninitiated } from '../plan/sequence';
import type { Setting } from '../plan/setting';
import type { Term } from '../plan/term';
import { type Delimiters, NO_MATCH } from '../text/delimiters';
import { Scope } from '../text/scope';
import { describeData, type Failure } from './failure';
import { inOrder, type Parser, type ParseState } from './state';

/** Matches one of a term's delimiters at the position. */
export class DelimiterParser {
  private readonly isManual: boolean;
  private readonly lsbFirst: boolean;
  private readonly id: string;

  constructor(
    private readonly term: Term,
    private readonly role: DelimiterRole,
  ) {
    ({ isManual: this.isManual, lsbFirst: this.lsbFirst } = framingOf(term));
    this.id = `missing-${role}`;
  }

  parse(state: ParseState, delimiters: Delimiters): boolean {
    const { input, scope } = state;
    if (((input.position & 7) !== 0 || input.lsbFirst !== this.lsbFirst) && !this.align(state, delimiters))
      return false;
    const end = delimiters.match(input, input.position);
    // The longest delimiter wins, even if it belongs to something further out.
    const isOutmatched =
      end !== NO_MATCH && scope.isAmbiguous && this.role !== 'initiator' && scope.match(input, input.position) > end;
    if (end === NO_MATCH || isOutmatched) return state.fail(this.term.location, this.id, this.describe, delimiters);
    input.position = end;
    return true;
  }

  /** Whether one look at the data shows that the delimiters are not next. The failure is then recorded. */
  rulesOut(state: ParseState, delimiters: Delimiters): boolean {
    const { input } = state;
    if ((input.position & 7) !== 0 || delimiters.encoding.unitBits !== 8) return false;
    if (delimiters.match(input, input.position) !== NO_MATCH) return false;
    return !state.fail(this.term.location, this.id, this.describe, delimiters);
  }

  private align(state: ParseState, { encoding }: Delimiters): boolean {
    return state.prepare(this.isManual ? 1 : encoding.alignment, this.lsbFirst, this.term.location);
  }

  private readonly describe = ({ input, position, detail }: Failure): string =>
    `Expected the ${this.role} ${detail}, but found ${describeData(input, position, (detail as Delimiters).encoding)}.`;
}

function skipParser(term: Term, bits: number): Parser | undefined {
  if (bits === 0) return undefined;
  const { lsbFirst } = framingOf(term);
  return (state) => {
    // A skip that starts a byte decides that byte's bit order.
    if ((state.input.position & 7) === 0) state.input.lsbFirst = lsbFirst;
    return state.skip(bits, term.location);
  };
}

export function leadingParser(term: Term): Parser | undefined {
  const { leadingSkip, alignment } = framingOf(term);
  return inOrder(
    skipParser(term, leadingSkip),
    alignment === 1 ? undefined : (state) => state.align(alignment, term.location),
  );
}

export function trailingParser(term: Term): Parser | undefined {
  return skipParser(term, framingOf(term).trailingSkip);
}

function initiatorParser(term: Term, initiator: Setting<Delimiters>, isInitiatedContent: boolean): Parser {
  const parser = new DelimiterParser(term, 'initiator');
  if (!isInitiatedContent) return (state) => parser.parse(state, initiator.get(state));
  return (state) => {
    const delimiters = initiator.get(state);
    if (delimiters.matchesEmpty) refuseUninitiated(term);
    if (!parser.parse(state, delimiters)) return false;
    // An array that is a branch of a choice is two points of uncertainty.
    while (state.uncertainty?.term === term) state.discriminate();
    return true;
  };
}

/** Tells that a term is not next, without starting on it. Most optional terms are absent, so this saves the most. */
export function absenceTest(term: Term): ((state: ParseState) => boolean) | undefined {
  const opener = openerOf(term);
  if (!opener) return undefined;
  const parser = new DelimiterParser(opener, 'initiator');
  const initiator = framingOf(opener).initiator as Setting<Delimiters>;
  return (state) => parser.rulesOut(state, initiator.get(state));
}

function terminated(term: Term, terminator: Setting<Delimiters>, content: Parser): Parser {
  const parser = new DelimiterParser(term, 'terminator');
  const mayBeMissing =
    term.kind === 'element' && term.properties.find('documentFinalTerminatorCanBeMissing')?.value === 'yes';
  // After content of known length there was no scan, so an enclosing delimiter has no say.
  const competes = term.kind !== 'element' || ['delimited', 'implicit'].includes(term.properties.text('lengthKind'));
  return (state) => {
    const { scope, input } = state;
    const delimiters = terminator.get(state);
    state.scope = scope.enter(delimiters);
    if (!content(state)) return false;
    if (!competes) state.scope = Scope.EMPTY;
    const isFound = parser.parse(state, delimiters) || (mayBeMissing && input.endsBefore(input.position + 1));
    state.scope = scope;
    return isFound;
  };
}

const BOTH: DelimiterUse = { initiator: true, terminator: true };

/** Content between a term's initiator and terminator. */
export function delimitedParser(term: Term, content: Parser, isInitiatedContent: boolean, use = BOTH): Parser {
  const { initiator, terminator } = framingOf(term);
  return inOrder(
    initiator && use.initiator ? initiatorParser(term, initiator, isInitiatedContent) : undefined,
    terminator && use.terminator ? terminated(term, terminator, content) : content,
  ) as Parser;
}
