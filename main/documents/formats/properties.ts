import { fileErrorAt } from '../file-error';
import type { SourceText } from '../source-text';
import { type StoredEntry, type StoredStrings, unicodeEscape } from './format';
import { appendLines, linesOf, removal } from './lines';

const CONTINUATION = String.raw`\\(?:\r\n?|\n)[ \t\f]*`;
const KEY_PIECE = new RegExp(String.raw`${CONTINUATION}|\\[\s\S]?|[^\\=: \t\f]+`, 'y');
const BLANK_PIECE = new RegExp(String.raw`${CONTINUATION}|[ \t\f]+`, 'y');
const CONTINUATION_OR_ESCAPE = new RegExp(String.raw`${CONTINUATION}|(\\[\s\S])`, 'g');

const CHARACTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f' };
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\f': '\\f', '\\': '\\\\' };

/** Java's `.properties`, as `Properties.load` reads them. */
export function readProperties(source: SourceText): StoredStrings {
  const { text } = source;
  // An ASCII file may be read as ISO 8859-1 or as UTF-8, and only escapes are right in both.
  const holdsRawText = source.bom || source.snapshot.encoding !== 'utf-8' || /[^\0-\x7f]/.test(text);
  const lines = linesOf(text);
  const entries: StoredEntry[] = [];
  let comments: string[] = [];
  let usualSeparator = '=';
  let endsInContinuation = false;

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const content = line.text.replace(/^[ \t\f]+/, '');
    if (content === '' || content[0] === '#' || content[0] === '!') {
      if (content) comments.push(content.slice(1).trim());
      else comments = [];
      continue;
    }
    while (isContinued(lines[index].text) && index + 1 < lines.length) index++;
    endsInContinuation = isContinued(lines[index].text);
    const from = line.to - content.length;
    const { to } = lines[index];
    const raw = text.slice(from, to);
    const keyEnd = skip(KEY_PIECE, raw, 0);
    const signAt = skip(BLANK_PIECE, raw, keyEnd);
    const hasSign = raw[signAt] === '=' || raw[signAt] === ':';
    const valueStart = hasSign ? skip(BLANK_PIECE, raw, signAt + 1) : signAt;
    const separator = raw.slice(keyEnd, valueStart);
    if (hasSign && !separator.includes('\\')) usualSeparator = separator;
    const writesRaw = (): boolean => holdsRawText && (!raw.includes('\\u') || /[^\0-\x7f]/.test(raw));
    entries.push({
      key: unescapeText(source, raw.slice(0, keyEnd), from),
      value: unescapeText(source, raw.slice(valueStart), from + valueStart),
      offset: from + valueStart,
      comment: comments.join('\n') || undefined,
      set: (value) => {
        const escaped = escapeText(source, value, writesRaw()).replace(hasSign ? /^ / : /^[ =:]/, '\\$&');
        return [{ from: from + valueStart, to, insert: (separator ? '' : '=') + escaped }];
      },
      rename: (key) => [{ from, to: from + keyEnd, insert: escapeKey(source, key, writesRaw()) }],
      remove: () => [removal(text, from, to)],
    });
    comments = [];
  }

  return {
    entries,
    lastDuplicateWins: true,
    add: (key, value) => {
      const escaped = escapeText(source, value, holdsRawText).replace(/^ /, '\\ ');
      const line = escapeKey(source, key, holdsRawText) + usualSeparator + escaped;
      return [appendLines(source, endsInContinuation ? ['', line] : [line])];
    },
  };
}

function isContinued(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

function skip(piece: RegExp, text: string, from: number): number {
  let end = from;
  piece.lastIndex = from;
  while (piece.test(text)) end = piece.lastIndex;
  return end;
}

function unescapeText(source: SourceText, raw: string, offset: number): string {
  if (!raw.includes('\\')) return raw;
  return raw
    .replace(CONTINUATION_OR_ESCAPE, '$1')
    .replace(/\\(u[\da-fA-F]{4}|[\s\S]?)/g, (_, code: string, at: number) => {
      if (code === 'u') throw fileErrorAt('malformed-file', source, offset + at, '\\u needs four hexadecimal digits.');
      return code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (CHARACTERS[code] ?? code);
    });
}

function escapeText(source: SourceText, text: string, writesRaw: boolean): string {
  const escaped = text.replace(/[\\\p{Cc}]/gu, (character) => ESCAPES[character] ?? unicodeEscape(character));
  return writesRaw ? source.escapeUnencodable(escaped, unicodeEscape) : escaped.replace(/[^\0-\x7f]/g, unicodeEscape);
}

function escapeKey(source: SourceText, key: string, writesRaw: boolean): string {
  return escapeText(source, key, writesRaw).replace(/[ =:]|^[#!]/g, '\\$&');
}
