import type { Extension } from '@codemirror/state';
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { followingSiblings } from '../../../shared/markup/lookahead';
import { contextAt, markupState } from './state';

/** Longer than the gap between repeats of a held arrow key. */
const PAUSE_MS = 120;

/** Further into a text, a jump could set off seconds of work that nobody has asked for. */
const MAX_OFFSET = 1_000_000;

class WarmUp {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly view: EditorView) {}

  update({ state, startState, selectionSet, docChanged }: ViewUpdate): void {
    const isNewVocabulary = state.field(markupState).vocabulary !== startState.field(markupState).vocabulary;
    if (!selectionSet && !docChanged && !isNewVocabulary) return;
    clearTimeout(this.timer);
    if (!docChanged && state.selection.main.head <= MAX_OFFSET)
      this.timer = setTimeout(() => this.askForChildren(), PAUSE_MS);
  }

  destroy(): void {
    clearTimeout(this.timer);
  }

  private askForChildren(): void {
    const { document, vocabulary } = this.view.state.field(markupState);
    const context = contextAt(this.view.state);
    const { parent, previous } = context;
    vocabulary.children({ parent, previous, following: () => followingSiblings(document, context) });
  }
}

/**
 * A schema's vocabulary works out the elements around a place, and remembers them, when it is first asked there.
 * Asking when the caret comes to rest takes that out of the first keystroke.
 */
export const warmUp: Extension = ViewPlugin.fromClass(WarmUp);
