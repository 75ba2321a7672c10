import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { FoundRecord, FoundRecords, RecoveryRecord } from '../../shared/documents/recovery';
import { applyChanges } from '../../shared/documents/text-changes';
import { recoveryRecord } from '../../shared/ipc/files';
import { isFolder, writeAtomically } from '../documents/disk';

const VERSION = 1;

/** A record is the file `ID.json`. That of a text document has the text itself beside it, as `ID.CHECKPOINT.txt`. */
export function keepRecord(folder: string, record: RecoveryRecord, checkpointText?: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const [name, textName] = [`${record.id}.json`, textNameOf(record)];
  // In this order the record on disk has its text at every moment.
  if (textName && checkpointText !== undefined) writeAtomically(join(folder, textName), Buffer.from(checkpointText));
  writeAtomically(join(folder, name), Buffer.from(JSON.stringify({ ...record, formatVersion: VERSION })));
  removeFilesOf(folder, record.id, [name, textName]);
}

export function dropRecord(folder: string, id: string): void {
  rmSync(join(folder, `${id}.json`), { force: true });
  removeFilesOf(folder, id, []);
}

export function readRecords(folder: string): FoundRecords {
  const found: FoundRecord[] = [];
  const notices: string[] = [];
  for (const name of namesIn(folder).filter((each) => each.endsWith('.json'))) {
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
  const textName = textNameOf(record);
  if (!textName || record.content.kind !== 'text') return { record };
  return { record, text: applyChanges(readFileSync(join(folder, textName), 'utf8'), record.content.changes) };
}

function textNameOf({ id, content }: RecoveryRecord): string | undefined {
  return content.kind === 'text' ? `${id}.${content.checkpoint}.txt` : undefined;
}

function removeFilesOf(folder: string, id: string, kept: readonly (string | undefined)[]): void {
  for (const name of namesIn(folder)) {
    if (name.includes(id) && !kept.includes(name)) rmSync(join(folder, name), { force: true });
  }
}

function namesIn(folder: string): string[] {
  return isFolder(folder) ? readdirSync(folder).sort() : [];
}
