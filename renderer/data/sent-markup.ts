import { type EditorState, StateEffect, StateField, type Text } from '@codemirror/state';
import type { SentMarkup } from '../../shared/data/data-file';
import { type Checkpoint, changesSince, checkpointAt, withChanges } from '../editors/text/checkpoint';

/** Says under which name the worker has stored the text as it is now, or that it has not. */
export const setStoredAs = StateEffect.define<string | undefined>();

/** Long markup as the worker has it, and the changes since, for as long as those are few. */
export const storedMarkup = StateField.define<{ readonly storedAs: string; readonly since: Checkpoint } | undefined>({
  create: () => undefined,
  update(stored, { effects, changes, newDoc }) {
    const given = effects.find((effect) => effect.is(setStoredAs));
    if (given) return given.value ? { storedAs: given.value, since: checkpointAt(newDoc) } : undefined;
    const since = stored && withChanges(stored.since, changes);
    return stored && since && { ...stored, since };
  },
});

export function markupToSend(state: EditorState): SentMarkup | Text {
  const stored = state.field(storedMarkup);
  return stored ? { storedAs: stored.storedAs, changes: changesSince(stored.since) } : state.doc;
}
