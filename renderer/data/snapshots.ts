import type { FileSnapshot, SaveOptions } from '../../shared/documents/files';
import { request } from '../bridge';
import { withProgress } from '../shell/progress';
import { baseName } from '../workspace/paths';
import { noteVersion } from '../workspace/versions';

export async function readSnapshot(path: string): Promise<FileSnapshot> {
  const { snapshot, version } = await withProgress(baseName(path), (how) => request('data.open', path, how));
  noteVersion(snapshot, version);
  return snapshot;
}

/** Writes the successor of a snapshot, and gives it. */
export async function writeSnapshot(
  snapshot: FileSnapshot,
  bytes: Uint8Array,
  options: SaveOptions,
): Promise<FileSnapshot> {
  const { path, version } = await request('data.write', { snapshot, bytes, ...options });
  const written = { ...snapshot, path, bytes };
  noteVersion(written, version);
  return written;
}
