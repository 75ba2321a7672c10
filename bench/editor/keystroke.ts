// What the editor does for a keystroke before it draws anything. The benchmark bundles this as the app is bundled.
import { EditorState } from '@codemirror/state';
import { markupOptions, markupState } from '../../renderer/editors/markup/state';
import { complete } from '../../shared/completion/complete';
import { htmlVocabulary } from '../../shared/vocabulary/html';

/** Gives a function that types at an offset of the text, each time afresh, and returns the menu's labels. */
export function typist(text: string, offset: number): (typed: string) => string[] {
  const state = EditorState.create({
    doc: text,
    extensions: [markupOptions.of({ vocabulary: htmlVocabulary }), markupState],
  });
  // An open editor has scanned its text while idle.
  state.field(markupState).document.stepBefore(text.length);
  return (typed) => {
    const { document } = state.update({ changes: { from: offset, insert: typed } }).state.field(markupState);
    const { items } = complete(document, offset + typed.length, htmlVocabulary, { trigger: 'typing' });
    return items.map(({ label }) => label);
  };
}
