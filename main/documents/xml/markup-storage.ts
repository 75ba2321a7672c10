import { type Piece, piecesOf } from './content';
import { cdataSection, escapeAttribute, escapeText, NOT_XML } from './escapes';
import type { XmlElement, XmlFile } from './tree';

/** The ways in which an entry holds its markup, which an edit keeps. */
export interface MarkupStorage {
  readonly cdata: boolean;
  /** The tags that are child elements. */
  readonly elementNames: ReadonlySet<string>;
  /** The tags that are text to XML: escaped, or in CDATA. */
  readonly escapedNames: ReadonlySet<string>;
  readonly pieces: readonly Piece[];
}

export interface ContentStyle {
  /** Whether a tag should become a child element, given the element that it would be in. */
  isElement(name: string, parent: string | undefined): boolean;
  /** The format's own escaping, which lies inside XML's. */
  escape?(text: string, isFirst: boolean, isLast: boolean): string;
  /** The format's own element for a character that XML cannot hold. */
  characterElement?(character: string): string;
}

interface Tag {
  readonly from: number;
  readonly text: string;
  readonly name: string;
  /** A stray is a tag that should be an element but cannot, since it has no partner. */
  role: 'element' | 'stray';
}

const NAME = String.raw`[A-Za-z_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u3001-\ud7ff][-.\w\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u037d\u037f-\u1fff\u3001-\ud7ff]*`;
const QNAME = `${NAME}(?::${NAME})?`;
const SPACE = String.raw`[ \t\n]`;
const ATTRIBUTE = `${SPACE}+(${QNAME})${SPACE}*=${SPACE}*(?:"[^"]*"|'[^']*')`;
const WELL_FORMED_TAG = new RegExp(`<(${QNAME})(?:${ATTRIBUTE})*${SPACE}*/?>|</(${QNAME})${SPACE}*>`, 'g');
const TAG_START = new RegExp(`<(?=/?(${QNAME}))`, 'g');

/**
 * How the `<` of a broken tag is written in an entry that uses child elements. `&lt;` would make the entry look as if
 * it used escaped markup, and the tag would then stay escaped after it is mended.
 */
const STRAY_BRACKET = '&#060;';

export function storageOf(pieces: readonly Piece[], decode = (text: string): string => text): MarkupStorage {
  const namesIn = (texts: readonly string[]): Set<string> =>
    new Set(texts.flatMap((text) => Array.from(text.matchAll(TAG_START), (match) => match[1])));
  const texts = pieces
    .filter(({ kind }) => kind === 'text' || kind === 'cdata')
    .map(({ kind, text, raw }) => (kind === 'text' ? piecesOf(raw.replaceAll(STRAY_BRACKET, ' '))[0].text : text));
  return {
    cdata: pieces.some(({ kind }) => kind === 'cdata'),
    elementNames: namesIn(pieces.filter(({ kind }) => kind === 'tag').map(({ text }) => `${text.split(/\s/)[0]}`)),
    escapedNames: namesIn(texts.map(decode)),
    pieces,
  };
}

/** Well-formed content that reads back as the value, whether or not the value's own markup is well-formed. */
export function writeContent(
  file: XmlFile,
  place: XmlElement,
  value: string,
  storage: MarkupStorage,
  style: ContentStyle,
): string {
  const rawOf = (kind: Piece['kind']): Piece[] => storage.pieces.filter((piece) => piece.kind === kind);
  const rawTags = new Map(rawOf('tag').map(({ text, raw }) => [text, raw]));
  const rawText = rawOf('text').reduce((all, { raw }) => all + raw, '');
  const leavesClosingBrackets = rawText.includes('>') && !rawText.includes('&gt;');

  const writeCharacters = (text: string): string => {
    if (storage.cdata) return text && cdataSection(file.source, text);
    const escaped = escapeText(file.source, text, file.entities).replace(/&lt;(?=\/?([^\s&/]+))/g, (bracket, name) =>
      style.isElement(name, undefined) && /^[\p{L}_]/u.test(name) ? STRAY_BRACKET : bracket,
    );
    return leavesClosingBrackets ? escaped.replace(/(?<!\]\])&gt;/g, '>') : escaped;
  };
  const writeText = (from: number, to: number): string => {
    const text = style.escape?.(value.slice(from, to), from === 0, to === value.length) ?? value.slice(from, to);
    const { characterElement } = style;
    if (!characterElement) return writeCharacters(text);
    const parts = text.split(new RegExp(`(${NOT_XML.source})`, 'u'));
    return parts.map((part, index) => (index % 2 === 1 ? characterElement(part) : writeCharacters(part))).join('');
  };

  let content = '';
  let written = 0;
  for (const { from, text } of elementTags(file, place, value, style)) {
    content += writeText(written, from) + (rawTags.get(text) ?? writeTag(file, text));
    written = from + text.length;
  }
  content += writeText(written, value.length);
  const comments = rawOf('comment').reduce((all, { raw }) => all + raw, '');
  return comments + (content || (storage.cdata ? '<![CDATA[]]>' : ''));
}

/** The tags that can become elements: well-formed, wanted by the style, and properly paired. */
function elementTags(file: XmlFile, place: XmlElement, value: string, style: ContentStyle): Tag[] {
  const tags: Tag[] = [];
  const open: Tag[] = [];
  for (const match of value.matchAll(WELL_FORMED_TAG)) {
    const [text, startName, , endName] = match;
    const tag: Tag = { from: match.index, text, name: startName ?? endName, role: 'stray' };
    if (endName) {
      const start = open.at(-1)?.name === endName ? open.pop() : undefined;
      if (!start) continue;
      start.role = 'element';
      tag.role = 'element';
    } else if (!style.isElement(tag.name, open.at(-1)?.name) || !canBeElement(file, place, tag)) {
      continue;
    } else if (text.endsWith('/>')) {
      tag.role = 'element';
    } else if (value.includes(`</${tag.name}`, tag.from)) {
      open.push(tag);
    }
    tags.push(tag);
  }
  return tags.filter(({ role }) => role === 'element');
}

function canBeElement({ source }: XmlFile, place: XmlElement, { name, text }: Tag): boolean {
  const attributes = Array.from(text.matchAll(new RegExp(ATTRIBUTE, 'g')), (match) => match[1]);
  const isDeclared = (prefix: string, element: XmlElement | undefined): boolean =>
    element !== undefined && (`xmlns:${prefix}` in element.attributes || isDeclared(prefix, element.parent));
  const isUsable = (qualified: string): boolean => {
    const [prefix, local] = qualified.split(':');
    const isBound = /^xml(ns)?$/.test(prefix) || attributes.includes(`xmlns:${prefix}`) || isDeclared(prefix, place);
    return (local === undefined || isBound) && [...qualified].every((character) => source.canEncode(character));
  };
  return (
    new Set(attributes).size === attributes.length && [name, ...attributes].every(isUsable) && !text.match(NOT_XML)
  );
}

function writeTag({ source }: XmlFile, tag: string): string {
  return tag.replace(/"[^"]*"|'[^']*'|\n/g, (found) => {
    if (found === '\n') return source.newline;
    const quote = found[0];
    const value = found.slice(1, -1).replaceAll(quote === '"' ? '&quot;' : '&apos;', quote);
    return quote + escapeAttribute(source, value, quote) + quote;
  });
}
