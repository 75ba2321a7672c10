import { appendFileSync, closeSync, fsyncSync, mkdirSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { FoundRecord, FoundRecords, RecoveryRecord } from '../../shared/documents/recovery';
import { applyChanges } from '../../shared/documents/text-changes';
import { recoveryRecord } from '../../shared/ipc/files';
import { isFolder, writeAtomically } from '../documents/disk';

const VERSION = 1;

/** Users' text may be private. */
const FOLDER_OPTIONS = { recursive: true, mode: 0o700 };

interface CheckpointName {
  readonly id: string;
  readonly checkpoint: string;
}

/** A record is the file `ID.json`. That of a text document has the text itself beside it, as `ID.CHECKPOINT.txt`. */
export function keepRecord(folder: string, record: RecoveryRecord): void {
  mkdirSync(folder, FOLDER_OPTIONS);
  const { id, content } = record;
  const textName = content.kind === 'text' ? textNameOf({ id, ...content }) : undefined;
  // In this order the record on disk has its text at every moment, even if the power fails.
  if (textName) flush(join(folder, textName));
  writeAtomically(join(folder, `${id}.json`), Buffer.from(JSON.stringify({ ...record, formatVersion: VERSION })));
  removeFilesOf(folder, id, [`${id}.json`, textName]);
}

export function addCheckpointText(folder: string, name: CheckpointName, text: string): void {
  mkdirSync(folder, FOLDER_OPTIONS);
  appendFileSync(join(folder, textNameOf(name)), text);
}

export function dropRecord(folder: string, id: string): void {
  rmSync(join(folder, `${id}.json`), { force: true });
  removeFilesOf(folder, id, []);
}

export function readRecords(folder: string): FoundRecords {
  const found: FoundRecord[] = [];
  const notices: string[] = [];
  const names = namesIn(folder);
  for (const name of names) {
    // A crash may come between a text and its first record.
    const [, id] = /^([\da-f-]{36})\.[\da-f-]{36}\.txt$/.exec(name) ?? [];
    if (id && !names.includes(`${id}.json`)) rmSync(join(folder, name), { force: true });
    if (!name.endsWith('.json')) continue;
    try {
      found.push(readRecord(folder, name));
    } catch (error) {
      notices.push(`The unsaved edits in ${join(folder, name)} were left there: ${(error as Error).message}.`);
    }
  }
  return { found, notices };
}

function readRecord(folder: string, name: string): FoundRecord {
  const stored = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  if (stored?.formatVersion > VERSION) throw new Error('they were written by a newer release of Tagwright');
  const record = recoveryRecord.safeParse(stored).data;
  if (stored?.formatVersion !== VERSION || name !== `${record?.id}.json` || !record)
    throw new Error('the file is damaged');
  const { id, content } = record;
  if (content.kind !== 'text') return { record };
  const checkpointText = readFileSync(join(folder, textNameOf({ id, ...content })), 'utf8');
  return { record, text: applyChanges(checkpointText, content.changes) };
}

function textNameOf({ id, checkpoint }: CheckpointName): string {
  return `${id}.${checkpoint}.txt`;
}

function flush(path: string): void {
  const fd = openSync(path, 'r+');
  try {
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

function removeFilesOf(folder: string, id: string, kept: readonly (string | undefined)[]): void {
  for (const name of namesIn(folder)) {
    if (name.includes(id) && !kept.includes(name)) rmSync(join(folder, name), { force: true });
  }
}

function namesIn(folder: string): string[] {
  return isFolder(folder) ? readdirSync(folder).sort() : [];
}
