import { diffArrays } from 'diff';
import type { TextChange } from '../markup/text';
import { applyChanges } from './text-changes';

/** The diff's time grows with the square of this. */
const MOST_CHANGED_LINES = 2000;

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

/** Nothing, if they are too many to tell. Every line is given an end, so that the last one is like the others. */
export function changedLines(before: string, after: string): TextChange[] | undefined {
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
