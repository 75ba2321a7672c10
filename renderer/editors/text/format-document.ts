import { isolateHistory } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { formatXml } from '../../../shared/completion/format';
import type { Work } from '../../../shared/markup/work';
import { announce } from '../../shell/activity';
import { markupState } from '../markup/state';
import { runLongCommand } from './long-command';
import { editOf } from './long-text';

interface Outcome {
  readonly message: string;
  readonly edit?: TransactionSpec;
}

/** Formats the editor's text as XML. A document that is not well-formed is left alone, and the caret goes to the fault. */
export function formatDocument(view: EditorView): Promise<void> {
  return runLongCommand(view, 'Formatting', format, ({ message, edit }) => {
    if (edit) view.dispatch(edit, { annotations: isolateHistory.of('full') });
    announce(message);
  });
}

function* format(state: EditorState): Work<Outcome> {
  if (state.readOnly) return { message: 'Not formatted. The document is read-only.' };
  const result = yield* formatXml(state.doc, state.facet(indentUnit), state.field(markupState).vocabulary);
  if ('refusal' in result) {
    const edit = { selection: { anchor: result.offset }, scrollIntoView: true };
    return { message: `Not formatted. ${result.refusal}`, edit };
  }
  if (result.changes.length === 0) return { message: 'It is formatted already' };
  return { message: 'Formatted', edit: yield* editOf(state, result.changes) };
}
