import { type CaretContext, caretContext } from '../markup/caret-context';
import type { MarkupDocument } from '../markup/document';
import { indentationAt, lineBefore } from '../markup/indentation';
import { hasEndTagAhead } from '../markup/lookahead';
import { splitName } from '../markup/namespaces';
import { isVoid, nameKey } from '../markup/syntax';
import type { Tag } from '../markup/tag';
import type { Vocabulary } from '../vocabulary/vocabulary';
import { closingSnippet, isAtEndOfTag } from './finish-tag';
import { literal, type SnippetEdit } from './snippet';

/** What is done in place of inserting a typed character. */
export interface TypingEdit extends SnippetEdit {
  /** What the edit wrote ahead of the user, who may well type it too. */
  readonly echo?: string;
  /** The edit wrote an end tag, so a second `>` asks for `inlineElement`. */
  readonly closedElement?: boolean;
}

/** How far an existing end tag is looked for. Only `>` and `/` pay for this. */
const END_TAG_SEARCH_LENGTH = 1_000_000;

/** How much of the neighbouring text shows whether a tag stands in prose, and which end tag is next. */
const NEIGHBOURHOOD = 1024;

/** DFDL's statements hold an expression, whatever else a schema allows in them. */
const INLINE_ELEMENTS = new Set(['assert', 'discriminator']);

