import { type EditorState, Facet, StateEffect, StateField } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { type CaretContext, caretContext } from '../../../shared/markup/caret-context';
import { MarkupDocument } from '../../../shared/markup/document';
import type { Vocabulary } from '../../../shared/vocabulary/vocabulary';
import { xmlVocabulary } from '../../../shared/vocabulary/xml';

export interface MarkupOptions {
  readonly vocabulary: Vocabulary;
  /** For a cell editor: nothing that the extension inserts holds a line break. */
  readonly singleLine?: boolean;
  /** Accepting a tag adds its required attributes as tab stops. The default is true. */
  readonly requiredAttributes?: boolean;
  /** `>` and `/` close elements, and renaming a tag renames its partner. The default is true. */
  readonly typingAids?: boolean;
}

export const markupOptions = Facet.define<MarkupOptions, MarkupOptions>({
  combine: (values) => values[0] ?? { vocabulary: xmlVocabulary },
});

/** For an editor of translations: gives the source of the text that it holds now. */
export const translationSource = Facet.define<() => string | undefined>();

const vocabularyEffect = StateEffect.define<Vocabulary>();

export interface MarkupState {
  readonly vocabulary: Vocabulary;
  readonly document: MarkupDocument;
}

export const markupState = StateField.define<MarkupState>({
  create(state) {
    const { vocabulary } = state.facet(markupOptions);
    return { vocabulary, document: new MarkupDocument(state.doc, vocabulary.syntax) };
  },
  update(value, transaction) {
    let { vocabulary, document } = value;
    if (transaction.reconfigured) {
      const configured = transaction.state.facet(markupOptions).vocabulary;
      if (configured !== transaction.startState.facet(markupOptions).vocabulary) vocabulary = configured;
    }
    for (const effect of transaction.effects) {
      if (effect.is(vocabularyEffect)) vocabulary = effect.value;
    }
    if (vocabulary.syntax !== document.syntax) {
      document = new MarkupDocument(transaction.newDoc, vocabulary.syntax);
    } else if (transaction.docChanged) {
      let firstChange = Infinity;
      transaction.changes.iterChangedRanges((from) => {
        firstChange = Math.min(firstChange, from);
      });
      document = document.edited(transaction.newDoc, firstChange);
    }
    return vocabulary === value.vocabulary && document === value.document ? value : { vocabulary, document };
  },
});

/** Replaces the vocabulary of a live editor. The text, the selection and the undo history stay. */
export function setVocabulary(view: EditorView, vocabulary: Vocabulary): void {
  view.dispatch({ effects: vocabularyEffect.of(vocabulary) });
}

/** The caret context in an editor that has the `markup` extension, by default at its caret. */
export function contextAt(state: EditorState, offset: number = state.selection.main.head): CaretContext {
  return caretContext(state.field(markupState).document, offset);
}
