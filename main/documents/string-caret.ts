import type { Project } from '../../shared/documents/project';
import { FileError } from './file-error';
import { SourceText } from './source-text';
import { openStringFile } from './string-file';
import { readStringTable } from './string-table';

/** A caret in one of a file's strings, as the editor shows that string. */
export interface StringCaret {
  readonly value: string;
  readonly offset: number;
  readonly source: string | undefined;
}

/** A private-use character, which every format stores as it is. */
const MARK = '\uf8f0';

/** A tag's `<` or `</`, as any of the formats may store it. */
const STORED_OPENER = /(?:<(?!!\[CDATA\[)|&lt;|&#0*60;|&#x0*3c;|\\u003c)(?:\\?\/)?/gi;

/**
 * The string that an offset of the file is in. There is none between the strings, or in a file that is half typed.
 * The file is read with a mark at the offset, so that the format's own reader takes the escapes away around it.
 */
export function stringCaretAt(file: SourceText, offset: number, project: Project | undefined): StringCaret | undefined {
  const { path, text } = file;
  if (offset > text.length || text.includes(MARK)) return undefined;
  const bytes = Buffer.from(text.slice(0, offset) + MARK + text.slice(offset));
  try {
    const { entries, keys } = readStringTable(new SourceText({ path, bytes, encoding: 'utf-8' }));
    const index = entries.findIndex(({ value }) => value.includes(MARK));
    if (index < 0) return undefined;
    const { value } = entries[index];
    const source = openStringFile(path, { project }).entries.find(({ key }) => key === keys[index])?.source;
    return { value: value.replace(MARK, ''), offset: value.indexOf(MARK), source };
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

/** Where a tag's name starts in the file, given the file before the caret and the string from the name to the caret. */
export function storedTagStart(storedBefore: string, tagSoFar: string): number {
  const openers = [...storedBefore.matchAll(STORED_OPENER)];
  const opener = openers.at(-tagSoFar.split('<').length);
  return opener ? opener.index + opener[0].length : storedBefore.length - tagSoFar.length;
}