/** What typing a character at an offset does, or nothing if it is simply inserted. */
export function typeCharacter(
  document: MarkupDocument,
  offset: number,
  character: string,
  vocabulary: Vocabulary,
  singleLine = false,
): TypingEdit | undefined {
  if (!/^[>/"']$/.test(character)) return undefined;
  const context = caretContext(document, offset);
  const { tag, attribute } = context;
  if (context.place === 'embedded') return undefined;
  if (!tag) return character === '/' ? typeSlashInRawText(document, context) : undefined;
  if (character !== '>' && character !== '/') {
    const atClosingQuote = attribute?.quote === character && !attribute.openQuote && offset === attribute.to - 1;
    return atClosingQuote ? { from: offset, to: offset + 1, snippet: character } : undefined;
  }
  if (tag.kind === 'end-tag' || isInBraces(document, tag, offset)) return undefined;
  if (!isAtEndOfTag(context)) return undefined;
  if (offset === tag.nameFrom) {
    return character === '/' && tag.ending === 'unfinished' ? endTag(document, context) : undefined;
  }
  // `>` ends an unquoted value, but `/` may be a part of one.
  const inValue = context.place === 'attribute-value';
  if (inValue && (character === '/' || attribute?.quote !== '' || context.fragment.typed === '')) return undefined;
  return character === '>'
    ? typeBracket(document, context, tag, vocabulary, singleLine)
    : selfClose(document, context, tag);
}

/** For `>>`: puts the empty element around the offset on one line. */
export function inlineElement(document: MarkupDocument, offset: number): TypingEdit | undefined {
  const { parent } = caretContext(document, offset);
  if (!parent || document.slice(parent.to, offset).trim() !== '') return undefined;
  const space = /^\s*(?=<\/)/.exec(document.slice(offset, offset + NEIGHBOURHOOD));
  return space ? { from: parent.to, to: offset + space[0].length, snippet: '' } : undefined;
}

function typeBracket(
  document: MarkupDocument,
  context: CaretContext,
  tag: Tag,
  vocabulary: Vocabulary,
  singleLine: boolean,
): TypingEdit | undefined {
  const { offset, element } = context;
  if (tag.ending !== 'unfinished')
    return offset === tag.to - 1 ? { from: offset, to: tag.to, snippet: '>' } : undefined;
  if (!element || document.slice(offset - 1, offset) === '/' || isVoid(document.syntax, tag.name)) return undefined;
  if (hasEndTagAhead(document, element, offset, END_TAG_SEARCH_LENGTH)) return undefined;
  // An XML element that nothing describes is taken for a container.
  const content = vocabulary.tag(element)?.content ?? (document.syntax.caseSensitive ? 'elements' : 'text');
  const inline =
    singleLine ||
    content !== 'elements' ||
    INLINE_ELEMENTS.has(splitName(tag.name).local) ||
    isInProse(document, tag, offset);
  return {
    from: offset - spaceBefore(document, offset),
    to: offset,
    snippet: closingSnippet(tag.name, inline ? 'inline' : 'block'),
    closedElement: true,
  };
}

/** The length of the one space that the menu leaves after a tag's name, for attributes that were then not wanted. */
function spaceBefore(document: MarkupDocument, offset: number): number {
  return /^\S $/.test(document.slice(offset - 2, offset)) ? 1 : 0;
}

function selfClose(document: MarkupDocument, { offset, element }: CaretContext, tag: Tag): TypingEdit | undefined {
  if (!element || document.slice(offset - 1, offset) === '/') return undefined;
  if (tag.ending === 'unfinished') {
    const hasEndTag = hasEndTagAhead(document, element, offset, END_TAG_SEARCH_LENGTH);
    return hasEndTag ? undefined : { from: offset, to: offset, snippet: '/>', echo: '>' };
  }
  const end = tag.ending === '>' && offset === tag.to - 1 && adjacentEndTag(document, tag.to, tag.name);
  if (!end || !hasEndTagAhead(document, element, tag.to, END_TAG_SEARCH_LENGTH)) return undefined;
  return { from: offset, to: tag.to + end.length, snippet: '/>', echo: '>' };
}

function typeSlashInRawText(document: MarkupDocument, context: CaretContext): TypingEdit | undefined {
  const afterBracket = context.place === 'raw-text' && document.slice(context.offset - 1, context.offset) === '<';
  // In a script, `</` may be the start of any end tag inside a string.
  return afterBracket && !/^script$/i.test(context.lastOpenTag) ? endTag(document, context) : undefined;
}

/** For `/` after `<`: writes the end tag that is due, or steps over it if it is there. */
function endTag(document: MarkupDocument, { offset, parent }: CaretContext): TypingEdit | undefined {
  if (!parent) return undefined;
  const echo = `${parent.name}>`;
  const line = lineBefore(document, offset - 1);
  const alone = line.trim() === '' && offset - 1 - line.length > parent.from;
  const from = offset - 1 - (alone ? line.length : 0);
  const indentation = alone ? indentationAt(document, parent.from) : '';
  if (!hasEndTagAhead(document, parent, offset, END_TAG_SEARCH_LENGTH)) {
    return { from, to: offset, snippet: `${indentation}</${echo}`, echo };
  }
  const existing = adjacentEndTag(document, offset, parent.name);
  if (!existing) return undefined;
  return { from, to: offset + existing.length, snippet: indentation + literal(existing.trimStart()), echo };
}

/** The end tag of a name with the white space before it, if that is what follows the offset. */
function adjacentEndTag(document: MarkupDocument, offset: number, name: string): string | undefined {
  const match = /^\s*<\/([^\s<>]+)\s*>/.exec(document.slice(offset, offset + NEIGHBOURHOOD));
  return match && nameKey(document.syntax, match[1]) === nameKey(document.syntax, name) ? match[0] : undefined;
}

function textBefore(document: MarkupDocument, tag: Tag): string {
  const before = document.slice(tag.from - NEIGHBOURHOOD, tag.from);
  return before.slice(before.lastIndexOf('>') + 1);
}

function isInProse(document: MarkupDocument, tag: Tag, offset: number): boolean {
  return textBefore(document, tag).trim() !== '' || document.slice(offset, tag.to).trim() !== '';
}

/** In XML, braces around a tag make it part of an expression. In strings they are plural forms, which hold tags. */
function isInBraces(document: MarkupDocument, tag: Tag, offset: number): boolean {
  const outside = document.syntax.caseSensitive ? textBefore(document, tag) : '';
  const text = outside + document.slice(tag.from, offset).replace(/"[^"]*"|'[^']*'/g, '');
  return text.lastIndexOf('{') > text.lastIndexOf('}');
}
