import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { readBytes } from './disk';

let known = new Map<string, { readonly stamp: string; readonly digest: string }>();

/**
 * The SHA-256 of each file that can be read, by path. It is asked for the same files again and again, and reads only
 * those that have been touched since the last time.
 */
export function digestsOf(paths: readonly string[]): Record<string, string> {
  const before = known;
  known = new Map();
  for (const path of paths) {
    try {
      // Unlike the time of modification, that of the last change cannot be set back.
      const { ino, size, mtimeMs, ctimeMs } = statSync(path);
      const stamp = [ino, size, mtimeMs, ctimeMs].join();
      const last = before.get(path);
      known.set(path, last?.stamp === stamp ? last : { stamp, digest: sha256(readBytes(path)) });
    } catch {
      // Left out, like any other file that is not there.
    }
  }
  return Object.fromEntries([...known].map(([path, { digest }]) => [path, digest]));
}

export function sha256(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}
