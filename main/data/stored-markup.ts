import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SentMarkup } from '../../shared/data/data-file';
import { applyChanges } from '../../shared/documents/text-changes';
import { sha256 } from '../documents/digests';
import { blobFolderOf } from './blobs';

/** Sending more characters than this after each edit would hold up the window. */
const LONG_MARKUP = 2 ** 20;

/**
 * Keeps long markup with the document's BLOBs, so that the window need only send its changes. It is on disk because a
 * cancelled worker is replaced. Gives its name, or nothing if it is short or there is no room for it.
 */
export function storeMarkup(blobStore: string, xml: string): string | undefined {
  if (xml.length <= LONG_MARKUP) return undefined;
  const name = sha256(xml);
  try {
    mkdirSync(blobFolderOf(blobStore), { recursive: true, mode: 0o700 });
    writeFileSync(join(blobFolderOf(blobStore), name), xml, { mode: 0o600 });
    return name;
  } catch {
    return undefined;
  }
}

/** Nothing, if the stored markup is no longer there as it was. */
export function receivedMarkup(blobStore: string, sent: SentMarkup): string | undefined {
  if (typeof sent === 'string') return sent;
  const file = join(blobFolderOf(blobStore), sent.storedAs);
  const stored = existsSync(file) ? readFileSync(file) : undefined;
  if (!stored || sha256(stored) !== sent.storedAs) return undefined;
  return applyChanges(stored.toString('utf8'), sent.changes);
}
