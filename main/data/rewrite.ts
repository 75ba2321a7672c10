import { diffChars } from 'diff';
import { type ByteChange, isLoss, type Rewrite } from '../../shared/data/data-file';
import { checkMarkup, type Draft } from './check-markup';
import type { Progress } from './parse-data';

/** How much is compared from the first difference on, and how many changes in it are listed. */
const WINDOW_BYTES = 2048;
const MAX_CHANGES = 50;
const CONTEXT_BYTES = 16;
const JOINED_GAP_BYTES = 2;

/** Finds out what a save would do to the file if the markup, which is the file's own, were left as it is. */
export async function rewriteOf(draft: Draft, original: Uint8Array, report?: Progress): Promise<Rewrite> {
  const { bytes, map, problems, recomputed } = await checkMarkup(draft, report);
  const findings = {
    problems,
    recomputed: recomputed.slice(0, MAX_CHANGES),
    ...(bytes ? byteChanges(original, bytes) : NO_CHANGES),
  };
  if (!map) return { ...findings, verdict: 'failed' };
  if (findings.changes.length === 0 && !findings.hasMoreChanges) return { ...findings, verdict: 'identical' };
  const isLossy = recomputed.length > 0 || problems.some(isLoss);
  return { ...findings, verdict: isLossy ? 'different' : 'equivalent' };
}

type Changes = Pick<Rewrite, 'changes' | 'hasMoreChanges'>;

const NO_CHANGES: Changes = { changes: [], hasMoreChanges: false };

/** A stretch of the old data, and the stretch of the new that takes its place. */
interface Stretch {
  readonly from: number;
  to: number;
  readonly newFrom: number;
  newTo: number;
}

export function byteChanges(before: Uint8Array, after: Uint8Array): Changes {
  if (Buffer.compare(before, after) === 0) return NO_CHANGES;
  let start = 0;
  while (before[start] === after[start]) start++;
  // In data of one length the fields have most likely stayed in place, and a diff would find moves that are chance.
  const stretches = (before.length === after.length ? inPlace : withMoves)(before, after, start);
  const listed = joined(stretches).slice(0, MAX_CHANGES);
  const { to = start, newTo = start } = listed.at(-1) ?? {};
  const copy = (bytes: Uint8Array, from: number, end: number): Uint8Array =>
    Uint8Array.from(bytes.subarray(Math.max(0, from), end));
  const changes = listed.map(
    (each): ByteChange => ({
      offset: each.from,
      removed: copy(before, each.from, each.to),
      added: copy(after, each.newFrom, each.newTo),
      leading: copy(after, each.newFrom - CONTEXT_BYTES, each.newFrom),
      trailing: copy(after, each.newTo, each.newTo + CONTEXT_BYTES),
    }),
  );
  return { changes, hasMoreChanges: Buffer.compare(before.subarray(to), after.subarray(newTo)) !== 0 };
}

function inPlace(before: Uint8Array, after: Uint8Array, start: number): Stretch[] {
  const offsets = Array.from(before.subarray(start, start + WINDOW_BYTES), (_, index) => start + index);
  return offsets
    .filter((at) => before[at] !== after[at])
    .map((at) => ({ from: at, to: at + 1, newFrom: at, newTo: at + 1 }));
}

function withMoves(before: Uint8Array, after: Uint8Array, start: number): Stretch[] {
  const windowOf = (bytes: Uint8Array): string =>
    Buffer.from(bytes.subarray(start, start + WINDOW_BYTES)).toString('latin1');
  const stretches: Stretch[] = [];
  let [to, newTo] = [start, start];
  for (const { value, added, removed } of diffChars(windowOf(before), windowOf(after))) {
    const [from, newFrom] = [to, newTo];
    if (!added) to += value.length;
    if (!removed) newTo += value.length;
    if (added || removed) stretches.push({ from, to, newFrom, newTo });
  }
  // The two windows end at different places in the data, which is no change.
  const isCut = Math.max(before.length, after.length) > start + WINDOW_BYTES;
  return isCut ? stretches.filter(({ from }) => from < start + WINDOW_BYTES / 2) : stretches;
}

/** Changes that nearly touch read better as one. */
function joined(stretches: readonly Stretch[]): Stretch[] {
  const result: Stretch[] = [];
  for (const stretch of stretches) {
    const last = result.at(-1);
    if (last && stretch.from - last.to <= JOINED_GAP_BYTES) [last.to, last.newTo] = [stretch.to, stretch.newTo];
    else result.push(stretch);
  }
  return result;
}
