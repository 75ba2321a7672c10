// @vitest-environment jsdom
import { redo, undo } from '@codemirror/commands';
import { StateEffect } from '@codemirror/state';
import { describe, expect, test } from 'vitest';
import { changesOf } from '../../shared/data/data-file';
import { builtInVocabularies } from '../editors/markup';
import { inSlices } from '../editors/markup/slices';
import { editor } from '../editors/markup/testing/editor';
import { editOf } from '../editors/text/long-text';
import { computedValues, writeComputedValues } from './computed-values';

const record = (size, name) => `<r><size>${size}</size><name>${name}</name></r>`;
const open = (marked) => editor(marked, { vocabulary: builtInVocabularies.xml }, computedValues);
const textOf = ({ view }) => view.state.doc.toString();

/** Gives every size this one digit. */
async function fillSizes(box, digit) {
  const from = Uint32Array.from([...textOf(box).matchAll(/(?<=<size>)\d/g)], ({ index }) => index);
  const fillings = {
    from,
    to: from.map((offset) => offset + 1),
    text: digit.repeat(from.length),
    textEnd: from.map((_, index) => index + 1),
  };
  writeComputedValues(
    box.view,
    await inSlices(editOf(box.view.state, changesOf(fillings))),
    StateEffect.define().of(null),
  );
}

describe.each([
  ['at once', () => {}],
  ['after the caret has moved', ({ view }) => view.dispatch({ selection: { anchor: 1 } })],
])('computed values that come %s', (_, meanwhile) => {
  test.each([1, 6000])('are undone and redone with their edit, and leave nothing behind (%i)', async (count) => {
    const box = open('<list>\n|</list>');
    box.view.dispatch(box.view.state.replaceSelection(record(9, 'Ann').repeat(count)), { userEvent: 'input.paste' });
    meanwhile(box);
    const { head } = box.view.state.selection.main;
    await fillSizes(box, '3');
    const filled = `<list>\n${record(3, 'Ann').repeat(count)}</list>`;
    expect([textOf(box), box.view.state.selection.main.head]).toEqual([filled, head]);
    for (let round = 0; round < 2; round++) {
      undo(box.view);
      expect(textOf(box)).toBe('<list>\n</list>');
      redo(box.view);
      expect(textOf(box)).toBe(filled);
    }
  });

  test('take no earlier or later edit with them', async () => {
    const box = open(record(3, 'Ann|'));
    box.view.dispatch({ changes: { from: 0, insert: ' ' }, userEvent: 'input.paste' });
    box.type('e');
    meanwhile(box);
    await fillSizes(box, '4');
    box.view.dispatch({ changes: { from: 0, insert: ' ' }, userEvent: 'input.paste' });
    const after = (command) => command(box.view) && textOf(box);
    const [first, second] = [` ${record(3, 'Ann')}`, ` ${record(4, 'Anne')}`];
    expect([undo, undo, undo, redo, redo].map(after)).toEqual([second, first, record(3, 'Ann'), first, second]);
  });
});
