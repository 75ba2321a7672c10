import { ANY_CHARACTER } from './character-sets';
import type { Repeat, Term } from './reader';

/** A count up to this is written out. A larger one is taken for a loop, which can only add paths. */
const MAX_UNROLLED = 16;
const MAX_STATES = 2000;
const MAX_WAYS_BEHIND = 64;

export interface State {
  /** The index of the set of which this state consumes a character. Without one it is a fork. */
  readonly set?: number;
  readonly next: State[];
  /** From here the match succeeds whatever follows, so only the first path to arrive is ever tried. */
  readonly succeeds: boolean;
  readonly succeedsAtEnd: boolean;
}

const MATCHED: State = { next: [], succeeds: true, succeedsAtEnd: true };
const LOOKED: State = { next: [], succeeds: false, succeedsAtEnd: true };

function fork(next: State[]): State {
  return { next, succeeds: next.some((to) => to.succeeds), succeedsAtEnd: next.some((to) => to.succeedsAtEnd) };
}

/** A condition, which is assumed to let every path through. */
function guard(next: State[], succeedsAtEnd = false): State {
  return { next, succeeds: false, succeedsAtEnd };
}

/** The most ways in which a term can match at one place. */
function waysOf(term: Term): number {
  if (term.kind === 'alternatives') return term.terms.reduce((sum, part) => sum + waysOf(part), 0);
  if (term.kind === 'sequence') return term.terms.reduce((product, part) => product * waysOf(part), 1);
  if (term.kind === 'repeat') return (term.most - term.least + 1) * waysOf(term.body) ** term.most;
  return 'body' in term ? waysOf(term.body) : 1;
}

/** A pattern as a graph that has every path a backtracking engine could try. */
export class PathGraph {
  readonly sources: string[] = [];
  readonly entry: State;
  isComplete = true;
  private size = 0;

  constructor(root: Term) {
    this.entry = this.before(root, MATCHED);
  }

  private before(term: Term, next: State): State {
    if (++this.size > MAX_STATES) return this.giveUp();
    switch (term.kind) {
      case 'set':
        if (!this.sources.includes(term.source)) this.sources.push(term.source);
        return { set: this.sources.indexOf(term.source), next: [next], succeeds: false, succeedsAtEnd: false };
      case 'start':
        return guard([next]);
      case 'end':
        return guard([next], next.succeedsAtEnd);
      case 'sequence':
        return term.terms.reduceRight((rest, part) => this.before(part, rest), next);
      case 'alternatives':
        return fork(term.terms.map((part) => this.before(part, next)));
      case 'repeat':
        return this.repeated(term, next);
      case 'group':
        return this.before(term.body, next);
      case 'atomic':
        return this.before(term.body, next.succeeds ? next : guard([next]));
      case 'ahead':
        return this.lookAhead(term.body, term.negated, next);
      case 'behind':
        return waysOf(term.body) <= MAX_WAYS_BEHIND ? guard([next]) : this.giveUp();
      case 'reference':
        return this.giveUp();
    }
  }

  private lookAhead(body: Term, negated: boolean, next: State): State {
    // Each look starts afresh, so that one look succeeds does not spare the next its work.
    const holdsAtEnd = !negated && this.before(body, LOOKED).succeedsAtEnd;
    return guard([this.before(body, guard([])), next], holdsAtEnd && next.succeedsAtEnd);
  }

  private repeated({ body, least, most }: Repeat, next: State): State {
    let entry = next;
    if (most <= MAX_UNROLLED) {
      for (let count = least; count < most; count++) entry = fork([this.before(body, entry), next]);
    } else {
      const exit = least > MAX_UNROLLED ? guard([next]) : next;
      const reachesEnd =
        most === Number.POSITIVE_INFINITY && body.kind === 'set' && body.source === ANY_CHARACTER.source;
      entry = { ...fork([exit]), succeeds: exit.succeeds || (reachesEnd && exit.succeedsAtEnd) };
      entry.next.push(this.before(body, entry));
    }
    for (let count = 0; count < Math.min(least, MAX_UNROLLED); count++) entry = this.before(body, entry);
    return entry;
  }

  private giveUp(): State {
    this.isComplete = false;
    return MATCHED;
  }
}
