import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from '../../../shared/documents/text-changes';
import { finish } from '../../../shared/markup/testing/work';
import { SLICE_LENGTH } from '../../../shared/markup/work';
import { changesTo, editOf, textOf } from './long-text';

const LONG = '<a>1</a>\n'.repeat(100_000);
const stateOf = (doc, anchor = 0) => EditorState.create({ doc, selection: { anchor } });

function rangesOf(changes) {
  const ranges = [];
  changes.iterChangedRanges((from, to) => ranges.push([from, to]));
  return ranges;
}

test.each([
  ['empty', ''],
  ['many lines', LONG],
  ['one line', 'x'.repeat(600_000)],
  ['a line end at every cut', `x${'\r\n'.repeat(300_000)}`],
])('the text is what the editor would make in one go: %s', (_name, xml) => {
  expect(finish(textOf(xml)).eq(stateOf(xml).doc)).toBe(true);
});

test('a known text is kept only if it is the same to its end', () => {
  const known = finish(textOf(LONG));
  expect(finish(textOf(LONG, known)) === known).toBe(true);
  const changed = `${LONG.slice(0, -6)}2</a>\n`;
  expect(String(finish(textOf(changed, known))) === changed).toBe(true);
});

test('any text can be changed into any other', () => {
  const run = fc.tuple(fc.constantFrom('a', 'b\n', '\n'), fc.constantFrom(0, 1, SLICE_LENGTH - 1, SLICE_LENGTH));
  const text = fc.array(run, { maxLength: 3 }).map((runs) => runs.map(([unit, count]) => unit.repeat(count)).join(''));
  const property = fc.property(text, text, (before, after) => {
    const state = stateOf(before);
    return String(state.update({ changes: finish(changesTo(state.doc, after)) }).newDoc) === after;
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('one difference in a long text is one small change, and two far apart are one large one', () => {
  const before = LONG.repeat(3);
  const state = stateOf(before);
  const changed = (...offsets) => {
    const after = applyChanges(
      before,
      offsets.map((from) => ({ from, to: from + 1, insert: '22' })),
    );
    const { changes, newDoc } = state.update({ changes: finish(changesTo(state.doc, after)) });
    expect(String(newDoc) === after).toBe(true);
    return rangesOf(changes);
  };
  expect(changed(900_003)).toEqual([[900_003, 900_004]]);
  expect(changed(3, before.length - 6)).toEqual([[0, before.length]]);
});

test.each([
  [10, 10],
  [20_000, 1],
])('%i changes are made as %i, with the same text and caret', (count, ranges) => {
  const offsets = [...Array.from({ length: count - 1 }, (_, line) => 9 * line + 3), LONG.length - 6];
  const changes = offsets.map((from) => ({ from, to: from + 1, insert: 'x\ny' }));
  const state = stateOf(LONG, 45);
  const made = state.update(finish(editOf(state, changes)));
  expect(String(made.newDoc) === applyChanges(LONG, changes)).toBe(true);
  expect([made.newSelection.main.head, rangesOf(made.changes).length]).toEqual([55, ranges]);
});
