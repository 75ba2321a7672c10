import type { OpenRequest } from '../../shared/ipc/window';
import { failureOf, request } from '../bridge';
import { afterRender } from '../controls/after-render';
import { chooseEncoding } from '../dialogs/encoding';
import { showFailure } from '../dialogs/message';
import { changeSettings, settings } from '../shell/settings';
import type { OpenDocument, Place } from './document';
import { activate, addDocument, documentAt, pathOf } from './documents';
import { turns } from './in-turn';
import { readDocument } from './kinds';
import { baseName } from './paths';
import { project, setProject } from './project';
import { rememberFile } from './recent';
import { closeProject, settleChanges } from './saving';
import { askForTrust } from './trust';

/** Two requests for one file must not both find it unopened. */
const inTurn = turns();

export async function openFiles(files: readonly OpenRequest[]): Promise<void> {
  for (const file of files) await openFile(file);
}

/** Shows a document or a project, opening it if need be. A failure is told to the user, with the ways out. */
export async function openFile(file: OpenRequest, place?: Place): Promise<OpenDocument | undefined> {
  if (!file.kind && /\.twproj$/i.test(file.path)) {
    await openProject(file.path);
    return undefined;
  }
  const open = documentAt(file.path);
  const isOtherSchema = file.schema && (file.schema !== open?.request.schema || file.root !== open.request.root);
  if (open && isOtherSchema) return (await settleChanges([open])) ? reopenFile(file) : undefined;
  return show(file, place, async () => documentAt(file.path) ?? loadDocument(file));
}

/** Reads an open file again, perhaps in another way. The caller has settled its changes. */
export function reopenFile(file: OpenRequest): Promise<OpenDocument | undefined> {
  return show(file, undefined, () => loadDocument(file));
}

/** Adds a tab for a file without bringing it forward, or rejects. */
export async function loadDocument(file: OpenRequest): Promise<OpenDocument> {
  const document = await readDocument(file);
  addDocument(document);
  return document;
}

export async function openProject(path: string): Promise<void> {
  if (path === project.value?.path) return;
  try {
    const opened = await request('project.open', path);
    if (!(await closeProject())) return;
    setProject(opened);
    rememberFile(path);
    await askForTrust();
    const first = opened.documents[0] ?? opened.schemas[0];
    if (first) await openFile({ path: first });
  } catch (error) {
    await showFailure(`Cannot open ${baseName(path)}`, error);
  }
}

async function show(
  file: OpenRequest,
  place: Place | undefined,
  load: () => Promise<OpenDocument>,
): Promise<OpenDocument | undefined> {
  try {
    const document = await inTurn(load);
    activate(document);
    rememberFile(file.path);
    rememberSchemaOf(document);
    if (place) afterRender(() => document.reveal(place));
    return document;
  } catch (error) {
    return recover(file, error);
  }
}

/** Recent Files opens a file with the schema that it last had. Plug-ins are not run again unasked. */
function rememberSchemaOf(document: OpenDocument): void {
  const { recent, recentData = [] } = settings.peek();
  const [path, { kind, schema, root, searchPath }] = [pathOf(document), document.request];
  const others = recentData.filter((other) => other.path !== path && recent.includes(other.path));
  if (schema) changeSettings({ recentData: [{ path, kind, schema, root, searchPath }, ...others] });
  else if (others.length < recentData.length) changeSettings({ recentData: others });
}

async function recover(file: OpenRequest, error: unknown): Promise<OpenDocument | undefined> {
  // Only the disk can tell a folder from a file, and asking first would slow the opening of every file.
  const fileKind = await request('file.kind', file.path).catch(() => undefined);
  if (fileKind === 'project' && !file.kind) return void (await openProject(file.path));
  const { fault } = failureOf(error);
  const title = `Cannot open ${baseName(file.path)}`;
  if (fault?.id === 'wrong-encoding') {
    const encoding = (await showFailure(title, error, 'Choose Encoding')) && (await chooseEncoding());
    return encoding ? reopenFile({ ...file, encoding }) : undefined;
  }
  const isText = fault?.id === 'malformed-file' || fault?.id === 'not-a-string-file';
  const wayOut = isText && file.kind !== 'text' && fault.file === file.path ? 'Open as Text' : undefined;
  return (await showFailure(title, error, wayOut)) ? openFile({ ...file, kind: 'text' }, fault) : undefined;
}
