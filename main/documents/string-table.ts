import type { StringFormatId } from '../../shared/documents/strings';
import { fileError } from './file-error';
import { stringFormatOf } from './file-kind';
import { readAndroid } from './formats/android';
import { readCsv } from './formats/csv';
import type { FormatReader, StoredStrings } from './formats/format';
import { readJson } from './formats/json';
import { readPo } from './formats/po';
import { readProperties } from './formats/properties';
import { readResx } from './formats/resx';
import { readXliff } from './formats/xliff';
import type { SourceText } from './source-text';

const READERS: Readonly<Record<StringFormatId, FormatReader>> = {
  android: readAndroid,
  csv: readCsv,
  json: readJson,
  po: readPo,
  properties: readProperties,
  resx: readResx,
  xliff: readXliff,
};

const MAY_BE_EMPTY: readonly StringFormatId[] = ['csv', 'po', 'properties'];

/** One version of a string file, read by its format's adapter. */
export interface StringTable extends StoredStrings {
  readonly source: SourceText;
  readonly format: StringFormatId;
  /** A unique key for each entry. */
  readonly keys: readonly string[];
}

export function readStringTable(
  source: SourceText,
  format = stringFormatOf(source.path, () => source.text),
): StringTable {
  if (source.text.trim() === '' && (!format || !MAY_BE_EMPTY.includes(format))) {
    throw fileError('malformed-file', source.path, 'The file is empty.');
  }
  if (!format) {
    const formats = '.resx, Android strings.xml, JSON, .properties, PO, XLIFF, CSV or TSV';
    throw fileError('not-a-string-file', source.path, `This is not a string file (${formats}).`);
  }
  const stored = source.blamingEncoding(() => READERS[format](source));
  return { ...stored, source, format, keys: uniqueKeys(stored) };
}

/** Of entries that share a key, the one that programs use keeps it, and the others get `#2`, `#3` and so on. */
function uniqueKeys({ entries, lastDuplicateWins }: StoredStrings): string[] {
  const keys = entries.map(({ key }) => key);
  const taken = new Set(keys);
  if (taken.size === keys.length) return keys;
  if (lastDuplicateWins) keys.reverse();
  const counts = new Map<string, number>();
  const unique = keys.map((key) => {
    let count = (counts.get(key) ?? 0) + 1;
    while (count > 1 && taken.has(`${key}#${count}`)) count++;
    counts.set(key, count);
    return count === 1 ? key : `${key}#${count}`;
  });
  return lastDuplicateWins ? unique.reverse() : unique;
}
