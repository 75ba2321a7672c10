import {
  DOLLAR,
  EQUALS,
  GREATER_THAN,
  isDigit,
  isNameCharacter,
  isQuote,
  isSpace,
  LESS_THAN,
  SLASH,
} from './characters';
import type { Syntax } from './syntax';
import { END, type Range, type TextReader } from './text';

/** An attribute as written. Its range runs from its name to the end of its value, closing quote included. */
export interface Attribute extends Range {
  readonly name: string;
  /** Without its quotes. An attribute with no `=` has none. */
  readonly value?: string | undefined;
  /** Where `value` is, inside the quotes. */
  readonly valueRange?: Range | undefined;
  readonly quote: '"' | "'" | '';
  /** The opening quote has no partner, so the end of the value is a guess. */
  readonly openQuote: boolean;
}

/** A start or end tag as written. Its range runs from `<` to after `>`, or as far as an unfinished tag goes. */
export interface Tag extends Range {
  readonly kind: 'start-tag' | 'end-tag';
  readonly name: string;
  readonly nameFrom: number;
  readonly attributes: readonly Attribute[];
  readonly ending: '>' | '/>' | 'unfinished';
}

/** How far past a `<` in a value its closing quote is looked for. */
const QUOTE_SEARCH_LENGTH = 16_384;

/** After this many words in a row with no `=`, a "tag" is prose that happens to follow a `<`. */
const BARE_WORD_LIMIT = 64;

/** Reads the end tag whose `</` is at `from`. */
export function readEndTag(reader: TextReader, from: number): Tag {
  const nameFrom = from + 2;
  const nameTo = reader.skip(nameFrom, isNameCharacter);
  const bracket = reader.skip(nameTo, isSpace);
  const finished = reader.code(bracket) === GREATER_THAN;
  return {
    kind: 'end-tag',
    from,
    to: finished ? bracket + 1 : nameTo,
    name: reader.slice(nameFrom, nameTo),
    nameFrom,
    attributes: [],
    ending: finished ? '>' : 'unfinished',
  };
}

/** Reads the start tag whose `<` is at `from`. Without a `>` it runs to the next `<`. */
export function readStartTag(reader: TextReader, from: number, syntax: Syntax): Tag {
  const nameFrom = from + 1;
  let to = reader.skip(nameFrom, isNameCharacter);
  const name = reader.slice(nameFrom, to);
  const attributes: Attribute[] = [];
  let ending: Tag['ending'] = 'unfinished';
  for (let bareWords = 0; bareWords < BARE_WORD_LIMIT; ) {
    const code = reader.code(to);
    const afterEmbedded = skipEmbedded(reader, to, code, syntax);
    if (afterEmbedded > to) {
      to = afterEmbedded;
    } else if (code === END || code === LESS_THAN) {
      break;
    } else if (isTagEnd(reader, to)) {
      ending = code === SLASH ? '/>' : '>';
      to += ending.length;
      break;
    } else if (isAttributeNameCharacter(code)) {
      const attribute = readAttribute(reader, to, syntax);
      attributes.push(attribute);
      bareWords = attribute.valueRange ? 0 : bareWords + 1;
      to = attribute.to;
    } else {
      to++;
    }
  }
  return { kind: 'start-tag', from, to, name, nameFrom, attributes, ending };
}

/** The end of the template construct at `offset`, whose character is `code`; `offset` if there is none. */
export function skipEmbedded(reader: TextReader, offset: number, code: number, syntax: Syntax): number {
  return syntax.skipEmbedded && (code === LESS_THAN || code === DOLLAR) ? syntax.skipEmbedded(reader, offset) : offset;
}

function isTagEnd(reader: TextReader, offset: number): boolean {
  const code = reader.code(offset);
  return code === GREATER_THAN || (code === SLASH && reader.code(offset + 1) === GREATER_THAN);
}

/** Wider than XML's names, for the likes of `@click` and `[value]`. */
function isAttributeNameCharacter(code: number): boolean {
  return code > 0x20 && (code < LESS_THAN || code > GREATER_THAN) && code !== SLASH && !isQuote(code);
}

function readAttribute(reader: TextReader, from: number, syntax: Syntax): Attribute {
  const nameTo = reader.skip(from, isAttributeNameCharacter);
  const name = reader.slice(from, nameTo);
  const equals = reader.skip(nameTo, isSpace);
  if (reader.code(equals) !== EQUALS) {
    return { from, to: nameTo, name, value: undefined, valueRange: undefined, quote: '', openQuote: false };
  }
  const start = reader.skip(equals + 1, isSpace);
  const first = reader.code(start);
  if (!isQuote(first)) {
    const valueRange = unquotedValue(reader, equals + 1, start, syntax);
    const value = reader.slice(valueRange.from, valueRange.to);
    return { from, to: valueRange.to, name, value, valueRange, quote: '', openQuote: false };
  }
  const { to, closed } = quotedValueEnd(reader, start + 1, first, syntax);
  return {
    from,
    to: closed ? to + 1 : to,
    name,
    value: reader.slice(start + 1, to),
    valueRange: { from: start + 1, to },
    quote: String.fromCharCode(first) as Attribute['quote'],
    openQuote: !closed,
  };
}

function unquotedValue(reader: TextReader, afterEquals: number, from: number, syntax: Syntax): Range {
  // In `<a target= href="x">` the value is still to be typed.
  if (from > afterEquals && reader.code(reader.skip(from, isNameCharacter)) === EQUALS) {
    return { from: afterEquals, to: afterEquals };
  }
  for (let to = from; ; to++) {
    const code = reader.code(to);
    const afterEmbedded = skipEmbedded(reader, to, code, syntax);
    if (afterEmbedded > to) to = afterEmbedded - 1;
    else if (code === END || code === LESS_THAN || code === GREATER_THAN || isSpace(code)) return { from, to };
    else if (to === from && isTagEnd(reader, to)) return { from, to };
  }
}

/**
 * While a value is being typed, the next quote in the text belongs to something else. A quote that the tag could go
 * on from closes the value; one that looks like an opening quote leaves it open, up to the next tag or attribute.
 */
function quotedValueEnd(reader: TextReader, from: number, quote: number, syntax: Syntax): ValueEnd {
  let nextTag: number | undefined;
  for (let offset = from; ; offset++) {
    const code = reader.code(offset);
    const afterEmbedded = skipEmbedded(reader, offset, code, syntax);
    if (afterEmbedded > offset) {
      offset = afterEmbedded - 1;
    } else if (code === quote) {
      const next = reader.code(offset + 1);
      if (next === END || isSpace(next) || isTagEnd(reader, offset + 1)) return { to: offset, closed: true };
      if (nextTag !== undefined) return { to: nextTag, closed: false };
      const nextAttribute = reader.slice(from, offset).search(/\s[^\s=]+=$/);
      return nextAttribute < 0 ? { to: offset, closed: true } : { to: from + nextAttribute, closed: false };
    } else if (code === END || (nextTag !== undefined && offset - nextTag > QUOTE_SEARCH_LENGTH)) {
      return { to: nextTag ?? offset, closed: false };
    } else if (code === LESS_THAN && nextTag === undefined) {
      const next = reader.code(offset + 1);
      if (!isSpace(next) && !isDigit(next) && next !== EQUALS) nextTag = offset;
    }
  }
}

interface ValueEnd {
  readonly to: number;
  readonly closed: boolean;
}
