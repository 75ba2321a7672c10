import type { SaveOptions } from '../../shared/documents/files';
import { failureOf } from '../bridge';
import { showFailure, showMessage } from '../dialogs/message';
import { announce } from '../shell/activity';
import type { OpenDocument } from './document';
import { documentAt, documents, focusActiveDocument, pathOf, removeDocument } from './documents';
import { turns } from './in-turn';
import { noteFileWritten } from './language';
import { baseName } from './paths';
import { forgetFindings } from './problems';
import { isProjectDirty, project, setProject, writeProject } from './project';
import { rememberFile } from './recent';

/** A save starts from the snapshot that the save before it left. */
const inTurn = turns();

/** Saves, or with a path saves as. Like the other functions here, it tells the user of a failure and gives false. */
export async function saveDocument(document: OpenDocument, path?: string): Promise<boolean> {
  const target = path ?? pathOf(document);
  const occupant = documentAt(target);
  if (occupant && occupant !== document) {
    const text = `${target} is open in another tab. Close it first, or choose another name.`;
    await showMessage({ title: `Cannot save ${baseName(target)}`, severity: 'error', text });
    return false;
  }
  if (!(await write(target, (options) => document.save({ ...options, path })))) return false;
  forgetFindings(target);
  noteFileWritten(target);
  return true;
}

export async function saveProject(path?: string): Promise<boolean> {
  const target = path ?? project.value?.path;
  return target === undefined || write(target, (options) => writeProject({ ...options, path }));
}

export async function saveAll(among: readonly OpenDocument[], { withProject = false } = {}): Promise<boolean> {
  for (const document of among) {
    if (document.dirty.value && !(await saveDocument(document))) return false;
  }
  return !(withProject && isProjectDirty.value) || saveProject();
}

/** Asks about unsaved changes. True means that they are saved or may be lost. */
export async function settleChanges(among: readonly OpenDocument[], { withProject = false } = {}): Promise<boolean> {
  const paths = among.filter(({ dirty }) => dirty.value).map(pathOf);
  if (withProject && isProjectDirty.value && project.value) paths.push(project.value.path);
  if (paths.length === 0) return true;
  const answer = await showMessage({
    title: 'Unsaved changes',
    severity: 'warning',
    text: paths.length === 1 ? `Save the changes to ${baseName(paths[0])}?` : 'Save the changes to these files?',
    details: paths,
    buttons: ['Save', "Don't Save", 'Cancel'],
  });
  return answer === 'Save' ? saveAll(among, { withProject }) : answer === "Don't Save";
}

export async function closeDocuments(
  closing: readonly OpenDocument[],
  options?: { withProject: boolean },
): Promise<boolean> {
  if (!(await settleChanges(closing, options))) return false;
  closing.forEach(removeDocument);
  focusActiveDocument();
  return true;
}

/** Closes the project and the files that it lists. Other files stay open. */
export async function closeProject(): Promise<boolean> {
  if (!project.value) return true;
  const { documents: listed, schemas, vocabularies } = project.value;
  const members = new Set([...listed, ...schemas, ...vocabularies]);
  const closing = documents.value.filter((document) => members.has(pathOf(document)));
  if (!(await closeDocuments(closing, { withProject: true }))) return false;
  setProject(undefined);
  forgetFindings();
  return true;
}

/** Runs a save, and runs it again over a change on disk if the user says so. */
export async function write(path: string, save: (options: SaveOptions) => Promise<unknown>): Promise<boolean> {
  for (let overwrite = false; ; overwrite = true) {
    try {
      await inTurn(() => save({ overwrite }));
      rememberFile(path);
      announce(`Saved ${baseName(path)}`);
      return true;
    } catch (error) {
      const wayOut = failureOf(error).fault?.id === 'changed-on-disk' ? 'Overwrite' : undefined;
      if (!(await showFailure(`Cannot save ${baseName(path)}`, error, wayOut))) return false;
    }
  }
}
