import type { TextChange } from '../../../shared/markup/text';
import { type FileError, fileError } from '../file-error';
import type { SourceText } from '../source-text';

/** A string as a format's adapter finds it. Its methods change nothing: they say what to splice into the text. */
export interface StoredEntry {
  readonly key: string;
  readonly value: string;
  /** Where the value starts in the file's text. */
  readonly offset: number;
  readonly comment?: string;
  readonly source?: string;
  readonly plural?: boolean;
  set(value: string): TextChange[];
  rename(key: string): TextChange[];
  remove(): TextChange[];
}

export interface StoredStrings {
  readonly entries: readonly StoredEntry[];
  /** Of two entries with one key, programs that read this format use the later. */
  readonly lastDuplicateWins?: boolean;
  add(key: string, value: string): TextChange[];
}

export type FormatReader = (source: SourceText) => StoredStrings;

export function insertion(at: number, insert: string): TextChange {
  return { from: at, to: at, insert };
}

export function invalidEdit(source: SourceText, reason: string): FileError {
  return fileError('invalid-edit', source.path, reason);
}

/** Splits `name[part]`, the key of a plural's form or an array's item. */
export function splitKey(key: string): { readonly name: string; readonly part?: string } {
  const open = key.lastIndexOf('[');
  return open > 0 && key.endsWith(']') ? { name: key.slice(0, open), part: key.slice(open + 1, -1) } : { name: key };
}

/** `\uXXXX` for each UTF-16 unit, as Java, JSON and Android spell it. */
export function unicodeEscape(character: string): string {
  return character.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
