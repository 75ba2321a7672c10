import type { Problem } from '../../shared/checking/problems';
import type { StringFormatId } from '../../shared/documents/strings';
import {
  XLIFF_1_INLINE_ELEMENTS,
  XLIFF_2_INLINE_ELEMENTS,
  XLIFF_CODE_ELEMENTS,
} from '../../shared/documents/xliff-elements';
import { htmlVocabulary } from '../../shared/vocabulary/html';
import type { Vocabulary } from '../../shared/vocabulary/vocabulary';
import { MAX_NESTING } from '../documents/limits';
import { isTagToken, type MarkupToken, type TagToken } from './markup-tokens';
import { type NestedElement, nest } from './nesting';
import { tokenProblems } from './token-rules';
import { vocabularyProblems } from './vocabulary-rules';

export interface MarkupAnalysis {
  readonly text: string;
  readonly tokens: readonly MarkupToken[];
  readonly elements: readonly NestedElement[];
  readonly problems: readonly Problem[];
}

const XLIFF_INLINE_ELEMENTS = new Set([...XLIFF_1_INLINE_ELEMENTS, ...XLIFF_2_INLINE_ELEMENTS]);

/** Applies the rules of tags, nesting and the vocabulary to a text's tokens. */
export function analyseMarkup(
  text: string,
  parsed: readonly MarkupToken[],
  vocabulary: Vocabulary,
  stringFormat: StringFormatId | undefined,
): MarkupAnalysis {
  const isXliff = stringFormat === 'xliff';
  const mayHoldProse = stringFormat !== undefined || !vocabulary.syntax.caseSensitive;
  const endTagNames = new Set(parsed.flatMap((token) => (token.kind === 'endTag' ? token.name.toLowerCase() : [])));
  const tokens = (isXliff ? withoutNativeCode(parsed) : parsed).map((token): MarkupToken => {
    const isText = mayHoldProse && isTagToken(token) && isProse(token, text, vocabulary, endTagNames);
    return isText ? { kind: 'text', from: token.from, to: token.to, open: false } : token;
  });
  const { elements, problems } = nest(tokens.filter(isTagToken), text, vocabulary);
  const mentions = new Set(
    elements
      .filter((element) => stringFormat && isMention(element, vocabulary, endTagNames))
      .map(({ start }) => start.from),
  );
  // A vocabulary looks at an element's ancestors, which thousands of unclosed tags would make slow.
  const judged = elements.filter(
    ({ name, depth }) => depth < MAX_NESTING && !(isXliff && XLIFF_INLINE_ELEMENTS.has(name)),
  );
  return {
    text,
    tokens,
    elements,
    problems: [
      ...tokens.flatMap((token) => tokenProblems(token, text, vocabulary.syntax)),
      ...problems.filter(({ id, from }) => id !== 'unclosed-tag' || !mentions.has(from)),
      ...judged.flatMap((element) => vocabularyProblems(element, vocabulary)),
    ],
  };
}

/** `a<b and so on` is a comparison, while `see <b` and `<a href="x"` have lost their brackets. */
function isProse(tag: TagToken, text: string, vocabulary: Vocabulary, endTagNames: ReadonlySet<string>): boolean {
  if (tag.kind === 'endTag' || tag.close !== '') return false;
  if (tag.attributes.some(({ quoting }) => quoting !== 'none') || endTagNames.has(tag.name.toLowerCase())) return false;
  return /[\p{L}\p{N})]/u.test(text[tag.from - 1] ?? '') || !vocabulary.tag(tag);
}

/** In "The <icon> element is deprecated" or "Type <file name>", nothing was ever meant to be closed. */
function isMention(element: NestedElement, vocabulary: Vocabulary, endTagNames: ReadonlySet<string>): boolean {
  if (endTagNames.has(element.name.toLowerCase()) || element.attributes.some(({ value }) => value !== undefined))
    return false;
  if (vocabulary.tag(element) || htmlVocabulary.tag(element)) return false;
  return !vocabulary.tolerates(element) || (element.name.includes('-') && !vocabulary.syntax.caseSensitive);
}

/** XLIFF's `<bpt>`, `<ph>` and their kin hold scraps of the original format, which need not pair up or be whole. */
function withoutNativeCode(tokens: readonly MarkupToken[]): MarkupToken[] {
  const kept: MarkupToken[] = [];
  let holder: { readonly name: string; readonly keptLength: number } | undefined;
  for (const token of tokens) {
    if (holder && token.kind === 'endTag' && token.name === holder.name) {
      kept.length = holder.keptLength;
      holder = undefined;
    }
    kept.push(token);
    if (!holder && token.kind === 'startTag' && token.close === '>' && XLIFF_CODE_ELEMENTS.includes(token.name)) {
      holder = { name: token.name, keptLength: kept.length };
    }
  }
  return kept;
}
