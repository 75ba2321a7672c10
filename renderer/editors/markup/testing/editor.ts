import { completionStatus, currentCompletions } from '@codemirror/autocomplete';
import { history } from '@codemirror/commands';
import { EditorView, runScopeHandlers } from '@codemirror/view';
import { expect, onTestFinished, vi } from 'vitest';
import { caret } from '../../../../shared/markup/testing/caret';
import { markup } from '../extension';

// jsdom lays nothing out.
Range.prototype.getClientRects = () => [];

/** A real editor view that is driven through its input and key handlers. */
export function editor(marked, options, ...extensions) {
  const { text, offset } = caret(marked);
  const view = new EditorView({
    doc: text,
    selection: { anchor: offset },
    extensions: [history(), markup(options), extensions],
    parent: document.body,
  });
  onTestFinished(() => view.destroy());
  return {
    view,
    type(characters) {
      for (const character of characters) {
        const { from, to } = view.state.selection.main;
        const handlers = view.state.facet(EditorView.inputHandler);
        if (handlers.some((handle) => handle(view, from, to, character))) continue;
        view.dispatch(view.state.replaceSelection(character), { userEvent: 'input.type' });
      }
    },
    press: (key, modifiers = {}) =>
      runScopeHandlers(view, new KeyboardEvent('keydown', { key, ...modifiers }), 'editor'),
    async menu() {
      await vi.waitFor(() => expect(completionStatus(view.state)).not.toBe('pending'));
      return currentCompletions(view.state).map(({ label }) => label);
    },
    get marked() {
      const { head } = view.state.selection.main;
      return `${view.state.sliceDoc(0, head)}|${view.state.sliceDoc(head)}`;
    },
  };
}
