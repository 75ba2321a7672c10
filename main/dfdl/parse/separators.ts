import type { Separation } from '../plan/sequence';
import type { GroupTerm } from '../plan/term';
import type { Delimiters } from '../text/delimiters';
import { DelimiterParser } from './framing';
import type { Parser, ParseState } from './state';

export enum Outcome {
  Failed,
  /** The member took no place in its sequence, so an infix separator does not follow on its account. */
  Nothing,
  Present,
}

/** Parses a member of a sequence with its separators. `hasStarted` says whether an earlier member was present. */
export type MemberParser = (state: ParseState, separator: Delimiters | undefined, hasStarted: boolean) => Outcome;

/** Matches a sequence's separator on either side of a member, where its position calls for one. */
export class Separators {
  readonly policy: Separation['policy'];
  readonly isInfix: boolean;
  readonly isPostfix: boolean;
  private readonly parser: DelimiterParser;

  constructor(sequence: GroupTerm, { position, policy }: Separation) {
    this.policy = policy;
    this.isInfix = position === 'infix';
    this.isPostfix = position === 'postfix';
    this.parser = new DelimiterParser(sequence, 'separator');
  }

  before(state: ParseState, separator: Delimiters | undefined, hasStarted: boolean): boolean {
    return this.isPostfix || (this.isInfix && !hasStarted) || this.parser.parse(state, separator as Delimiters);
  }

  /** Whether the separator that a member needs before it is plainly not next. */
  rulesOut(state: ParseState, separator: Delimiters, hasStarted: boolean): boolean {
    return !this.isPostfix && (hasStarted || !this.isInfix) && this.parser.rulesOut(state, separator);
  }

  after(state: ParseState, separator: Delimiters | undefined): boolean {
    return !this.isPostfix || this.parser.parse(state, separator as Delimiters);
  }

  around(state: ParseState, separator: Delimiters | undefined, hasStarted: boolean, member: Parser): boolean {
    return this.before(state, separator, hasStarted) && member(state) && this.after(state, separator);
  }
}
