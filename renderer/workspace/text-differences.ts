import { Change, diff } from '@codemirror/merge';
import { changedLines } from '../../shared/documents/line-changes';
import type { TextChange } from '../../shared/markup/text';

const CHARACTER_DIFF_LIMITS = { scanLimit: 500 };

/** By lines and then by characters. By characters alone, a long text with scattered changes is one change. */
export function differences(
  before: string,
  after: string,
  lines: readonly TextChange[] = changedLines(before, after) ?? [],
): readonly Change[] {
  // A change at the very end takes in a line end that the texts do not have.
  const last = lines.at(-1);
  const inner = last && last.to > before.length ? lines.slice(0, -1) : lines;
  const found: Change[] = [];
  let [done, shift] = [0, 0];
  const refine = (from: number, to: number, insert: string): void => {
    for (const { fromA, toA, fromB, toB } of diff(before.slice(from, to), insert, CHARACTER_DIFF_LIMITS)) {
      found.push(new Change(from + fromA, from + toA, from + shift + fromB, from + shift + toB));
    }
    [done, shift] = [to, shift + insert.length - (to - from)];
  };
  for (const { from, to, insert } of inner) refine(from, to, insert);
  refine(done, before.length, after.slice(done + shift));
  return found;
}
