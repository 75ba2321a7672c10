import { diffArrays } from 'diff';
import iconv from 'iconv-lite';
import type { FileSnapshot, OpenOptions, SaveOptions, TextDocument } from '../../shared/documents/files';
import { applyChanges } from '../../shared/documents/text-changes';
import type { TextChange } from '../../shared/markup/text';
import { replaceSnapshot } from './disk';
import { declaredEncoding } from './encoding-detection';
import { fileErrorAt, nameCharacter } from './file-error';
import { documentSyntaxOf } from './file-kind';
import { insertion } from './formats/format';
import { SourceText, withLineFeeds } from './source-text';
import { characterReference } from './xml/escapes';

/** The diff's time grows with the square of this. Past it, the changed stretch is written anew. */
const MAX_DIFF_LINES = 4000;

/** Where a character reference would be taken literally, or is not allowed. Quoted attribute values are excepted. */
const LITERAL_MARKUP = String.raw`<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?[\s\S]*?(?:\?>|$)`;
const RAW_TEXT = String.raw`<(?:script|style)\b[\s\S]*?(?:<\/(?:script|style)|$)`;
const TAG = String.raw`(?<tag><\/?[\p{L}_:](?:[^<>"']|"[^"<]*"|'[^'<]*')*)`;

export function openTextDocument(path: string, options: OpenOptions = {}): TextDocument {
  const source = SourceText.read(path, options);
  const nul = source.text.indexOf('\0');
  if (nul >= 0 && options.encoding === undefined) {
    const reason = `This is not text in ${source.snapshot.encoding}: it holds a zero byte.`;
    throw fileErrorAt('wrong-encoding', source, nul, reason);
  }
  return documentOf(source);
}

/** The returned text differs from the given one where a character had to become a reference. */
export function saveTextDocument(snapshot: FileSnapshot, text: string, options: SaveOptions = {}): TextDocument {
  const old = new SourceText(snapshot);
  const encoding = newlyDeclaredEncoding(old, text);
  const source = encoding ? new SourceText({ ...snapshot, encoding, bytes: new Uint8Array() }) : old;
  const storable = withReferences(source, options.path ?? snapshot.path, withLineFeeds(text));
  const changes = changedLines(old, storable);
  const { bytes } = source.with(encoding ? [insertion(0, applyChanges(old.text, changes))] : changes).snapshot;
  return documentOf(
    new SourceText({ ...replaceSnapshot(snapshot, bytes, options), encoding: source.snapshot.encoding }),
  );
}

/** A file has to be in the encoding that it declares, so editing the declaration converts it. */
function newlyDeclaredEncoding({ path, text: before }: SourceText, text: string): string | undefined {
  const declared = declaredEncoding(path, text);
  const isUsable =
    declared !== undefined && iconv.encodingExists(declared) && !/^(utf-?(16|32)|ucs|unicode)/.test(declared);
  return isUsable && declared !== declaredEncoding(path, before) ? declared : undefined;
}

function documentOf(source: SourceText): TextDocument {
  return { ...source.describe(), text: withLineFeeds(source.text) };
}

function withReferences(source: SourceText, path: string, text: string): string {
  const syntax = documentSyntaxOf(path, () => text);
  const pattern = [LITERAL_MARKUP, ...(syntax === 'html' ? [RAW_TEXT] : []), TAG].join('|');
  const markup = text.matchAll(new RegExp(pattern, 'giu'));
  let current: RegExpExecArray | undefined;
  let currentEnd = 0;
  return source.escapeUnencodable(text, (character, offset) => {
    if (character === '\ufffd' && source.text.includes(character)) return character;
    while (currentEnd <= offset) {
      current = markup.next().value;
      currentEnd = current ? current.index + current[0].length : Number.POSITIVE_INFINITY;
    }
    const inText = !current || offset < current.index;
    const inValue = current?.groups?.tag !== undefined && endsInsideQuotes(text.slice(current.index, offset));
    if (syntax && (inText || inValue) && !/\p{Cs}/u.test(character)) return characterReference(character);
    const reason = `The file's encoding, ${source.snapshot.encoding}, cannot hold ${nameCharacter(character)} here.`;
    throw fileErrorAt('unencodable-character', { path, text }, offset, reason);
  });
}

function endsInsideQuotes(text: string): boolean {
  return /["']/.test(text.replace(/"[^"]*"|'[^']*'|(["'])[\s\S]*/g, '$1'));
}

/** Changes that leave every unedited line, with its own line end, alone. */
function changedLines(source: SourceText, text: string): TextChange[] {
  const stored = splitLines(source.text);
  const before = stored.map(withLineFeeds);
  const after = splitLines(text);
  const parts = diffArrays(before, after, { maxEditLength: MAX_DIFF_LINES }) ?? [
    { value: before, added: false, removed: true },
    { value: after, added: true, removed: false },
  ];
  const changes: TextChange[] = [];
  let offset = 0;
  let line = 0;
  let removed: string[] = [];
  let added: string[] = [];
  const flush = (): void => {
    const old = removed.join('');
    const lines = added.map((text, index) => text.replace('\n', lineEndOf(removed[index]) ?? source.newline));
    if (old || lines.length > 0) {
      changes.push(narrowed(offset, old, joinLines(source.text[offset - 1], lines, source.text[offset + old.length])));
    }
    offset += old.length;
    removed = [];
    added = [];
  };
  for (const part of parts) {
    if (part.added) {
      added = added.concat(part.value);
      continue;
    }
    const lines = stored.slice(line, line + part.value.length);
    line += lines.length;
    if (part.removed) {
      removed = removed.concat(lines);
    } else {
      flush();
      offset += lines.reduce((length, text) => length + text.length, 0);
    }
  }
  flush();
  return changes;
}

/** In a mixed file an edit can bring a CR and an LF together, which would then read as one line end. */
function joinLines(unitBefore: string | undefined, lines: readonly string[], unitAfter: string | undefined): string {
  let joined = '';
  let last = unitBefore;
  for (const line of lines) {
    joined += last === '\r' && line === '\n' ? '\r\n' : line;
    last = line.at(-1);
  }
  return last === '\r' && unitAfter === '\n' ? `${joined}\n` : joined;
}

/** Leaves out what both texts start and end with, short of splitting a surrogate pair or a line end. */
function narrowed(offset: number, old: string, insert: string): TextChange {
  const isWhole = (unit: string): boolean => !/[\r\n\ud800-\udfff]/.test(unit);
  const shorter = Math.min(old.length, insert.length);
  let start = 0;
  while (start < shorter && old[start] === insert[start] && isWhole(old[start])) start++;
  const lineEnd = lineEndOf(old);
  let end = start > 0 && lineEnd !== undefined && lineEnd === lineEndOf(insert) ? lineEnd.length : 0;
  while (start + end < shorter && old.at(-1 - end) === insert.at(-1 - end) && isWhole(old[old.length - 1 - end])) end++;
  return { from: offset + start, to: offset + old.length - end, insert: insert.slice(start, insert.length - end) };
}

function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

function lineEndOf(line: string | undefined): string | undefined {
  return line?.slice(-2).match(/\r\n$|[\r\n]$/)?.[0];
}
