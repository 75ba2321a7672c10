import { isolateHistory } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import type { StateCommand } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import { type Formatting, formatXml } from '../../../shared/completion/format';
import { tagPairAt } from '../../../shared/markup/partner';
import { setLink } from './linked-names';
import { openMenu } from './menu';
import { contextAt, markupState } from './state';

/** Moves the caret to the other tag of the element whose tag it is in, or from content to the start tag. */
export const jumpToPartner: StateCommand = ({ state, dispatch }) => {
  const { head } = state.selection.main;
  const { tag, parent } = contextAt(state);
  const pair = tagPairAt(state.field(markupState).document, head);
  const anchor = pair?.partner.from ?? (parent && !tag ? parent.from + 1 : undefined);
  if (anchor === undefined) return false;
  dispatch(state.update({ selection: { anchor }, scrollIntoView: true, userEvent: 'select' }));
  return true;
};

/** Puts a nameless tag around the selection and opens the menu; the end tag follows the name that is typed. */
export const wrapInTag: Command = (view) => {
  if (view.state.readOnly) return false;
  const { from, to } = view.state.selection.main;
  const own = from + '<'.length;
  const partner = to + '<></'.length;
  view.dispatch({
    changes: [
      { from, insert: '<>' },
      { from: to, insert: '</>' },
    ],
    selection: { anchor: own },
    effects: setLink.of({ own: { from: own, to: own }, partner: { from: partner, to: partner } }),
    annotations: isolateHistory.of('before'),
    scrollIntoView: true,
  });
  openMenu(view);
  return true;
};

/** Formats the editor's text as XML. A document that is not well-formed is left alone, and the result says why. */
export function formatDocument({ state, dispatch }: Pick<EditorView, 'state' | 'dispatch'>): Formatting {
  if (state.readOnly) return { refusal: 'The document is read-only.', offset: 0 };
  const result = formatXml(state.doc.toString(), state.facet(indentUnit), state.field(markupState).vocabulary);
  if ('changes' in result) {
    const changes = result.changes.map((change) => ({
      ...change,
      insert: change.insert.replaceAll('\n', state.lineBreak),
    }));
    dispatch(state.update({ changes, annotations: isolateHistory.of('full') }));
  }
  return result;
}
