import { SettingError } from '../values/types';
import { type PatternTree, readPattern, type Term } from './reader';
import { translate } from './translator';

/** A DFDL regular expression. Matching is anchored at `start`, which also counts as the beginning of the input. */
export interface Pattern {
  /** The length of the match in UTF-16 units, or -1 where there is none. */
  matchLength(text: string, start: number): number;
  /** Whether matching ran into the end of the text, so that more text could change the result. */
  needsMore(text: string, start: number): boolean;
}

/** Stands in for the first character that has not arrived. Which character it is does not matter. */
const UNKNOWN = ' ';

function looksBack(term: Term): boolean {
  if (term.kind === 'start' || term.kind === 'behind') return true;
  if ('terms' in term) return term.terms.some(looksBack);
  return 'body' in term && looksBack(term.body);
}

function endOfMatch(expression: RegExp, text: string, start: number): number {
  expression.lastIndex = start;
  return expression.test(text) ? expression.lastIndex : -1;
}

class TranslatedPattern implements Pattern {
  private readonly expression: RegExp;
  /** Only such a pattern needs the text before `start` cut away. */
  private readonly looksBack: boolean;
  private reachesEnd: RegExp | undefined;
  private passesEnd: RegExp | undefined;

  constructor(private readonly tree: PatternTree) {
    this.expression = translate(tree);
    this.looksBack = looksBack(tree.root);
  }

  matchLength(text: string, start: number): number {
    if (this.looksBack) return endOfMatch(this.expression, text.slice(start), 0);
    const end = endOfMatch(this.expression, text, start);
    return end < 0 ? -1 : end - start;
  }

  needsMore(text: string, start: number): boolean {
    if (this.looksBack && start > 0) return this.needsMore(text.slice(start), 0);
    this.reachesEnd ??= translate(this.tree, '$');
    if (endOfMatch(this.reachesEnd, text, start) < text.length) return false;
    // A match may finish at the end without wanting more. Telling the two apart costs a copy of the text.
    this.passesEnd ??= translate(this.tree, '[^]?$');
    const extended = text.slice(start) + UNKNOWN;
    return endOfMatch(this.passesEnd, extended, 0) === extended.length;
  }
}

/** Compiles a regular expression in the syntax that Java and ICU share. Throws `SettingError` for bad syntax. */
export function compilePattern(source: string): Pattern {
  const tree = readPattern(source);
  try {
    return new TranslatedPattern(tree);
  } catch (error) {
    if (error instanceof SyntaxError) throw new SettingError(`The regular expression '${source}' is too large`);
    throw error;
  }
}
