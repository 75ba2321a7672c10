import { MarkupDocument } from '../markup/document';
import { attributeValue } from '../markup/element';
import type { ScannedElement, Step } from '../markup/scanner';
import { xmlSyntax } from '../markup/syntax';
import type { TextChange, TextSource } from '../markup/text';
import { isTag, type Token } from '../markup/tokens';
import { SLICE_LENGTH, type Work } from '../markup/work';
import type { Vocabulary } from '../vocabulary/vocabulary';
import { xmlVocabulary } from '../vocabulary/xml';

/** The changes that format a document, or why it is left alone. */
export type Formatting =
  { readonly changes: readonly TextChange[] } | { readonly refusal: string; readonly offset: number };

interface OpenElement {
  /** How many changes there were before its content. */
  readonly earlierChanges: number;
  /** White space is content in it. */
  isMixed: boolean;
  /** It has a single space between two children, which separates the words of `<b>one</b> <i>two</i>`. */
  hasWordGap: boolean;
}

/**
 * Puts each child of an element that holds only elements on its own line. Only white space between tags changes,
 * and none of it inside mixed content or under `xml:space="preserve"`.
 */
export function* formatXml(
  text: string | TextSource,
  indentUnit = '  ',
  vocabulary: Vocabulary = xmlVocabulary,
): Work<Formatting> {
  const document = new MarkupDocument(text, xmlSyntax);
  const lineBreak = /\r\n?|\n/.exec(document.slice(0, SLICE_LENGTH))?.[0] ?? '\n';
  const changes: TextChange[] = [];
  const open: OpenElement[] = [];
  /** The last step but white space, and the white space since. */
  let [last, gap]: [Step | undefined, string] = [undefined, ''];
  let sliceEnd = SLICE_LENGTH;
  for (const step of document.steps()) {
    const { token, before, after } = step;
    if (token.from >= sliceEnd) {
      sliceEnd = token.from + SLICE_LENGTH;
      yield token.from / text.length;
    }
    const refusal = refusalAt(step);
    if (refusal) return { refusal, offset: token.from };
    const run = token.kind === 'text' ? document.slice(token.from, token.to) : undefined;
    if (run !== undefined && /^[ \t\r\n]*$/.test(run)) {
      gap += run;
      continue;
    }
    const { parent } = before;
    const inner = open.at(-1);
    if (inner) {
      inner.isMixed ||= token.kind === 'text' || token.kind === 'cdata';
      inner.hasWordGap ||= gap === ' ' && last?.token.kind === 'end-tag' && token.kind === 'start-tag';
    }
    if (last && startsLine(step, last.token)) {
      const depth = parent ? parent.depth + (token.kind === 'end-tag' ? 0 : 1) : 0;
      const insert = lineBreak.repeat(/\n\s*\n/.test(gap) ? 2 : 1) + indentUnit.repeat(depth);
      if (insert !== gap) changes.push({ from: last.token.to, to: token.from, insert });
    }
    if (token.kind === 'end-tag' && parent && inner) {
      open.pop();
      // Only its end shows whether an element may be touched, so its changes are made and then taken back.
      const hasChanges = changes.length > inner.earlierChanges;
      if (hasChanges && isUntouchable(parent, inner, vocabulary)) changes.length = inner.earlierChanges;
    } else if (after.parent !== parent) {
      open.push({ earlierChanges: changes.length, isMixed: false, hasWordGap: false });
    }
    [last, gap] = [step, ''];
  }
  const unclosed = last?.after.parent;
  return unclosed ? { refusal: `The element <${unclosed.name}> is not closed.`, offset: unclosed.from } : { changes };
}

function refusalAt({ token, before }: Step): string | undefined {
  if (!isTag(token)) return undefined;
  if (token.ending === 'unfinished') return `The tag ${token.name} is not finished.`;
  const isStray = token.kind === 'end-tag' && token.name !== before.parent?.name;
  return isStray ? `The end tag </${token.name}> does not match the open element.` : undefined;
}

function startsLine({ token, before }: Step, last: Token): boolean {
  const endsLeaf = token.kind === 'end-tag' && last.from === before.parent?.from;
  return !endsLeaf && token.kind !== 'text' && last.kind !== 'text' && !before.section;
}

function isUntouchable(element: ScannedElement, { isMixed, hasWordGap }: OpenElement, vocabulary: Vocabulary): boolean {
  if (isMixed || attributeValue(element, 'xml:space') === 'preserve') return true;
  const described = vocabulary.tag(element);
  return described ? described.content === 'text' : hasWordGap;
}
