import type { PatternTree, Term } from './reader';

/**
 * Writes a pattern for JavaScript's engine.
 *
 * It can also write a probe, which tries the same paths in the same order but succeeds as soon as one of them runs into
 * the end of the text: from there on every term matches. `overrun` is the source that matches at that place.
 */
class Translator {
  private captureCount = 0;
  /** JavaScript's number for each group of the pattern that has been written so far. */
  private readonly captures = new Map<number, number>();
  private backwards = false;

  constructor(private readonly tree: PatternTree) {}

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
      case 'repeat':
        return `(?:${this.write(term.body, overrun)})${term.quantifier}`;
      case 'group':
        if (!this.tree.referenced.has(term.number)) return this.write(term.body, overrun);
        this.captures.set(term.number, ++this.captureCount);
        return `(${this.write(term.body, overrun)})`;
      case 'reference': {
        const number = this.captures.get(term.number);
        const reference = number ? `(?:\\${number})` : '[]';
        // How much of the group's text is missing cannot be told, so any mismatch counts as an overrun.
        return overrun ? `(?:${reference}|[^]*)` : reference;
      }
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
export function translate(tree: PatternTree, overrun?: string): RegExp {
  return new RegExp(new Translator(tree).write(tree.root, overrun), tree.ignoresCase ? 'iuy' : 'uy');
}
