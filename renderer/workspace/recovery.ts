import type { FoundRecord, RecoveryRecord } from '../../shared/documents/recovery';
import { failureOf, request } from '../bridge';
import { chooseSavePath, FILTERS } from '../dialogs/files';
import { showFailure, showMessage } from '../dialogs/message';
import type { OpenDocument } from './document';
import { activate, activeDocument, addDocument, documentAt } from './documents';
import { continueRecord } from './journal';
import { readDocument, sameWayAs } from './kinds';
import { openFile } from './opening';
import { baseName } from './paths';
import { changeProject, isProjectDirty, project, reopeningPath, setProject } from './project';
import { noteEarlierVersion, versionOf } from './versions';

/** Puts back the edits that the last run left unsaved. It gives a function that tells the user what came of that. */
export async function recoverEdits(folder: string): Promise<() => Promise<void>> {
  const { found, notices } = await request('recovery.read', folder);
  const restored: string[] = [];
  const failures: [FoundRecord, unknown][] = [];
  const drop = ({ id }: RecoveryRecord): Promise<void> => request('recovery.drop', { folder, id });
  // The project comes first, as it decides how its documents are read.
  const isProject = ({ record }: FoundRecord): number => Number(record.content.kind === 'project');
  for (const each of [...found].sort((a, b) => isProject(b) - isProject(a))) {
    try {
      if (await restore(each)) restored.push(each.record.file.path);
      else await drop(each.record);
    } catch (error) {
      failures.push([each, error]);
    }
  }
  return async () => {
    if (restored.length > 0) {
      const text = 'Tagwright was stopped with unsaved edits. They are back in the editor, and are not yet saved.';
      await showMessage({ title: 'Edits recovered', severity: 'info', text, details: restored });
    }
    for (const [each, error] of failures) if (await rescue(each, error)) await drop(each.record);
    for (const text of notices) await showMessage({ title: 'Edits not recovered', severity: 'warning', text });
  };
}

/** False if the file has the edits already. */
async function restore({ record, text = '' }: FoundRecord): Promise<boolean> {
  const { content } = record;
  if (content.kind === 'project') {
    if (isProjectDirty.peek()) throw new Error('Another project has unsaved changes.');
    setProject(await request('project.open', reopeningPath(content.project)));
    // With its `savedText`, by which a save notices a change on disk.
    changeProject(content.project);
    if (isProjectDirty.peek()) continueRecord('project', record);
    return isProjectDirty.peek();
  }
  const document = await documentFor(record);
  const isOtherVersion = record.version !== (await versionOf(document));
  const surface = document.surface.peek();
  if (content.kind === 'strings') document.strings?.apply(content.edits);
  else await surface?.replaceText((await document.renewRecovered?.(text)) ?? text);
  if (!document.dirty.peek()) {
    if (content.kind === 'text' && !surface) throw new Error('It cannot be edited.');
    return false;
  }
  if (isOtherVersion) noteEarlierVersion(document, record.version ?? '');
  continueRecord(document, record);
  if (!activeDocument.peek()?.dirty.peek()) activate(document);
  return true;
}

async function documentFor({ file, content, inProject }: RecoveryRecord): Promise<OpenDocument> {
  // Most files open well enough without their project.
  if (inProject && !project.peek()) await request('project.open', inProject).then(setProject, () => undefined);
  const open = documentAt(file.path);
  if (open?.dirty.peek()) throw new Error('The file has other unsaved edits.');
  const asOpen = open && sameWayAs(open);
  const isSame = (['kind', 'encoding', 'schema', 'root'] as const).every((field) => asOpen?.[field] === file[field]);
  const document = open && isSame ? open : await readDocument(file);
  if (document !== open) addDocument(document);
  await document.loaded;
  if ((content.kind === 'strings') !== (document.strings !== undefined)) throw new Error('It opens in another editor.');
  return document;
}

/** Offers the ways out for edits whose file does not open. True means that their record is no longer needed. */
async function rescue({ record, text }: FoundRecord, error: unknown): Promise<boolean> {
  const { file, content } = record;
  const { fault, message } = failureOf(error);
  const answer = await showMessage({
    title: `Cannot recover the edits to ${baseName(file.path)}`,
    severity: 'warning',
    text: `${fault?.reason ?? message}\nSave the edits to a file of their own, or keep them for the next start.`,
    details: [file.path],
    buttons: ['Save As…', 'Discard', 'Keep'],
  });
  if (answer !== 'Save As…') return answer === 'Discard';
  const name = file.path.replace(/(\.[^./\\]*)?$/, content.kind === 'text' ? '.recovered$1' : '.recovered.json');
  const path = await chooseSavePath('Save the Edits As', name, FILTERS.all);
  if (!path) return false;
  try {
    await request('text.create', { path, text: text ?? `${JSON.stringify(plainContent(record), null, 2)}\n` });
  } catch (failure) {
    return showFailure(`Cannot save ${baseName(path)}`, failure);
  }
  await openFile({ path, kind: 'text' });
  return true;
}

function plainContent({ content }: RecoveryRecord): unknown {
  if (content.kind !== 'strings') return content;
  return Object.fromEntries(content.edits.flatMap((edit) => ('value' in edit ? [[edit.key, edit.value]] : [])));
}
