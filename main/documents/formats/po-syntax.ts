import { type FileError, fileErrorAt } from '../file-error';
import type { SourceText } from '../source-text';
import { linesOf } from './lines';

/** A keyword and the run of quoted strings after it. */
export interface PoField {
  readonly keyword: string;
  readonly keywordStart: number;
  /** The first opening quote. */
  readonly from: number;
  to: number;
  text: string;
}

export interface PoMessage {
  /** Where its comments start. */
  readonly from: number;
  readonly comments: readonly string[];
  readonly context?: PoField;
  readonly id: PoField;
  readonly pluralId?: PoField;
  readonly translations: readonly PoField[];
}

const KEYWORD = /^\s*(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)?\s*/;
const CHARACTERS: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
};
const ESCAPES = new Map(Object.entries(CHARACTERS).map(([letter, character]) => [character, `\\${letter}`]));

/** gettext wraps at 79 columns, two of which are the quotes. */
const WRAP_WIDTH = 77;

export function readMessages(source: SourceText): PoMessage[] {
  const messages: PoMessage[] = [];
  let from: number | undefined;
  let comments: string[] = [];
  let fields: PoField[] = [];
  const isComplete = (): boolean => fields.at(-1)?.keyword.startsWith('msgstr') ?? false;
  const finish = (): void => {
    if (fields.length > 0) messages.push(assemble(source, from ?? 0, comments, fields));
    from = undefined;
    comments = [];
    fields = [];
  };

  for (const line of linesOf(source.text)) {
    const content = line.text.trim();
    if (content === '' || content.startsWith('#~')) {
      if (fields.length === 0) finish();
      continue;
    }
    const [lead, keyword] = KEYWORD.exec(line.text) as RegExpExecArray;
    if (isComplete() && (content[0] === '#' || keyword === 'msgctxt' || keyword === 'msgid')) finish();
    from ??= line.from;
    if (content[0] === '#') {
      if (/^#[. ]/.test(content)) comments.push(content.slice(2).trim());
      continue;
    }
    const start = line.from + lead.length;
    if (keyword) fields.push({ keyword, keywordStart: line.from, from: start, to: start, text: '' });
    const field = fields.at(-1);
    if (!field || source.text[start] !== '"') throw malformed(source, start, 'Expected a keyword or a quoted string.');
    readStrings(source, field, start, line.to);
  }
  finish();
  return messages;
}

function readStrings(source: SourceText, field: PoField, start: number, lineEnd: number): void {
  const { text } = source;
  let at = start;
  while (at < lineEnd && text[at] !== '#') {
    if (text[at] !== '"') throw malformed(source, at, 'There is text after the closing quote.');
    let end = at + 1;
    while (end < lineEnd && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    if (end >= lineEnd) throw malformed(source, at, 'The string has no closing quote.');
    field.text += unescapeString(source, text.slice(at + 1, end));
    field.to = end + 1;
    at = field.to;
    while (at < lineEnd && /\s/.test(text[at])) at++;
  }
}

function assemble(source: SourceText, from: number, comments: string[], fields: readonly PoField[]): PoMessage {
  const rest = [...fields];
  const take = (keyword: string): PoField | undefined => (rest[0]?.keyword === keyword ? rest.shift() : undefined);
  const [context, id, pluralId] = [take('msgctxt'), take('msgid'), take('msgid_plural')];
  const stray = rest.find(({ keyword }, index) =>
    pluralId ? !keyword.endsWith(']') : keyword !== 'msgstr' || index > 0,
  );
  if (!id) throw malformed(source, fields[0].keywordStart, 'The entry has no msgid.');
  if (stray) throw malformed(source, stray.keywordStart, `Expected ${pluralId ? 'msgstr[N]' : 'one msgstr'} here.`);
  if (rest.length === 0) throw malformed(source, id.keywordStart, 'The entry has no msgstr.');
  return { from, comments, context, id, pluralId, translations: rest };
}

function unescapeString(source: SourceText, raw: string): string {
  return raw.replace(/((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\([\s\S])/g, (whole, numeric?: string, letter = '') => {
    if (!numeric) return CHARACTERS[letter] ?? (/["'\\?]/.test(letter) ? letter : whole);
    // Numeric escapes are bytes, and several may make one character.
    const codes = numeric.split('\\').slice(1);
    const bytes = Buffer.from(codes.map((code) => Number.parseInt(code.replace('x', ''), code[0] === 'x' ? 16 : 8)));
    return source.snapshot.encoding.startsWith('utf') ? bytes.toString('utf8') : source.decode(bytes);
  });
}

/** The quoted form of a text. As gettext does, it breaks after each line feed, and with `wrap` at the margin too. */
export function quoteString(source: SourceText, text: string, wrap: boolean): string {
  const lines = text.split(/(?<=\n)/).flatMap((line) => (wrap ? wrapped(escapeString(line)) : [escapeString(line)]));
  return (lines.length > 1 ? ['', ...lines] : lines).map((line) => `"${line}"`).join(source.newline);
}

function escapeString(text: string): string {
  return text.replace(/["\\]|[^ -\uffff]/g, (character) => {
    if (character >= ' ') return `\\${character}`;
    return ESCAPES.get(character) ?? `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  });
}

function wrapped(text: string): string[] {
  const lines = [''];
  for (const word of text.split(/(?<= )/)) {
    const last = lines[lines.length - 1];
    if (last && last.length + word.length > WRAP_WIDTH) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines;
}

function malformed(source: SourceText, offset: number, reason: string): FileError {
  return fileErrorAt('malformed-file', source, offset, reason);
}
