import type { StringFile } from '../../../shared/documents/strings';
import type { fileRequests } from '../../../shared/ipc/files';
import { type PackedStringFile, packStringFile } from '../../../shared/ipc/packed-strings';
import {
  emptySnapshot,
  fileKindOf,
  openProject,
  openStringFile,
  openTextDocument,
  rulesFor,
  saveProject,
  saveStringFile,
  saveTextDocument,
} from '../../documents';
import { digestsOf, sha256 } from '../../documents/digests';
import { haveChanged } from '../../documents/rule-inputs';
import { createSchemaFolder, rememberSchema } from '../../documents/schema-folder';
import { SourceText } from '../../documents/source-text';
import { applyEdits } from '../../documents/string-edits';
import { readStringTable } from '../../documents/string-table';
import type { Handlers } from '../handler';
import { addCheckpointText, dropRecord, keepRecord, readRecords } from '../recovery-store';

export const fileJobs: Handlers<typeof fileRequests> = {
  'file.kind': (path) => fileKindOf(path),
  'file.digests': (paths) => digestsOf(paths),
  'file.rules': ({ path, ...options }) => rulesFor(path, options),
  'rules.outdated': (stamps) => haveChanged(stamps),
  'schemas.folder': () => createSchemaFolder(),
  'schemas.remember': ({ subject, schema }) => rememberSchema(subject, schema),
  'text.open': ({ path, ...options }) => openTextDocument(path, options),
  'text.create': ({ path, text }) => saveTextDocument(emptySnapshot(path), text, { overwrite: true }),
  'text.save': ({ snapshot, text, ...options }) => saveTextDocument(snapshot, text, options),
  'strings.open': ({ path, ...options }) => packed(openStringFile(path, options)),
  'strings.save': ({ snapshot, edits, ...options }) => packed(saveStringFile(snapshot, edits, options)),
  'strings.try': ({ snapshot, edits }) => void applyEdits(readStringTable(new SourceText(snapshot)), edits),
  'project.open': (path) => openProject(path),
  'project.save': ({ project, ...options }) => saveProject(project, options),
  'recovery.read': (folder) => readRecords(folder),
  'recovery.addText': ({ folder, text, ...name }) => addCheckpointText(folder, name, text),
  'recovery.keep': ({ folder, record }) => keepRecord(folder, record),
  'recovery.drop': ({ folder, id }) => dropRecord(folder, id),
};

function packed(file: StringFile): PackedStringFile {
  return packStringFile(file, sha256(file.snapshot.bytes));
}
