import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from '../../../shared/documents/text-changes';
import { changesSince, checkpoint, piecesOf } from './checkpoint';

const stateOf = (doc) => EditorState.create({ doc, extensions: checkpoint });

test('the checkpoint and its changes always give the text', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', 'x', '\n', 'y\nz', 'w'.repeat(60_000)));
  const property = fc.property(fc.array(edit), (edits) => {
    let state = stateOf('one\ntwo');
    for (const [at, length, insert] of edits) {
      const from = at % (state.doc.length + 1);
      ({ state } = state.update({ changes: { from, to: Math.min(from + length, state.doc.length), insert } }));
    }
    const last = state.field(checkpoint);
    return applyChanges(last.text.toString(), changesSince(last)) === state.doc.toString();
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('pieces hold whole characters, and an empty text is one piece', () => {
  expect([...piecesOf(stateOf('a😀\nbc').doc, 2)]).toEqual(['a😀', '\nb', 'c']);
  expect([...piecesOf(stateOf('').doc, 2)]).toEqual(['']);
});

test('typing keeps the checkpoint, and a great many changes start a new one', () => {
  const first = stateOf('ab\n'.repeat(5000));
  const typed = first.update({ changes: { from: 1, insert: 'x' } }).state;
  expect(typed.field(checkpoint).text).toBe(first.doc);
  const changes = Array.from({ length: 5000 }, (_, line) => ({ from: line * 3, insert: '-' }));
  expect(changesSince(typed.update({ changes }).state.field(checkpoint))).toEqual([]);
});
