// CodeMirror's own commands search in one go, which takes seconds in tens of megabytes. These use its cursors by slices.
import type { SearchQuery } from '@codemirror/search';
import type { EditorState } from '@codemirror/state';
import type { Range, TextChange } from '../../../shared/markup/text';
import { SLICE_LENGTH, type Work } from '../../../shared/markup/work';

export interface Match extends Range {
  /** False if it begins or ends inside a character, as `f` does in the ligature `ﬁ`. */
  readonly precise?: boolean;
  readonly match?: RegExpExecArray;
}

/** A regular expression is quicker than a comparison of normalised letters. It sees this far past its slice as well. */
const PATTERN_SLICE_LENGTH = 2 ** 19;

/** The first match from an offset on, or else from the start. */
export function* nextMatch(state: EditorState, query: SearchQuery, offset: number): Work<Match | undefined> {
  const { length } = state.doc;
  const slices = slicesRound(state, query, offset);
  for (const [index, slice] of slices.entries()) {
    if (index > 0 && length > SLICE_LENGTH) yield index / slices.length;
    for (const match of matchesIn(state, query, slice)) if (match.to > offset || match.from < offset) return match;
  }
  return undefined;
}

/** The last match that begins before an offset, or else the last of all. */
export function* previousMatch(state: EditorState, query: SearchQuery, offset: number): Work<Match | undefined> {
  const { length } = state.doc;
  const slices = slicesRound(state, query, offset).reverse();
  for (const [index, slice] of slices.entries()) {
    if (index > 0 && length > SLICE_LENGTH) yield index / slices.length;
    const last = [...matchesIn(state, query, slice)].at(-1);
    if (last) return last;
  }
  return undefined;
}

/** The change for each match, in order. */
export function* replacements(state: EditorState, query: SearchQuery): Work<TextChange[]> {
  const changes: TextChange[] = [];
  let done = 0;
  for (const { from, to } of slicesRound(state, query, 0)) {
    if (from > 0) yield from / state.doc.length;
    for (const match of matchesIn(state, query, { from: Math.max(from, done), to })) {
      if (match.precise !== false) changes.push(replacementOf(match, query));
      done = match.to;
    }
  }
  return changes;
}

/** `\n`, `\r`, `\t` and `\\` stand for their characters, and with a regular expression `$1`, `$&` and `$$` for theirs. */
export function replacementOf({ from, to, match }: Match, { replace }: SearchQuery): TextChange {
  const escaped: Record<string, string> = { n: '\n', r: '\n', t: '\t', '\\': '\\' };
  const insert = replace.replace(/\\([nrt\\])|\$([$&]|\d\d?)/g, (whole, letter?: string, group = '') => {
    if (letter) return escaped[letter];
    if (!match) return whole;
    if (group === '$' || group === '&') return group === '$' ? '$' : match[0];
    const digits = [group, group[0]].find((each) => Number(each) > 0 && Number(each) < match.length);
    return digits ? (match[Number(digits)] ?? '') + group.slice(digits.length) : whole;
  });
  return { from, to, insert };
}

/** From an offset round to it again. A match may be empty, and so begin at the very end. */
function slicesRound(state: EditorState, query: SearchQuery, offset: number): Range[] {
  return [...slicesOf(state, query, offset, state.doc.length + 1), ...slicesOf(state, query, 0, offset)];
}

/** Those of a regular expression are cut at the starts of lines, where `^` means what it says. */
function* slicesOf({ doc }: EditorState, { regexp }: SearchQuery, start: number, end: number): Generator<Range> {
  for (let from = start, to = start; from < end; from = to) {
    to = regexp ? doc.lineAt(Math.min(from + PATTERN_SLICE_LENGTH, doc.length)).to + 1 : from + SLICE_LENGTH;
    yield { from, to: Math.min(to, end) };
  }
}

/** The matches that begin in a range. */
function* matchesIn(state: EditorState, query: SearchQuery, { from, to }: Range): Generator<Match> {
  const { doc } = state;
  if (from >= to) return;
  const ahead = query.regexp ? PATTERN_SLICE_LENGTH : query.search.length + SLICE_LENGTH / 64;
  const sight = Math.min(to + ahead, doc.length);
  const cursor = query.getCursor(state, from, query.regexp ? doc.lineAt(sight).to : sight);
  for (let step = cursor.next(); !step.done && step.value.from < to; step = cursor.next()) yield step.value;
}
