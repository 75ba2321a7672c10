import { diffChars } from 'diff';
import { type ByteChange, isLoss, type Rewrite } from '../../shared/data/data-file';
import { checkMarkup, type Draft } from './check-markup';
import type { Progress } from './parse-data';

/** How much is compared from the first difference on, and how many changes in it are listed. */
const WINDOW_BYTES = 2048;
const MAX_CHANGES = 50;

/** Finds out what a save would do to the file if the markup, which is the file's own, were left as it is. */
export async function rewriteOf(draft: Draft, original: Uint8Array, report?: Progress): Promise<Rewrite> {
  const { bytes, map, problems, recomputed } = await checkMarkup(draft, report);
  const findings = { problems, recomputed, ...(bytes ? byteChanges(original, bytes) : NO_CHANGES) };
  if (!map) return { ...findings, verdict: 'failed' };
  if (findings.changes.length === 0 && !findings.hasMoreChanges) return { ...findings, verdict: 'identical' };
  const isLossy = recomputed.length > 0 || problems.some(isLoss);
  return { ...findings, verdict: isLossy ? 'different' : 'equivalent' };
}

type Changes = Pick<Rewrite, 'changes' | 'hasMoreChanges'>;

const NO_CHANGES: Changes = { changes: [], hasMoreChanges: false };

export function byteChanges(before: Uint8Array, after: Uint8Array): Changes {
  if (Buffer.compare(before, after) === 0) return NO_CHANGES;
  let start = 0;
  while (before[start] === after[start]) start++;
  const windowOf = (bytes: Uint8Array): string =>
    Buffer.from(bytes.subarray(start, start + WINDOW_BYTES)).toString('latin1');
  const changes: ByteChange[] = [];
  const empty = new Uint8Array();
  let offset = start;
  for (const { value, added, removed } of diffChars(windowOf(before), windowOf(after))) {
    const last = changes.at(-1);
    const piece = Uint8Array.from(Buffer.from(value, 'latin1'));
    if (removed) changes.push({ offset, removed: piece, added: empty });
    else if (added && last && last.offset + last.removed.length === offset)
      changes.splice(-1, 1, { ...last, added: piece });
    else if (added) changes.push({ offset, removed: empty, added: piece });
    if (!added) offset += value.length;
  }
  // The two windows end at different places in the data, which is no change.
  const isCut = Math.max(before.length, after.length) > start + WINDOW_BYTES;
  const sure = isCut ? changes.filter((change) => change.offset < start + WINDOW_BYTES / 2) : changes;
  const listed = sure.slice(0, MAX_CHANGES);
  const grown = listed.reduce((sum, { added, removed }) => sum + added.length - removed.length, 0);
  const end = listed.reduce((_, change) => change.offset + change.removed.length, start);
  return { changes: listed, hasMoreChanges: Buffer.compare(before.subarray(end), after.subarray(end + grown)) !== 0 };
}
