import { extname } from 'node:path';
import type { FileSnapshot, OpenOptions, SaveOptions } from '../../shared/documents/files';
import { LineIndex } from '../../shared/documents/line-index';
import type { Project } from '../../shared/documents/project';
import type { StringEdit, StringEntry, StringFile } from '../../shared/documents/strings';
import { bindingFor } from './bindings';
import { replaceSnapshot } from './disk';
import { FileError, fileError } from './file-error';
import { stringFormatOf } from './file-kind';
import { splitKey } from './formats/format';
import { findSourceSibling } from './source-sibling';
import { SourceText } from './source-text';
import { applyEdits } from './string-edits';
import { readStringTable, type StringTable } from './string-table';

interface InProject {
  readonly project?: Project;
}

const ZIP_SIGNATURE = Buffer.from('PK\x03\x04');

export function openStringFile(path: string, options: OpenOptions & InProject = {}): StringFile {
  const source = SourceText.read(path, options);
  if (options.encoding === undefined) refuseBinary(source);
  return describeTable(readStringTable(source), options.project);
}

/** Any bytes would pass for a table or for properties. A zero in text that is otherwise sound may be part of a value. */
function refuseBinary(source: SourceText): void {
  const { path, text, snapshot } = source;
  if (ZIP_SIGNATURE.equals(snapshot.bytes.subarray(0, ZIP_SIGNATURE.length))) {
    const reason = 'This is a zip archive, such as an Excel workbook, and not text. Export a sheet as CSV to edit it.';
    throw fileError('wrong-encoding', path, reason);
  }
  if (text.includes('\0') && (text[0] === '\0' || source.describe().encodingDoubt)) {
    throw fileError('wrong-encoding', path, 'This is binary data, not text.');
  }
}

export function saveStringFile(
  snapshot: FileSnapshot,
  edits: readonly StringEdit[],
  options: SaveOptions & InProject = {},
): StringFile {
  const edited = applyEdits(readStringTable(new SourceText(snapshot)), edits);
  if (options.path && stringFormatOf(options.path, () => edited.source.text) !== edited.format) {
    throw fileError(
      'invalid-edit',
      options.path,
      `Save As does not convert: keep the extension ${extname(snapshot.path)}.`,
    );
  }
  const saved = replaceSnapshot(snapshot, edited.source.snapshot.bytes, options);
  return describeTable({ ...edited, source: new SourceText(saved) }, options.project);
}

function describeTable({ source, format, entries, keys }: StringTable, project: Project | undefined): StringFile {
  const named = project && bindingFor(project, source.path).source;
  const sourcePath = named ?? findSourceSibling(source.path, format);
  const originals = sourcePath && sourcePath !== source.path ? readOriginals(sourcePath, !!named) : undefined;
  const lines = new LineIndex(source.text);
  const described = entries.map((entry, index): StringEntry => {
    const { value, comment, plural, offset } = entry;
    const original = entry.source ?? (originals && originalOf(entry.key, originals));
    return {
      key: keys[index],
      value,
      ...(comment !== undefined && { comment }),
      ...(original !== undefined && { source: original }),
      ...(plural && { plural }),
      ...(keys[index] !== entry.key && { duplicateOf: entry.key }),
      ...lines.placeOf(offset),
    };
  });
  return { ...source.describe(), format, entries: described, ...(originals && { sourcePath }) };
}

/** A sibling that was only guessed at must not keep the file itself from opening. */
function readOriginals(path: string, required: boolean): Map<string, string> | undefined {
  try {
    const { keys, entries } = readStringTable(SourceText.read(path));
    return new Map(keys.map((key, index) => [key, entries[index].value]));
  } catch (error) {
    if (required || !(error instanceof FileError)) throw error;
    return undefined;
  }
}

/** A language may have plural forms that the source language lacks. */
function originalOf(key: string, originals: ReadonlyMap<string, string>): string | undefined {
  return (
    originals.get(key) ??
    originals.get(`${splitKey(key).name}[other]`) ??
    originals.get(key.replace(/(?<=[._])(zero|one|two|few|many)$/, 'other'))
  );
}
