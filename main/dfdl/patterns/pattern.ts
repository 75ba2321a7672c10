import type { SchemaLocation } from '../diagnostics';
import { quote } from '../run/errors';
import { schemaError } from '../schema/errors';
import { takesLinearTime } from './ambiguity';
import { CountingMatcher, GAVE_UP, NO_MATCH } from './counting-matcher';
import { Program } from './program';
import { readPattern, type Term } from './reader';
import { translate } from './translator';
import { readXsdPattern } from './xsd-reader';

/**
 * A DFDL regular expression. Matching is anchored at `start`, which also counts as the beginning of the input.
 * Both methods throw `DfdlError` where the pattern backtracks beyond reason.
 */
export interface Pattern {
  /** The length of the match in UTF-16 units, or -1 where there is none. */
  matchLength(text: string, start: number): number;
  /** Whether matching ran into the end of the text, so that more text could change the result. */
  needsMore(text: string, start: number): boolean;
}

/** Stands in for the first character that has not arrived. Which character it is does not matter. */
const UNKNOWN = ' ';

function contains(term: Term, isWanted: (term: Term) => boolean): boolean {
  if (isWanted(term)) return true;
  if ('terms' in term) return term.terms.some((part) => contains(part, isWanted));
  return 'body' in term && contains(term.body, isWanted);
}

/** JavaScript's back references are not Java's, and a probe misses what looks forward from inside a look-behind. */
function isUntranslatable(term: Term): boolean {
  if (term.kind !== 'behind') return term.kind === 'reference';
  return contains(term.body, ({ kind }) => kind === 'ahead' || kind === 'end');
}

function endOfMatch(expression: RegExp, text: string, start: number): number {
  expression.lastIndex = start;
  return expression.test(text) ? expression.lastIndex : -1;
}

/** Runs on JavaScript's own engine, which is fast but cannot be stopped. */
export class NativePattern implements Pattern {
  private readonly expression: RegExp;
  /** Only such a pattern needs the text before `start` cut away. */
  private readonly looksBack: boolean;
  private reachesEnd: RegExp | undefined;
  private passesEnd: RegExp | undefined;

  constructor(private readonly root: Term) {
    this.expression = translate(root);
    this.looksBack = contains(root, ({ kind }) => kind === 'start' || kind === 'behind');
  }

  matchLength(text: string, start: number): number {
    if (this.looksBack) return endOfMatch(this.expression, text.slice(start), 0);
    const end = endOfMatch(this.expression, text, start);
    return end < 0 ? -1 : end - start;
  }

  needsMore(text: string, start: number): boolean {
    if (this.looksBack && start > 0) return this.needsMore(text.slice(start), 0);
    this.reachesEnd ??= translate(this.root, '$');
    if (endOfMatch(this.reachesEnd, text, start) < text.length) return false;
    // A match may finish at the end without wanting more. Telling the two apart costs a copy of the text.
    this.passesEnd ??= translate(this.root, '[^]?$');
    const extended = text.slice(start) + UNKNOWN;
    return endOfMatch(this.passesEnd, extended, 0) === extended.length;
  }
}

export class CountedPattern implements Pattern {
  private readonly matcher: CountingMatcher;

  constructor(
    root: Term,
    private readonly source: string,
    private readonly location?: SchemaLocation,
  ) {
    this.matcher = new CountingMatcher(new Program(root));
  }

  matchLength(text: string, start: number): number {
    const end = this.matcher.match(text, start);
    if (end !== GAVE_UP) return end === NO_MATCH ? -1 : end - start;
    const message =
      `The regular expression ${quote(this.source)} was stopped, because it backtracks too much on this data. ` +
      'Rewrite it so that no text can match its repetitions in more than one way.';
    // A mere Parse Error would send the parser down another branch, as if the data were known not to match.
    return schemaError('pattern-stopped', message, this.location);
  }

  needsMore(text: string, start: number): boolean {
    this.matchLength(text, start);
    return this.matcher.hitEnd;
  }
}

/** Chooses an engine at the first use, so that a pattern which the data never reaches costs nothing. */
class GuardedPattern implements Pattern {
  private engine: Pattern | undefined;

  constructor(
    private readonly root: Term,
    private readonly counted: () => Pattern,
  ) {}

  matchLength(text: string, start: number): number {
    try {
      return (this.engine ?? this.choose()).matchLength(text, start);
    } catch (error) {
      return this.fallBack(error).matchLength(text, start);
    }
  }

  needsMore(text: string, start: number): boolean {
    try {
      return (this.engine ?? this.choose()).needsMore(text, start);
    } catch (error) {
      return this.fallBack(error).needsMore(text, start);
    }
  }

  private choose(): Pattern {
    const isSafe = takesLinearTime(this.root) && !contains(this.root, isUntranslatable);
    this.engine = isSafe ? new NativePattern(this.root) : this.counted();
    return this.engine;
  }

  /** JavaScript's engine runs out of stack on a very long match, and refuses a very large expression. */
  private fallBack(error: unknown): Pattern {
    if (error instanceof RangeError || error instanceof SyntaxError) return this.counted();
    throw error;
  }
}

function guarded(root: Term, source: string, location?: SchemaLocation): Pattern {
  let counted: Pattern | undefined;
  return new GuardedPattern(root, () => {
    counted ??= new CountedPattern(root, source, location);
    return counted;
  });
}

/** Compiles a regular expression in the syntax that Java and ICU share. Throws `SettingError` for bad syntax. */
export function compilePattern(source: string, location?: SchemaLocation): Pattern {
  return guarded(readPattern(source), source, location);
}

/** Compiles the value of a pattern facet, which matches a whole text or nothing. Throws `SettingError` likewise. */
export function compileXsdPattern(source: string, location?: SchemaLocation): Pattern {
  return guarded({ kind: 'sequence', terms: [readXsdPattern(source), { kind: 'end' }] }, source, location);
}
