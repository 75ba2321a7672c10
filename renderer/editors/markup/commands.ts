import { isolateHistory } from '@codemirror/commands';
import type { EditorState } from '@codemirror/state';
import type { Command } from '@codemirror/view';
import { tagPairAt } from '../../../shared/markup/partner';
import type { Work } from '../../../shared/markup/work';
import { setLink } from './linked-names';
import { openMenu } from './menu';
import { scanForPartner, scanTo } from './scan-ahead';
import { contextAt, markupState } from './state';

/** The offset of the other tag of the element whose tag the caret is in, or from content that of the start tag. */
export function* findPartner(state: EditorState): Work<number | undefined> {
  const markup = state.field(markupState);
  const { document } = markup;
  const { head } = state.selection.main;
  yield* scanTo(state);
  // The caret may be in a start tag, or touch one on either side.
  for (const offset of [head, Math.min(head + 1, state.doc.length)]) {
    const { token, after } = document.stepBefore(offset) ?? {};
    const element = after?.parent;
    if (element && element.from === token?.from) yield* scanForPartner(markup, element);
  }
  const { tag, parent } = contextAt(state);
  return tagPairAt(document, head)?.partner.from ?? (parent && !tag ? parent.from + 1 : undefined);
}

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
