import { computed, effect, signal } from '@preact/signals';
import type { OpenRequest, Settings } from '../../shared/ipc/window';
import { request } from '../bridge';
import { showFailure } from '../dialogs/message';
import { announce } from '../shell/activity';
import { changeSettings, settings } from '../shell/settings';
import { followDisk } from './disk-changes';
import { activate, activeDocument, documents, pathOf } from './documents';
import { keepJournal } from './journal';
import { loadDocument, openFiles, openProject } from './opening';
import { baseName } from './paths';
import { project, reopeningPath, setProject } from './project';
import { recoverEdits } from './recovery';

type Session = NonNullable<Settings['session']>;

export const isStarting = signal(true);

/** Opens the files asked for, or else what was open last time, or on the first start the example. Then recovers. */
export async function startSession(files: readonly OpenRequest[]): Promise<void> {
  const { session } = settings.peek();
  const recovery = request('app.recovery', undefined);
  try {
    if (files.length > 0) await openFiles(files);
    else if (session) await restore(session);
    else await openExample('strings');
  } catch (error) {
    await showFailure('Cannot open the example', error);
  }
  const { folder, restores } = await recovery;
  const report = restores ? await recoverEdits(folder).catch(reportOfFailure) : undefined;
  keepJournal(folder);
  isStarting.value = false;
  followDisk();
  const described = computed(() => JSON.stringify(currentSession()));
  effect(() => changeSettings({ session: JSON.parse(described.value) }));
  await report?.();
}

function reportOfFailure(error: unknown): () => Promise<unknown> {
  return () => showFailure('Cannot look for unsaved edits', error);
}

export async function openExample(name: string): Promise<void> {
  await openProject(await request('app.example', name));
}

function currentSession(): Session {
  return {
    project: project.value && reopeningPath(project.value),
    documents: documents.value.map((document) => ({ ...document.request, path: pathOf(document) })),
    active: activeDocument.value && pathOf(activeDocument.value),
  };
}

/** Files that have gone since the last run are not worth a dialog each. */
async function restore(session: Session): Promise<void> {
  const missing: string[] = [];
  const attempt = (path: string, open: Promise<unknown>): Promise<unknown> =>
    open.catch(() => missing.push(baseName(path)));
  if (session.project) await attempt(session.project, request('project.open', session.project).then(setProject));
  for (const file of session.documents) {
    const loaded = loadDocument(file).then((document) => file.path === session.active && activate(document));
    await attempt(file.path, loaded);
  }
  if (missing.length > 0) announce(`Could not reopen ${missing.join(', ')}`);
}
