import type { Term } from './reader';

/**
 * Writes a pattern for JavaScript's engine.
 *
 * It can also write a probe, which tries the same paths in the same order but succeeds as soon as one of them runs into
 * the end of the text: from there on every term matches. `overrun` is the source that matches at that place.
 */
class Translator {
  private captureCount = 0;
  private backwards = false;

  write(term: Term, overrun?: string): string {
    switch (term.kind) {
      case 'set':
        return overrun ? `(?:${overrun}|${term.source})` : term.source;
      case 'start':
        return overrun ? '(?:^|$)' : '^';
      case 'end':
        return overrun ?? '$';
      case 'sequence':
        return term.terms.map((part) => this.write(part, overrun)).join('');
      case 'alternatives':
        return `(?:${term.terms.map((part) => this.write(part, overrun)).join('|')})`;
      case 'repeat': {
        const most = Number.isFinite(term.most) ? term.most : '';
        return `(?:${this.write(term.body, overrun)}){${term.least},${most}}${term.lazy ? '?' : ''}`;
      }
      case 'group':
        return this.write(term.body, overrun);
      case 'reference':
        throw new Error('A back reference means something else in JavaScript, so only the counting matcher runs it.');
      case 'atomic':
        return this.backwards ? this.write(term.body) : this.firstMatch(term.body, overrun).join('');
      case 'ahead':
        return overrun ? this.probeAhead(term, overrun) : this.lookAround(term);
      case 'behind':
        return overrun ? `(?:$|${this.lookAround(term)})` : this.lookAround(term);
    }
  }

  /** A look-ahead, which JavaScript never backtracks into, and the reference that consumes what it matched. */
  private firstMatch(body: Term, overrun: string | undefined): [look: string, consume: string] {
    const number = ++this.captureCount;
    return [`(?=(${this.write(body, overrun)}))`, `(?:\\${number})`];
  }

  private lookAround({ kind, body, negated }: Extract<Term, { negated: boolean }>): string {
    const outer = this.backwards;
    this.backwards = kind === 'behind';
    const source = `(?${this.backwards ? '<' : ''}${negated ? '!' : '='}${this.write(body)})`;
    this.backwards = outer;
    return source;
  }

  /** Where looking ahead runs into the end, the probe follows it there. */
  private probeAhead(term: Extract<Term, { negated: boolean }>, overrun: string): string {
    const [look, consume] = this.firstMatch(term.body, overrun);
    return term.negated ? `(?:${look}${consume}$|${this.lookAround(term)})` : `${look}(?:${consume}$|)`;
  }
}

/** A sticky expression for the pattern, or for its probe where `overrun` is given. */
export function translate(root: Term, overrun?: string): RegExp {
  return new RegExp(new Translator().write(root, overrun), 'uy');
}
