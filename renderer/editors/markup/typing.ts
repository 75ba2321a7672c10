import {
  type EditorState,
  type Extension,
  Prec,
  StateEffect,
  StateField,
  type TransactionSpec,
} from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { inlineElement, typeCharacter } from '../../../shared/completion/typing';
import { insertSnippet } from './insert-snippet';
import { reopenMenu } from './menu';
import { documentNear } from './scan-ahead';
import { markupOptions, markupState } from './state';

/** What the last keystroke wrote for the user. Any other edit or caret movement ends it. */
interface Aftermath {
  readonly closedElement?: boolean | undefined;
  /** Characters that are swallowed if they are typed next, so that typing `</b>` in full still gives one end tag. */
  readonly echo?: string | undefined;
  /** The part of the echo swallowed so far. It is given back if the typing turns out to be something else. */
  readonly swallowed?: string;
}

const setAftermath = StateEffect.define<Aftermath>();

const aftermath = StateField.define<Aftermath>({
  create: () => ({}),
  update(value, transaction) {
    const effect = transaction.effects.find((each) => each.is(setAftermath));
    if (effect) return effect.value;
    return transaction.docChanged || !transaction.newSelection.eq(transaction.startState.selection) ? {} : value;
  },
});

/** What typing `text` at the caret does, or nothing if it is simply inserted. */
function typingTransaction(state: EditorState, text: string): TransactionSpec[] | undefined {
  const { vocabulary } = state.field(markupState);
  const { closedElement, echo, swallowed = '' } = state.field(aftermath);
  const { head } = state.selection.main;
  const typed = swallowed + text;
  if (echo?.startsWith(typed)) return [{ effects: setAftermath.of(typed === echo ? {} : { echo, swallowed: typed }) }];
  if (swallowed) return [state.replaceSelection(typed), { userEvent: 'input.type' }];
  const document = documentNear(state, head);
  const edit =
    closedElement && text === '>'
      ? inlineElement(document, head)
      : typeCharacter(document, head, text, vocabulary, state.facet(markupOptions).singleLine);
  if (!edit) return undefined;
  const effects = setAftermath.of({ closedElement: edit.closedElement, echo: edit.echo });
  return [insertSnippet(state, edit), { effects, userEvent: 'input.type' }];
}

function handleInput(view: EditorView, from: number, to: number, text: string): boolean {
  const { state } = view;
  const atCaret = state.selection.ranges.length === 1 && from === to && from === state.selection.main.head;
  const specs = atCaret && !view.composing && !state.readOnly ? typingTransaction(state, text) : undefined;
  if (!specs) return false;
  view.dispatch(...specs);
  if (view.state.field(aftermath).closedElement) reopenMenu(view);
  return true;
}

/** `>` closes an element, `/` self-closes it or writes its end tag, and a quote steps over the closing quote. */
export const typingAids: Extension = [aftermath, Prec.high(EditorView.inputHandler.of(handleInput))];
