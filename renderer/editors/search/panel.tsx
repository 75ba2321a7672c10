import { closeSearchPanel, getSearchQuery, SearchQuery, search, setSearchQuery } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { type EditorView, keymap, type Panel, runScopeHandlers } from '@codemirror/view';
import { type JSX, render } from 'preact';
import { findNext, findPrevious, replaceAll, replaceNext } from './commands';

type Action = (view: EditorView) => unknown;

/** Find and replace above a document's text. CodeMirror's own panel is tied to its commands. */
export const searching: Extension = [
  search({ top: true, createPanel }),
  keymap.of([{ key: 'Escape', run: closeSearchPanel, scope: 'editor search-panel' }]),
];

function createPanel(view: EditorView): Panel {
  const dom = document.createElement('div');
  dom.className = 'cm-search';
  dom.addEventListener('keydown', (event) => runScopeHandlers(view, event, 'search-panel') && event.preventDefault());
  const draw = (): void => render(<SearchPanel view={view} />, dom);
  draw();
  return {
    dom,
    top: true,
    mount: () => dom.querySelector('input')?.select(),
    update({ state, startState }) {
      if (getSearchQuery(state) !== getSearchQuery(startState) || state.readOnly !== startState.readOnly) draw();
    },
    destroy: () => render(null, dom),
  };
}

function SearchPanel({ view }: { view: EditorView }): JSX.Element {
  const query = getSearchQuery(view.state);
  const change = (fields: Partial<SearchQuery>): void => {
    const { search, replace, caseSensitive, regexp, wholeWord } = getSearchQuery(view.state);
    const changed = new SearchQuery({ search, replace, caseSensitive, regexp, wholeWord, ...fields });
    view.dispatch({ effects: setSearchQuery.of(changed) });
  };
  const field = (name: 'search' | 'replace', label: string, onEnter: Action, onShiftEnter = onEnter): JSX.Element => (
    <input
      class="cm-textfield"
      name={name}
      // CodeMirror gives the focus to the field that is marked so.
      main-field={name === 'search' ? 'true' : undefined}
      placeholder={label}
      aria-label={label}
      value={query[name]}
      onInput={({ currentTarget }) => change({ [name]: currentTarget.value })}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.isComposing) return;
        event.preventDefault();
        (event.shiftKey ? onShiftEnter : onEnter)(view);
      }}
    />
  );
  const button = (label: string, action: Action): JSX.Element => (
    <button type="button" class="cm-button" onClick={() => action(view)}>
      {label}
    </button>
  );
  const option = (name: 'caseSensitive' | 'regexp' | 'wholeWord', label: string): JSX.Element => (
    <label>
      <input type="checkbox" checked={query[name]} onChange={() => change({ [name]: !query[name] })} />
      {label}
    </label>
  );
  return (
    <>
      {field('search', 'Find', findNext, findPrevious)}
      {button('Next', findNext)}
      {button('Previous', findPrevious)}
      {option('caseSensitive', 'Match case')}
      {option('regexp', 'Regex')}
      {option('wholeWord', 'Whole word')}
      {!view.state.readOnly && (
        <div>
          {field('replace', 'Replace', replaceNext)}
          {button('Replace', replaceNext)}
          {button('Replace All', replaceAll)}
        </div>
      )}
      <button type="button" name="close" aria-label="Close" onClick={() => closeSearchPanel(view)}>
        ×
      </button>
    </>
  );
}
