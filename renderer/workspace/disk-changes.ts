import { signal } from '@preact/signals';
import type { FileSnapshot } from '../../shared/documents/files';
import { failureOf, request } from '../bridge';
import { afterRender } from '../controls/after-render';
import { isDialogOpen } from '../dialogs/dialog';
import { announce } from '../shell/activity';
import type { OpenDocument } from './document';
import { activeDocument, addDocument, documentAt, documents, pathOf } from './documents';
import { turns } from './in-turn';
import { readDocument, sameWayAs } from './kinds';
import { baseName } from './paths';
import { isProjectDirty, project, setProject } from './project';
import { versionOf, versionsOnDisk } from './versions';

/** How often the disk is asked. Unlike watching, this follows links and replaced folders, and works on any drive. */
const POLL_MS = 1000;

/** Why a document is not what its file is now. */
export type DiskChange =
  { readonly kind: 'conflict' | 'gone' } | { readonly kind: 'unreadable'; readonly reason: string };

export const diskChanges = signal<ReadonlyMap<OpenDocument, DiskChange>>(new Map());

/** A save starts from the snapshot that the last save left, and is never taken for another program's. */
export const inTurnWithDisk = turns();

/** Each version is tried once, or a file that fails would be read again every second. */
interface Reload {
  readonly version: string;
  readonly from: WeakRef<FileSnapshot>;
  failure?: DiskChange;
}

const reloads = new WeakMap<OpenDocument, Reload>();
let projectVersion: string | undefined;

/** From now on a file that changes on disk is reloaded, or else has its entry in `diskChanges`. */
export function followDisk(): void {
  const poll = (): void => void checkDisk().then(() => setTimeout(poll, POLL_MS));
  setTimeout(poll, POLL_MS);
  // The timers of a window in the background may be a minute late.
  window.addEventListener('focus', checkDisk);
}

/** It never rejects: what fails is tried again within a second. */
export function checkDisk(): Promise<void> {
  return inTurnWithDisk(async () => {
    // A dialog may be about one of the documents as it is.
    if (isDialogOpen()) return;
    const open = documents.peek();
    const onDisk = await versionsOnDisk();
    const found = new Map<OpenDocument, DiskChange>();
    for (const document of open) {
      const change = await catchUp(document, onDisk[pathOf(document)]);
      if (change) found.set(document, change);
    }
    const before = diskChanges.peek();
    const isNews = ([document, change]: [OpenDocument, DiskChange]): boolean =>
      JSON.stringify(change) !== JSON.stringify(before.get(document));
    if (found.size !== before.size || [...found].some(isNews)) diskChanges.value = found;
    await catchUpProject(onDisk);
  }).catch(() => undefined);
}

/** Gives a document's tab to another reading of its file, with the caret on the same line. */
export function replaceDocument(old: OpenDocument, next: OpenDocument): void {
  const state = old.strings ? undefined : old.surface.peek()?.state.peek();
  const line = state?.doc.lineAt(state.selection.main.head).number;
  const hadFocus =
    old === activeDocument.peek() && document.activeElement?.closest('.document-view, body:not(:focus-within)');
  addDocument(next);
  afterRender(() => {
    if (line) next.reveal({ line });
    if (hadFocus) next.focus();
  });
}

async function catchUp(document: OpenDocument, version: string | undefined): Promise<DiskChange | undefined> {
  if (version === undefined) return { kind: 'gone' };
  if (version === (await versionOf(document))) return undefined;
  if (document.dirty.peek()) {
    // Should the edits be undone, the file is to be read after all.
    reloads.delete(document);
    return { kind: 'conflict' };
  }
  const last = reloads.get(document);
  if (last?.version === version && last.from.deref() === document.file.peek().snapshot) return last.failure;
  // Not awaited, or the saves of other files would wait for a long parse.
  void reload(document, version);
  return undefined;
}

async function reload(document: OpenDocument, version: string): Promise<void> {
  const { snapshot } = document.file.peek();
  const attempt: Reload = { version, from: new WeakRef(snapshot) };
  reloads.set(document, attempt);
  try {
    await (document.reload ? document.reload() : openAnew(document));
  } catch (error) {
    const { fault, message } = failureOf(error);
    attempt.failure = { kind: 'unreadable', reason: fault?.reason ?? message };
    return checkDisk();
  }
  const now = documentAt(snapshot.path)?.file.peek().snapshot;
  if (now && now !== snapshot) announce(`Reloaded ${baseName(snapshot.path)}, which changed on disk`);
  else attempt.failure = { kind: 'unreadable', reason: 'Reading it was interrupted.' };
}

async function openAnew(old: OpenDocument): Promise<void> {
  const next = await readDocument(sameWayAs(old));
  if (old.dirty.peek() || !documents.peek().includes(old)) next.dispose();
  else replaceDocument(old, next);
}

/** A project with unsaved changes is compared with the disk when it is saved. */
async function catchUpProject(onDisk: Readonly<Record<string, string | undefined>>): Promise<void> {
  const before = project.peek();
  const version = before && onDisk[before.path];
  if (!before || !version || version === projectVersion || isProjectDirty.peek()) return;
  projectVersion = version;
  const name = baseName(before.path);
  try {
    const opened = await request('project.open', before.path);
    if (project.peek() !== before || opened.savedText === before.savedText) return;
    setProject(opened);
    announce(`Reloaded ${name}, which changed on disk`);
  } catch (error) {
    announce(`${name} has changed on disk and cannot be read: ${failureOf(error).message}`);
  }
}
