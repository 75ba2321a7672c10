import { getSearchQuery, openSearchPanel, type SearchQuery } from '@codemirror/search';
import type { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Work } from '../../../shared/markup/work';
import { announce, counted } from '../../shell/activity';
import { runLongCommand } from '../text/long-command';
import { editOf } from '../text/long-text';
import { type Match, nextMatch, previousMatch, replacementOf, replacements } from './matches';

/** Runs a command of the Edit menu. With nothing to look for, each opens the panel. */
export function find(view: EditorView, action: 'find' | 'replace' | 'next' | 'previous'): void {
  if (action === 'find' || action === 'replace' || !getSearchQuery(view.state).valid) openSearchPanel(view);
  else void (action === 'next' ? findNext : findPrevious)(view);
}

export function findNext(view: EditorView): Promise<void> {
  return select(view, (state, query) => nextMatch(state, query, state.selection.main.to));
}

export function findPrevious(view: EditorView): Promise<void> {
  return select(view, (state, query) => previousMatch(state, query, state.selection.main.from));
}

/** Replaces the selection if it is a match, and selects the next. */
export async function replaceNext(view: EditorView): Promise<void> {
  const { state } = view;
  const [query, { from, to }] = [getSearchQuery(state), state.selection.main];
  if (!query.valid || state.readOnly) return;
  // The selection is a match only if it begins one, and so the first slice settles it.
  const { value } = nextMatch(state, query, from).next();
  if (typeof value === 'object' && value.from === from && value.to === to && value.precise !== false) {
    const changes = replacementOf(value, query);
    view.dispatch({ changes, selection: { anchor: from + changes.insert.length }, userEvent: 'input.replace' });
  }
  await findNext(view);
}

export async function replaceAll(view: EditorView): Promise<void> {
  const query = getSearchQuery(view.state);
  if (!query.valid || view.state.readOnly) return;
  await runLongCommand(
    view,
    'Replacing',
    function* (state) {
      const changes = yield* replacements(state, query);
      return { count: changes.length, edit: yield* editOf(state, changes) };
    },
    ({ count, edit }) => {
      if (count > 0) view.dispatch(edit, { userEvent: 'input.replace.all' });
      announce(count > 0 ? `Replaced ${counted(count, 'occurrence')}` : 'Nothing matches');
    },
  );
}

async function select(
  view: EditorView,
  look: (state: EditorState, query: SearchQuery) => Work<Match | undefined>,
): Promise<void> {
  const query = getSearchQuery(view.state);
  if (!query.valid) return announce(query.search ? 'That is not a regular expression' : 'Type what to find');
  await runLongCommand(
    view,
    'Searching',
    (state) => look(state, query),
    (match) => {
      if (!match) return announce('Nothing matches');
      const { from, to } = match;
      view.dispatch({
        selection: { anchor: from, head: to },
        effects: EditorView.scrollIntoView(from, { yMargin: 40 }),
        userEvent: 'select.search',
      });
      announce(`Found on line ${view.state.doc.lineAt(from).number.toLocaleString('en')}`);
    },
  );
}
