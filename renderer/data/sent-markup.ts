import { ChangeSet, type EditorState, StateEffect, StateField } from '@codemirror/state';
import type { SentMarkup } from '../../shared/data/data-file';
import { changesSince } from '../editors/text/checkpoint';

/** Says under which name the worker has stored the text as it is now, or that it has not. */
export const setStoredAs = StateEffect.define<string | undefined>();

/** Long markup as the worker has it, and all the changes since. */
export const storedMarkup = StateField.define<{ readonly storedAs: string; readonly changes: ChangeSet } | undefined>({
  create: () => undefined,
  update(stored, { effects, changes, newDoc }) {
    const given = effects.find((effect) => effect.is(setStoredAs));
    if (given) return given.value ? { storedAs: given.value, changes: ChangeSet.empty(newDoc.length) } : undefined;
    return stored && !changes.empty ? { ...stored, changes: stored.changes.compose(changes) } : stored;
  },
});

export function markupToSend(state: EditorState): SentMarkup {
  const stored = state.field(storedMarkup);
  return stored ? { storedAs: stored.storedAs, changes: changesSince(stored) } : state.doc.toString();
}
