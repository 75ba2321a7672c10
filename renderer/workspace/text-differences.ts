import { Change, diff } from '@codemirror/merge';
import { diffArrays } from 'diff';
import type { TextChange } from '../../shared/checking/problems';
import { applyChanges } from '../../shared/documents/text-changes';

/** The diff's time grows with the square of this. */
const MOST_CHANGED_LINES = 2000;
const CHARACTER_DIFF_LIMITS = { scanLimit: 500 };

/** By lines and then by characters. By characters alone, a long text with scattered changes is one change. */
export function differences(before: string, after: string): readonly Change[] {
  const lines = changedLines(before, after);
  // A change at the very end takes in a line end that the texts do not have.
  const last = lines?.at(-1);
  const inner = last && last.to > before.length ? lines?.slice(0, -1) : lines;
  const found: Change[] = [];
  let [done, shift] = [0, 0];
  const refine = (from: number, to: number, insert: string): void => {
    for (const { fromA, toA, fromB, toB } of diff(before.slice(from, to), insert, CHARACTER_DIFF_LIMITS)) {
      found.push(new Change(from + fromA, from + toA, from + shift + fromB, from + shift + toB));
    }
    [done, shift] = [to, shift + insert.length - (to - from)];
  };
  for (const { from, to, insert } of inner ?? []) refine(from, to, insert);
  refine(done, before.length, after.slice(done + shift));
  return found;
}

/** Makes both sides' changes to a text. It gives nothing if they touch the same lines, or are too many to tell. */
export function mergeTexts(original: string, mine: string, theirs: string): string | undefined {
  const [ours, others] = [changedLines(original, mine), changedLines(original, theirs)];
  if (!ours || !others) return undefined;
  const merged: TextChange[] = [];
  for (const change of [...ours, ...others].sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last?.from === change.from && last.to === change.to && last.insert === change.insert) continue;
    if (last && (change.from < last.to || change.from === last.from)) return undefined;
    merged.push(change);
  }
  return applyChanges(`${original}\n`, merged).slice(0, -1);
}

/** Every line is given an end, so that the last one is like the others. */
function changedLines(before: string, after: string): TextChange[] | undefined {
  const parts = diffArrays(before.split('\n'), after.split('\n'), { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return undefined;
  const changes: TextChange[] = [];
  let offset = 0;
  for (const { value, added, removed } of parts) {
    const text = `${value.join('\n')}\n`;
    const to = added ? offset : offset + text.length;
    if (added || removed) {
      const begun = changes.at(-1)?.to === offset ? changes.pop() : undefined;
      changes.push({ from: begun?.from ?? offset, to, insert: (begun?.insert ?? '') + (added ? text : '') });
    }
    offset = to;
  }
  return changes;
}
