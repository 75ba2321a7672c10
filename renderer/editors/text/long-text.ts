// Making and changing an editor's text by slices, however long it is.
import { diff } from '@codemirror/merge';
import { type ChangeSpec, type EditorState, Text, type TransactionSpec } from '@codemirror/state';
import type { TextChange } from '../../../shared/markup/text';
import { SLICE_LENGTH, type Work } from '../../../shared/markup/work';

/** Past these a text is replaced in larger pieces, and past the length in one. */
const DIFF_LIMITS = { scanLimit: 500, timeout: 100 };
const LONGEST_DIFFED = 2 ** 21;

/** CodeMirror applies, inverts and maps changes one at a time: 250,000 take it half a minute to make and undo. */
const MOST_SEPARATE_CHANGES = 5000;

/** A string as the editor holds it. If `known` is that text it is given back, so nobody need compare the two again. */
export function* textOf(source: string, known: Text = Text.empty): Work<Text> {
  const isSameLength = known.length === source.length;
  const kept = isSameLength ? yield* sharedLength(known, source, 'start') : 0;
  if (isSameLength && kept === source.length) return known;
  let text = known.slice(0, kept);
  for (let from = kept, to = 0; from < source.length; from = to) {
    if (from > kept) yield from / source.length;
    to = from + SLICE_LENGTH;
    if (source.startsWith('\r\n', to - 1)) to++;
    text = text.append(linesOf(source.slice(from, to)));
  }
  return text;
}

/** The changes that make a text say something else. They are small where that is cheap, so the caret and folds stay. */
export function* changesTo(text: Text, wanted: string): Work<ChangeSpec> {
  const from = yield* sharedLength(text, wanted, 'start');
  const tail = yield* sharedLength(text.slice(from), wanted.slice(from), 'end');
  const [to, insert] = [text.length - tail, wanted.slice(from, wanted.length - tail)];
  if (Math.max(to - from, insert.length) > LONGEST_DIFFED) return { from, to, insert: yield* textOf(insert) };
  return diff(text.sliceString(from, to), insert, DIFF_LIMITS).map(({ fromA, toA, fromB, toB }) => ({
    from: from + fromA,
    to: from + toA,
    insert: insert.slice(fromB, toB),
  }));
}

/** Makes changes that are in order. A great many become one, from the first to the last, and the caret stays put. */
export function* editOf({ doc, selection }: EditorState, changes: readonly TextChange[]): Work<TransactionSpec> {
  if (changes.length <= MOST_SEPARATE_CHANGES) return { changes };
  const { head } = selection.main;
  const start = changes[0].from;
  let [text, pending, copied, anchor] = [Text.empty, '', start, head];
  for (const { from, to, insert } of changes) {
    if (from < head) anchor += insert.length - (Math.min(to, head) - from);
    if (pending.length + from - copied < SLICE_LENGTH) pending += doc.sliceString(copied, from);
    else {
      [text, pending] = [text.append(linesOf(pending)).append(doc.slice(copied, from)), ''];
      yield from / doc.length;
    }
    pending += insert;
    copied = to;
  }
  const insert = text.append(linesOf(pending));
  return { changes: { from: start, to: copied, insert }, selection: { anchor }, scrollIntoView: true };
}

/** How far two texts are alike from one end, to the slice. */
function* sharedLength(text: Text, other: string, end: 'start' | 'end'): Work<number> {
  const most = Math.min(text.length, other.length);
  for (let shared = 0; shared < most; shared += SLICE_LENGTH) {
    if (shared > 0) yield shared / most;
    const next = Math.min(shared + SLICE_LENGTH, most);
    const rangeIn = ({ length }: Text | string): [number, number] =>
      end === 'start' ? [shared, next] : [length - next, length - shared];
    if (text.sliceString(...rangeIn(text)) !== other.slice(...rangeIn(other))) return shared;
  }
  return most;
}

function linesOf(text: string): Text {
  return Text.of(text.split(/\r\n?|\n/));
}
