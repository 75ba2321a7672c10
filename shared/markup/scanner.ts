import type { MarkupElement } from './element';
import { endedByEndTag, endedByStartTag, isRawText, isVoid, type Syntax } from './syntax';
import type { Attribute, Tag } from './tag';
import type { Range, TextReader } from './text';
import { isSection, readContent, readRawText, readSection, type Section, type Token } from './tokens';

/** An element as the scanner found it. Its range is that of its start tag. */
export interface ScannedElement extends MarkupElement, Range {
  readonly attributes: readonly Attribute[];
  readonly parent: ScannedElement | undefined;
  readonly previous: ScannedElement | undefined;
  /** How many elements are open around it. */
  readonly depth: number;
}

/** All that the scanner knows between two tokens. */
export interface ScanState {
  readonly offset: number;
  /** The innermost open element. */
  readonly parent: ScannedElement | undefined;
  /** The last child of `parent` so far. */
  readonly previous: ScannedElement | undefined;
  /** The offset of the last end tag, or -1. */
  readonly lastEndTag: number;
  /** Set between two runs of one section. */
  readonly section: Section | undefined;
  readonly inRawText: boolean;
}

export const START_STATE: ScanState = {
  offset: 0,
  parent: undefined,
  previous: undefined,
  lastEndTag: -1,
  section: undefined,
  inRawText: false,
};

/** Reads the next token. The state must not be at the end of the text. */
export function readToken(reader: TextReader, state: ScanState, syntax: Syntax): Token {
  if (state.section) return readSection(reader, state.section, state.offset);
  if (state.inRawText && state.parent) return readRawText(reader, state.offset, state.parent.name);
  return readContent(reader, state.offset, syntax);
}

/** The element that a start tag begins, under the parent that is left after the ends it implies. */
export function elementStartedBy(tag: Tag, state: ScanState, syntax: Syntax): ScannedElement {
  const ended = endedByStartTag(syntax, state.parent, tag.name);
  const parent = ended ? ended.parent : state.parent;
  const { name, attributes, from, to } = tag;
  return {
    name,
    attributes,
    from,
    to,
    parent,
    previous: ended ?? state.previous,
    depth: parent ? parent.depth + 1 : 0,
  };
}

/** The state after a token. */
export function advance(state: ScanState, token: Token, syntax: Syntax): ScanState {
  let { parent, previous, lastEndTag, inRawText } = state;
  let section: Section | undefined;
  if (token.kind === 'start-tag') {
    if (isMeantAsTag(token)) {
      const element = elementStartedBy(token, state, syntax);
      const empty = token.ending === '/>' || isVoid(syntax, token.name);
      parent = empty ? element.parent : element;
      previous = empty ? element : undefined;
      inRawText = !empty && token.ending === '>' && isRawText(syntax, token.name);
    }
  } else if (token.kind === 'end-tag') {
    const ended = endedByEndTag(syntax, parent, token.name);
    if (ended) {
      parent = ended.parent;
      previous = ended;
    }
    lastEndTag = token.from;
    inRawText = false;
  } else if (isSection(token.kind) && 'open' in token && token.open) {
    section = token.kind;
  }
  return { offset: token.to, parent, previous, lastEndTag, section, inRawText };
}

/** Whether an element is open in a state. Each scan makes its own objects, so they are told apart by their places. */
export function isInside(state: ScanState, element: ScannedElement): boolean {
  let open = state.parent;
  while (open && open.depth > element.depth) open = open.parent;
  return open?.from === element.from;
}

/** `x<y and so on` opens nothing, while `<a href="x"` has only lost its bracket. */
export function isMeantAsTag(tag: Tag): boolean {
  return tag.ending !== 'unfinished' || tag.attributes.some((attribute) => attribute.quote !== '');
}

/** A token with the states on both sides of it. */
export interface Step {
  readonly token: Token;
  readonly before: ScanState;
  readonly after: ScanState;
}

/** The tokens from a state onwards that start before `limit`. */
export function* scan(reader: TextReader, start: ScanState, syntax: Syntax, limit = Infinity): Generator<Step> {
  const end = Math.min(limit, reader.text.length);
  for (let before = start; before.offset < end; ) {
    const token = readToken(reader, before, syntax);
    const after = advance(before, token, syntax);
    yield { token, before, after };
    before = after;
  }
}
