import type { Piece } from '../xml/content';
import { NOT_XML } from '../xml/escapes';
import { unicodeEscape } from './format';

const TAG_IN_TEXT = '<[A-Za-z][^<>]*>';
const ESCAPE = String.raw`\\(?:u[\da-fA-F]{4}|[\s\S]|$)`;
const TOKEN = new RegExp(String.raw`${TAG_IN_TEXT}|${ESCAPE}|"|[ \t\r\n]+|[^\\"< \t\r\n]+|<`, 'g');
const TOKEN_IN_TAG = new RegExp(String.raw`${ESCAPE}|[ \t\r\n]+`, 'g');
const CHARACTERS: Readonly<Record<string, string>> = { n: '\n', t: '\t' };
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\r': '\\u000d' };

/** The habits of an entry that an edit keeps. */
export interface AndroidStyle {
  /** The whole text stands in double quotes. */
  readonly quoted: boolean;
  /** Attribute values in escaped markup have plain quotes. */
  readonly bareQuotesInTags: boolean;
}

/**
 * The text as Android's resource compiler reads it: escapes are resolved, double quotes protect white space and are
 * dropped, and other white space collapses. The quotes of attribute values are shown, as their author meant them.
 */
export function readAndroidText(pieces: readonly Piece[]): string {
  let value = '';
  let quoted = false;
  let pendingSpace = false;
  let started = false;
  const emit = (text: string): void => {
    value += (pendingSpace && started ? ' ' : '') + text;
    pendingSpace = false;
    started = true;
  };
  let run = '';
  const finishRun = (): void => {
    for (const [token] of run.matchAll(TOKEN)) {
      if (token === '"') {
        quoted = !quoted;
        emit('');
      } else if (token[0] === '\\') emit(resolveEscapes(token));
      else if (token[0] === '<') emit(token.replace(TOKEN_IN_TAG, (part) => readInTag(part, quoted)));
      else if (!quoted && /^[ \t\r\n]/.test(token)) pendingSpace = true;
      else emit(token);
    }
    run = '';
  };
  for (const { kind, text } of pieces) {
    if (kind === 'tag') {
      finishRun();
      emit(text);
    } else {
      run += text;
    }
  }
  finishRun();
  return value;
}

function readInTag(part: string, quoted: boolean): string {
  if (part[0] === '\\') return resolveEscapes(part);
  return quoted ? part : ' ';
}

export function resolveEscapes(text: string): string {
  return text.replace(new RegExp(ESCAPE, 'g'), (sequence) => {
    const code = sequence.slice(1);
    return code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (CHARACTERS[code] ?? code);
  });
}

export function androidStyleOf(pieces: readonly Piece[]): AndroidStyle {
  const text = pieces.map((piece) => (piece.kind === 'tag' ? ' ' : piece.text)).join('');
  const unescaped = text.replace(new RegExp(ESCAPE, 'g'), '_').trim();
  return {
    quoted: /^"[^"]*"$/.test(unescaped),
    bareQuotesInTags: unescaped.match(new RegExp(TAG_IN_TEXT, 'g'))?.some((tag) => tag.includes('"')) ?? false,
  };
}

/** Escapes a run of text between child elements; `isFirst` and `isLast` say where in the value it stands. */
export function escapeAndroidText(text: string, isFirst: boolean, isLast: boolean, style: AndroidStyle): string {
  const inQuotes = style.quoted && isFirst && isLast;
  let escaped = text
    .replace(inQuotes ? /[\\"\n\t\r]/g : /[\\"'\n\t\r]/g, (character) => ESCAPES[character] ?? `\\${character}`)
    .replace(NOT_XML, unicodeEscape);
  if (inQuotes) return `"${escaped}"`;
  if (style.bareQuotesInTags) {
    escaped = escaped.replace(new RegExp(TAG_IN_TEXT, 'g'), (tag) =>
      tag.replace(/\\[\s\S]/g, (e) => (e === '\\"' ? '"' : e)),
    );
  }
  escaped = escaped.replace(/(?<= ) /g, unicodeEscape);
  // A leading @ or ? would make the value a reference to another resource.
  if (isFirst) escaped = escaped.replace(/^ /, unicodeEscape).replace(/^[@?]/, '\\$&');
  return isLast ? escaped.replace(/ $/, unicodeEscape) : escaped;
}
