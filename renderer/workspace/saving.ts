import type { SaveOptions } from '../../shared/documents/files';
import { failureOf } from '../bridge';
import { showFailure, showMessage } from '../dialogs/message';
import { announce } from '../shell/activity';
import { compareProjectWithDisk, compareWithDisk } from './conflicts';
import { checkDisk, inTurnWithDisk } from './disk-changes';
import type { OpenDocument } from './document';
import { documentAt, documents, focusActiveDocument, pathOf, removeDocument } from './documents';
import { noteFileWritten } from './language';
import { baseName } from './paths';
import { forgetFindings } from './problems';
import { isProjectDirty, project, setProject, writeProject } from './project';
import { rememberFile } from './recent';
import { hasEarlierVersion } from './versions';

/** Saves, or with a path saves as. Like the other functions here, it tells the user of a failure and gives false. */
export async function saveDocument(
  document: OpenDocument,
  path?: string,
  { overwrite = false } = {},
): Promise<boolean> {
  const target = path ?? pathOf(document);
  const occupant = documentAt(target);
  if (occupant && occupant !== document) {
    const text = `${target} is open in another tab. Close it first, or choose another name.`;
    await showMessage({ title: `Cannot save ${baseName(target)}`, severity: 'error', text });
    return false;
  }
  const isStale = target === pathOf(document) && hasEarlierVersion(document);
  const how = { overwrite, isStale, compare: () => compareWithDisk(document) };
  if (!(await write(target, (options) => document.save({ ...options, path }), how))) return false;
  forgetFindings(target);
  noteFileWritten(target);
  return true;
}

export async function saveProject(path?: string): Promise<boolean> {
  const target = path ?? project.value?.path;
  return (
    target === undefined ||
    write(target, (options) => writeProject({ ...options, path }), { compare: compareProjectWithDisk })
  );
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

interface WriteOptions {
  readonly overwrite?: boolean;
  /** The file is known to have a change that the user has not seen. */
  readonly isStale?: boolean;
  /** Shows that change, and gives true if it is to be overwritten. */
  readonly compare?: () => Promise<boolean>;
}

/** Runs a save, and runs it again over a change on disk if the user says so. */
export async function write(
  path: string,
  save: (options: SaveOptions) => Promise<unknown>,
  { overwrite = false, isStale = false, compare }: WriteOptions = {},
): Promise<boolean> {
  if (isStale && !overwrite && !(await mayOverwrite(path, compare))) return false;
  try {
    await inTurnWithDisk(() => save({ overwrite: overwrite || isStale }));
  } catch (error) {
    const hasChanged = !overwrite && !isStale && failureOf(error).fault?.id === 'changed-on-disk';
    return hasChanged
      ? write(path, save, { isStale: true, compare })
      : showFailure(`Cannot save ${baseName(path)}`, error);
  }
  rememberFile(path);
  announce(`Saved ${baseName(path)}`);
  void checkDisk();
  return true;
}

async function mayOverwrite(path: string, compare: WriteOptions['compare']): Promise<boolean> {
  const answer = await showMessage({
    title: `Overwrite ${baseName(path)}?`,
    severity: 'warning',
    text: 'The file has changed on disk since you opened it. Overwriting drops that change.',
    details: [path],
    buttons: compare ? ['Compare…', 'Overwrite', 'Cancel'] : ['Cancel', 'Overwrite'],
  });
  return answer === 'Compare…' && compare ? compare() : answer === 'Overwrite';
}
