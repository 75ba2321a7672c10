import type { MarkupDocument } from './document';
import { lineage } from './element';
import { type Fragment, fragmentAt, WORD_CHARACTER } from './fragment';
import { elementStartedBy, type ScannedElement, type ScanState, START_STATE } from './scanner';
import { type Attribute, skipEmbedded, type Tag } from './tag';
import { TextReader } from './text';
import { isTag, type Run } from './tokens';

/** `in-tag` is a place in a tag where no name or value can start: after a closing quote or a slash. */
export type CaretPlace = Run['kind'] | 'tag-name' | 'end-tag-name' | 'attribute-name' | 'attribute-value' | 'in-tag';

/** Where the caret is. Names are as written, and `''` where there is none. */
export interface CaretContext {
  readonly offset: number;
  readonly place: CaretPlace;
  /** The offset at which the name of the tag at the caret starts or would start; `null` outside a tag. */
  readonly tagStart: number | null;
  readonly tagName: string;
  /** The element that has to be closed next. A tag that the caret is in does not count. */
  readonly lastOpenTag: string;
  /** The same, but only if no end tag lies between its start tag and the caret. */
  readonly mostRecentOpenTag: string;
  readonly fragment: Fragment;
  /** The tag that the caret is in, with all its attributes, also those after the caret. */
  readonly tag: Tag | undefined;
  /** The attribute whose name or value the caret is in. */
  readonly attribute: Attribute | undefined;
  /** The element whose start tag the caret is in. */
  readonly element: ScannedElement | undefined;
  /** The element called `lastOpenTag`, with its start tag's attributes and ranges. */
  readonly parent: ScannedElement | undefined;
  /** The last child of `parent` before the caret. */
  readonly previous: ScannedElement | undefined;
}

type Spot = Pick<CaretContext, 'place' | 'fragment'> & { readonly attribute?: Attribute };

export function caretContext(document: MarkupDocument, offset: number): CaretContext {
  const step = document.stepBefore(offset);
  if (!step) return describe(document, offset, START_STATE, undefined, 'text');
  const { token, before, after } = step;
  if (isTag(token)) {
    if (offset < token.to || token.ending === 'unfinished') return describe(document, offset, before, token, 'text');
  } else if (token.kind === 'text' || token.kind === 'raw-text') {
    return describe(document, offset, before, begunTag(document, offset, token, before), token.kind);
  } else if (
    offset < token.to ||
    token.open ||
    (token.kind === 'embedded' && isInEmbedded(document, token.from, offset))
  ) {
    return describe(document, offset, before, undefined, token.kind);
  }
  return describe(document, offset, after, undefined, after.inRawText ? 'raw-text' : 'text');
}

/** The elements around the caret, outermost first, ending with the one whose start tag it is in. */
export function tagPath(context: CaretContext): ScannedElement[] {
  return lineage(context.element?.name ? context.element : context.parent);
}

/** A `<` or `</` with no name is text, except to a caret right after it. So is `</scr` in a script. */
function begunTag(document: MarkupDocument, offset: number, run: Run, state: ScanState): Tag | undefined {
  const typed = document.slice(run.from, offset);
  const begun = state.inRawText
    ? typed.startsWith('</') && `</${state.parent?.name}`.toLowerCase().startsWith(typed.toLowerCase())
    : typed === '<' || typed === '</';
  if (!begun) return undefined;
  const opener = typed === '<' ? '<' : '</';
  const finished = document.slice(offset, offset + 1) === '>';
  return {
    kind: opener === '<' ? 'start-tag' : 'end-tag',
    from: run.from,
    to: finished ? offset + 1 : offset,
    name: typed.slice(opener.length),
    nameFrom: run.from + opener.length,
    attributes: [],
    ending: finished ? '>' : 'unfinished',
  };
}

function describe(
  document: MarkupDocument,
  offset: number,
  state: ScanState,
  tag: Tag | undefined,
  placeOutsideTag: CaretPlace,
): CaretContext {
  const { parent, previous } = state;
  const spot: Spot = tag
    ? spotInTag(document, offset, tag)
    : { place: placeOutsideTag, fragment: fragmentAt(document, offset, { backward: WORD_CHARACTER }) };
  return {
    offset,
    place: spot.place,
    tagStart: tag ? tag.nameFrom : null,
    tagName: tag?.name ?? '',
    lastOpenTag: parent?.name ?? '',
    mostRecentOpenTag: parent && parent.from > state.lastEndTag ? parent.name : '',
    fragment: spot.fragment,
    tag,
    attribute: spot.attribute,
    element: tag?.kind === 'start-tag' ? elementStartedBy(tag, state, document.syntax) : undefined,
    parent,
    previous,
  };
}

function spotInTag(document: MarkupDocument, offset: number, tag: Tag): Spot {
  const fragment = (from: number, to: number): Fragment => ({ from, to, typed: document.slice(from, offset) });
  const nowhere: Spot = { place: 'in-tag', fragment: fragment(offset, offset) };
  const nameTo = tag.nameFrom + tag.name.length;
  // What follows the caret in an unfinished tag is the user's prose, and not the rest of a name.
  const finished = tag.ending !== 'unfinished';
  if (offset < tag.nameFrom) return nowhere;
  if (isInEmbedded(document, tag.nameFrom, offset)) return { ...nowhere, place: 'embedded' };
  if (offset <= nameTo) {
    const place = tag.kind === 'start-tag' ? 'tag-name' : 'end-tag-name';
    return { place, fragment: fragment(tag.nameFrom, finished ? nameTo : offset) };
  }
  if (tag.kind === 'end-tag') return nowhere;

  const attribute = tag.attributes.find(({ from, to }) => from <= offset && offset <= to);
  if (!attribute) {
    return /\s/.test(document.slice(offset - 1, offset)) ? { ...nowhere, place: 'attribute-name' } : nowhere;
  }
  const { from, name, valueRange, quote } = attribute;
  if (offset <= from + name.length) {
    const to = finished || valueRange ? from + name.length : offset;
    return { place: 'attribute-name', attribute, fragment: fragment(from, to) };
  }
  if (!valueRange || offset > valueRange.to) return nowhere;
  if (offset < valueRange.from) {
    const afterEquals = document.slice(from, offset).includes('=');
    return afterEquals ? { ...nowhere, place: 'attribute-value', attribute } : nowhere;
  }
  const delimited = quote ? !attribute.openQuote : finished;
  return {
    place: 'attribute-value',
    attribute,
    fragment: fragment(valueRange.from, delimited ? valueRange.to : offset),
  };
}

/** Whether the offset is in a template construct that starts at or after `from`, or at the end of an unfinished one. */
function isInEmbedded({ text, syntax }: MarkupDocument, from: number, offset: number): boolean {
  if (!syntax.skipEmbedded) return false;
  const reader = new TextReader(text);
  for (let start = from; start < offset; ) {
    const end = skipEmbedded(reader, start, reader.code(start), syntax);
    if (end > start && end >= offset) return end > offset || !/[>}]/.test(reader.slice(end - 1, end));
    start = Math.max(end, start + 1);
  }
  return false;
}
