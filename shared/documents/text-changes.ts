import type { TextChange } from '../markup/text';

/** All offsets refer to the text as given. Changes at the same offset keep their order. */
export function applyChanges(text: string, changes: readonly TextChange[]): string {
  let result = '';
  let kept = 0;
  for (const { from, to, insert } of [...changes].sort((a, b) => a.from - b.from)) {
    result += text.slice(kept, from) + insert;
    kept = Math.max(kept, to);
  }
  return result + text.slice(kept);
}
