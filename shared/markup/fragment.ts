import type { MarkupDocument } from './document';
import type { Range } from './text';

/** The text around the caret that a completion replaces. */
export interface Fragment extends Range {
  /** The part before the caret, which the items are matched against. */
  readonly typed: string;
}

/** Each pattern tests one character. They differ so that completing before a word need not swallow it. */
export interface FragmentPatterns {
  readonly backward: RegExp;
  readonly forward?: RegExp | undefined;
}

/** No name or word that is worth completing is longer. */
const FRAGMENT_LIMIT = 256;

export const WORD_CHARACTER = /[\p{L}\p{M}\p{N}_]/u;

export function fragmentAt(document: MarkupDocument, offset: number, patterns: FragmentPatterns): Fragment {
  const before = document.slice(offset - FRAGMENT_LIMIT, offset);
  let start = before.length;
  while (start > 0) {
    const width = (before.codePointAt(start - 2) ?? 0) > 0xffff ? 2 : 1;
    if (!patterns.backward.test(before.slice(start - width, start))) break;
    start -= width;
  }
  let to = offset;
  if (patterns.forward) {
    for (const character of document.slice(offset, offset + FRAGMENT_LIMIT)) {
      if (!patterns.forward.test(character)) break;
      to += character.length;
    }
  }
  return { from: offset - (before.length - start), to, typed: before.slice(start) };
}
