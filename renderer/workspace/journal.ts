import type { Text } from '@codemirror/state';
import { computed, effect, signal, untracked } from '@preact/signals';
import type { RecoveryRecord } from '../../shared/documents/recovery';
import { failureOf, request } from '../bridge';
import { changesSince, checkpoint, piecesOf } from '../editors/text/checkpoint';
import { announce } from '../shell/activity';
import type { OpenDocument } from './document';
import { documents } from './documents';
import { turns } from './in-turn';
import { sameWayAs } from './kinds';
import { isProjectDirty, project, reopeningPath } from './project';
import { versionOf } from './versions';

/** How much typing a crash can cost. */
const DELAY_MS = 500;
const RETRY_MS = 10_000;

/** Sending this much of a text does not hold up a keystroke. */
const PIECE_LENGTH = 2 ** 17;

export type Subject = OpenDocument | 'project';

interface Entry {
  /** What the next write keeps of the last. */
  readonly record: Pick<RecoveryRecord, 'id'>;
  /** The subject's state when it was written. */
  readonly state?: readonly unknown[];
  readonly checkpoint?: { readonly text: Text; readonly name: string };
}

const entries = signal<ReadonlyMap<Subject, Entry>>(new Map());
const inTurn = turns();
let folder = '';
let isClosed = false;

/** The window must not close on a record that is no longer true, or its edits would come back. */
export const hasRecords = computed(() => entries.value.size > 0);

/** From now on each unsaved document, and the project, has a record of its edits in the folder. */
export function keepJournal(recoveryFolder: string): void {
  folder = recoveryFolder;
  let timer: number | undefined;
  const writeNow = (): void => {
    clearTimeout(timer);
    timer = undefined;
    void inTurn(bringUpToDate).catch((error) => {
      announce(`Unsaved edits would not survive a crash. ${failureOf(error).message}`);
      timer ??= window.setTimeout(writeNow, RETRY_MS);
    });
  };
  effect(() => {
    const unsaved = unsavedSubjects();
    for (const subject of unsaved) stateOf(subject);
    if ([...entries.value.keys()].some((subject) => !unsaved.includes(subject))) untracked(writeNow);
    else if (unsaved.length > 0) timer ??= window.setTimeout(writeNow, DELAY_MS);
  });
}

/** Goes on with the record from which a subject's edits came, so that they are on disk once at every moment. */
export function continueRecord(subject: Subject, record: RecoveryRecord): void {
  setEntry(subject, { record });
}

/** For when the user has chosen to lose what is unsaved. */
export function closeJournal(): Promise<void> {
  isClosed = true;
  return inTurn(bringUpToDate);
}

function unsavedSubjects(): Subject[] {
  const unsaved = documents.value.filter(({ dirty }) => dirty.value);
  return isProjectDirty.value ? ['project', ...unsaved] : unsaved;
}

function stateOf(subject: Subject): unknown[] {
  if (subject === 'project') return [project.value];
  return [subject.file.value, subject.strings ? subject.strings.revision.value : subject.surface.value?.text.value];
}

/** Writes before it drops, because edits may have moved to another document, as in a merge. */
async function bringUpToDate(): Promise<void> {
  const unsaved = isClosed ? [] : unsavedSubjects();
  const failures: unknown[] = [];
  for (const subject of unsaved) await keep(subject).catch((error) => failures.push(error));
  for (const [subject, { record }] of entries.peek()) {
    if (unsaved.includes(subject)) continue;
    await request('recovery.drop', { folder, id: record.id });
    setEntry(subject, undefined);
  }
  if (failures.length > 0) throw failures[0];
}

async function keep(subject: Subject): Promise<void> {
  if (!entries.peek().has(subject)) setEntry(subject, { record: { id: crypto.randomUUID() } });
  const [state, last] = [stateOf(subject), entries.peek().get(subject)];
  if (!last || state.every((part, index) => part === last.state?.[index])) return;
  const { checkpoint, ...now } = await describe(subject, last);
  if (checkpoint && checkpoint !== last.checkpoint) {
    for (const text of piecesOf(checkpoint.text, PIECE_LENGTH)) {
      await request('recovery.addText', { folder, id: last.record.id, checkpoint: checkpoint.name, text });
    }
  }
  const inProject = project.value && reopeningPath(project.value);
  await request('recovery.keep', { folder, record: { ...last.record, ...now, inProject } });
  setEntry(subject, { record: last.record, state, checkpoint });
}

type Description = Pick<RecoveryRecord, 'file' | 'version' | 'content'> & Pick<Entry, 'checkpoint'>;

async function describe(subject: Subject, last: Entry): Promise<Description> {
  if (subject === 'project') {
    const edited = project.peek();
    if (!edited) throw new Error('The project has been closed.');
    return { file: { path: edited.path }, content: { kind: 'project', project: edited } };
  }
  const file = sameWayAs(subject);
  if (subject.strings) {
    return { file, content: { kind: 'strings', edits: subject.strings.edits() }, version: await versionOf(subject) };
  }
  const edited = subject.surface.peek()?.view.state.field(checkpoint);
  if (!edited) throw new Error(`${file.path} has no text.`);
  const named =
    last.checkpoint?.text === edited.text ? last.checkpoint : { text: edited.text, name: crypto.randomUUID() };
  const content = { kind: 'text', checkpoint: named.name, changes: changesSince(edited) } as const;
  return { file, content, checkpoint: named, version: await versionOf(subject) };
}

function setEntry(subject: Subject, entry: Entry | undefined): void {
  const next = new Map(entries.peek());
  if (entry) next.set(subject, entry);
  else next.delete(subject);
  entries.value = next;
}
