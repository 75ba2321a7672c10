import type { TextChange } from '../markup/text';
import { excerptsOf } from './excerpts';
import { changedLines } from './line-changes';

/** What is shown of a file and of the editor's version of it. */
export interface ComparedTexts {
  readonly onDisk: string;
  readonly inEditor: string;
  /** The changed lines, where a worker has found them. */
  readonly lines?: readonly TextChange[];
  /** The texts hold only the strings that differ, the passages that do, or the first of those. */
  readonly excerpt?: 'strings' | 'passages' | 'first-passages';
}

/** Setting longer texts side by side would hold up the window. */
const LONGEST_SHOWN_WHOLE = 2 ** 21;

export function compareTexts(onDisk: string, inEditor: string): ComparedTexts {
  const lines = changedLines(onDisk, inEditor);
  if (Math.max(onDisk.length, inEditor.length) <= LONGEST_SHOWN_WHOLE) return { onDisk, inEditor, lines: lines ?? [] };
  const { before, after, isPartial } = excerptsOf(onDisk, inEditor, lines);
  return { onDisk: before, inEditor: after, excerpt: isPartial ? 'first-passages' : 'passages' };
}
