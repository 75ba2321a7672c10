import { ChangeSet, StateField, type Text } from '@codemirror/state';
import type { TextChange } from '../../../shared/markup/text';

/** Past this, as after Replace All, the changes cost more to carry along than a new checkpoint does once. */
const LARGEST_WEIGHT = 100_000;
const WEIGHT_OF_A_CHANGE = 100;

/** An earlier text and the few changes since, so that keeping a copy of a large text costs little per keystroke. */
export interface Checkpoint {
  readonly text: Text;
  readonly changes: ChangeSet;
}

export const checkpoint = StateField.define<Checkpoint>({
  create: ({ doc }) => checkpointAt(doc),
  update: (last, { changes, newDoc }) => withChanges(last, changes) ?? checkpointAt(newDoc),
});

/** Nothing, if the changes are no longer few. */
export function withChanges(last: Checkpoint, latest: ChangeSet): Checkpoint | undefined {
  if (latest.empty) return last;
  const changes = last.changes.compose(latest);
  let weight = 0;
  changes.iterChangedRanges((_from, _to, start, end) => {
    weight += WEIGHT_OF_A_CHANGE + end - start;
  });
  return weight > LARGEST_WEIGHT ? undefined : { text: last.text, changes };
}

export function changesSince({ changes }: Checkpoint): TextChange[] {
  const list: TextChange[] = [];
  changes.iterChanges((from, to, _start, _end, inserted) => list.push({ from, to, insert: inserted.toString() }));
  return list;
}

/** The text in at least one piece, each of about this length, and with no surrogate pair cut in two. */
export function* piecesOf(text: Text, length: number): Generator<string> {
  let from = 0;
  do {
    const piece = text.sliceString(from, from + length);
    const whole = /[\ud800-\udbff]/.test(piece.slice(-1)) ? text.sliceString(from, from + length + 1) : piece;
    yield whole;
    from += whole.length;
  } while (from < text.length);
}

export function checkpointAt(text: Text): Checkpoint {
  return { text, changes: ChangeSet.empty(text.length) };
}
