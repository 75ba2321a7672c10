import { fsyncSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { FileSnapshot, SaveOptions } from '../../shared/documents/files';
import { Draft, notAFile } from './draft';
import { FileError, fileError } from './file-error';
import { MAX_FILE_BYTES } from './limits';
import { causeOf } from './system-errors';

export function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    // Reading a named pipe or a device may never end.
    if (!stats.isFile()) throw notAFile(stats);
    if (stats.size > MAX_FILE_BYTES) {
      throw fileError('limit-exceeded', path, `The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
    }
    return readFileSync(path);
  } catch (error) {
    throw error instanceof FileError ? error : fileError('unreadable-file', path, `Cannot read: ${causeOf(error)}.`);
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** What a new document is saved against. */
export function emptySnapshot(path: string): FileSnapshot {
  return { path, bytes: new Uint8Array(), encoding: 'utf-8' };
}

/** A file that has gone does not count as changed, since writing it again loses nothing. */
export function hasChangedOnDisk({ path, bytes }: FileSnapshot): boolean {
  return isFile(path) && !readBytes(path).equals(bytes);
}

/** Writes the successor of a snapshot, unless that would overwrite a change which the user has not seen. */
export function replaceSnapshot(snapshot: FileSnapshot, bytes: Uint8Array, options: SaveOptions): FileSnapshot {
  const path = options.path ?? snapshot.path;
  const inPlace = resolve(path) === resolve(snapshot.path);
  if (inPlace && !options.overwrite && hasChangedOnDisk(snapshot)) throw changedOnDisk(path);
  const next = { path, bytes, encoding: snapshot.encoding };
  if (!isFile(path) || statSync(path).size !== bytes.length || hasChangedOnDisk(next)) writeAtomically(path, bytes);
  return next;
}

export function changedOnDisk(path: string): FileError {
  return fileError('changed-on-disk', path, 'The file has changed on disk since it was opened, and was not saved.');
}

/** Leaves either the old file or the new one, with the same permissions and behind the same symbolic links. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  let draft: Draft | undefined;
  try {
    draft = new Draft(path);
    // Unlike one `write`, this goes on after a part has been taken, and so learns that the disk is full.
    writeFileSync(draft.fd, bytes);
    fsyncSync(draft.fd);
    draft.commit();
  } catch (error) {
    draft?.discard();
    throw fileError('unwritable-file', path, `Cannot save: ${causeOf(error)}.`);
  }
}
