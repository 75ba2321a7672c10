import { placeholdersOf } from '../checking/placeholders';
import { MarkupDocument } from '../markup/document';
import { isMeantAsTag } from '../markup/scanner';
import { isVoid, type Syntax } from '../markup/syntax';
import type { Tag } from '../markup/tag';
import type { CompletionRequest, PivotItem } from './pivot-item';
import { literal } from './snippet';

/** The start of a placeholder, up to the caret. */
const BEGUN_PLACEHOLDER = /(?:\$\{|%\{|\{+|%[\d$(.]*|\$)[\w.]*$/;
const LONGEST_PLACEHOLDER = 64;

/** A translation longer than this is a whole file, in which what has been used says nothing. */
const LONGEST_TRANSLATION = 10_000;

/**
 * The menu of a translation: the tags and placeholders of its source as they are written there, those not yet used
 * first, and then the usual items. Only an end tag that is due comes before them.
 */
export function withSourceItems(items: PivotItem[], request: CompletionRequest, source: string): PivotItem[] {
  const { place } = request.context;
  if (place === 'text' || place === 'attribute-value') return [...placeholderItems(request, source), ...items];
  if (place !== 'tag-name') return items;
  const tags = tagItems(request, source);
  const isCovered = ({ kind, label }: PivotItem): boolean => kind === 'tag' && tags.some((tag) => tag.label === label);
  return [
    ...items.filter(({ kind }) => kind === 'end-tag'),
    ...tags,
    ...items.filter((item) => item.kind !== 'end-tag' && !isCovered(item)),
  ];
}

function tagItems({ document, context, trigger }: CompletionRequest, source: string): PivotItem[] {
  const { tag, fragment } = context;
  const isRenaming = tag !== undefined && (tag.ending !== 'unfinished' || (tag.name !== '' && isMeantAsTag(tag)));
  if (isRenaming || (trigger === 'reopen' && fragment.typed !== '')) return [];
  const own = translationIn(document);
  const used = startTags(own, document.syntax).map(({ from, to }) => own.slice(from, to));
  const wanted = startTags(source, document.syntax).map((each) => ({
    ...each,
    text: source.slice(each.from, each.to),
  }));
  return unusedFirst(wanted, used).map(({ text, name, ending }) => {
    const isPaired = ending === '>' && !isVoid(document.syntax, name) && source.includes(`</${name}`);
    return {
      ...fragment,
      kind: 'tag',
      label: name,
      display: text,
      detail: 'source',
      pivot: '<',
      snippet: literal(text.slice(1)) + (isPaired ? `^</${name}>^` : ''),
    };
  });
}

function placeholderItems({ document, context, trigger }: CompletionRequest, source: string): PivotItem[] {
  const { offset } = context;
  const typed = BEGUN_PLACEHOLDER.exec(document.slice(offset - LONGEST_PLACEHOLDER, offset))?.[0] ?? '';
  const used = placeholdersOf(translationIn(document)).map(({ text }) => text);
  const all = unusedFirst(placeholdersOf(source), used).map(({ text }) => text);
  const begun = typed === '' ? [] : all.filter((text) => text.startsWith(typed) && text !== typed);
  if (begun.length === 0 && trigger !== 'explicit') return [];
  const start = begun.length > 0 ? typed : '';
  return (begun.length > 0 ? begun : all).map((text) => ({
    kind: 'word',
    label: text,
    detail: 'source',
    pivot: '',
    typed: start,
    from: offset - start.length,
    to: offset,
    snippet: literal(text),
  }));
}

function translationIn(document: MarkupDocument): string {
  return document.text.length <= LONGEST_TRANSLATION ? document.slice(0, LONGEST_TRANSLATION) : '';
}

function startTags(text: string, syntax: Syntax): Tag[] {
  return [...new MarkupDocument(text, syntax).steps()].flatMap(({ token }) =>
    token.kind === 'start-tag' && token.ending !== 'unfinished' ? [token] : [],
  );
}

/** Each text once. One that the source has twice is unused until the translation has it twice. */
function unusedFirst<Piece extends { readonly text: string }>(wanted: Piece[], used: readonly string[]): Piece[] {
  const left = [...used];
  const unused = wanted.filter(({ text }) => !left.includes(text) || !left.splice(left.indexOf(text), 1));
  return [...new Map([...unused, ...wanted].map((piece) => [piece.text, piece])).values()];
}
