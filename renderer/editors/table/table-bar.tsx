import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { IconButton } from '../../controls/icon';
import { announce, counted } from '../../shell/activity';
import { runCommand } from '../../shell/commands';
import type { TableDocument } from './table-document';

interface Props {
  readonly document: TableDocument;
}

/** The strip above the grid. Its filter is also the table's Find. */
export function TableBar({ document }: Props): JSX.Element {
  const { view, table } = document;
  const { text, matchCase, problemsOnly } = view.filter.value;
  const [shown, total] = [view.shown.value.length, table.rows.value.length];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!['Escape', 'Enter', 'ArrowDown'].includes(event.key) || event.isComposing) return;
    event.preventDefault();
    if (event.key === 'Escape') {
      view.setFilter({ text: '' });
      document.isReplacing.value = false;
    }
    document.focusOn('grid');
  };
  return (
    <>
      <div class="pane-bar">
        <input
          type="text"
          class="string-filter"
          aria-label="Filter"
          placeholder="Filter keys and values"
          value={text}
          onInput={({ currentTarget }) => view.setFilter({ text: currentTarget.value })}
          onKeyDown={onKeyDown}
        />
        <IconButton
          icon="case-sensitive"
          label="Match case"
          pressed={matchCase}
          onClick={() => view.setFilter({ matchCase: !matchCase })}
        />
        <IconButton
          icon="warning"
          label="Only strings with problems"
          pressed={problemsOnly}
          onClick={() => view.setFilter({ problemsOnly: !problemsOnly })}
        />
        <span class="separator" />
        <IconButton icon="add" label="Add string" onClick={() => runCommand('strings.add')} />
        <IconButton icon="edit" label="Rename key" onClick={() => runCommand('strings.rename')} />
        <IconButton icon="trash" label="Delete string" onClick={() => runCommand('strings.delete')} />
        <span class="string-count">
          {shown !== total && `${shown.toLocaleString('en')} of `}
          {counted(total, 'string')}
        </span>
      </div>
      {document.isReplacing.value && <ReplaceBar document={document} />}
    </>
  );
}

function ReplaceBar({ document }: Props): JSX.Element {
  const { view, table, editors } = document;
  const replacement = useSignal('');

  /** Replaces the selected match, if one is selected, and goes to the next. */
  const replaceOne = (): void => {
    const editor = editors.full.view;
    const { from, to } = editor.state.selection.main;
    const selected = view.matchIn(editor.state.doc.toString(), from);
    const isAtMatch = selected?.from === from && selected.to === to;
    if (isAtMatch) editor.dispatch(editor.state.replaceSelection(replacement.value), { userEvent: 'input.replace' });
    const next = view.matchIn(editor.state.doc.toString(), isAtMatch ? editor.state.selection.main.to : 0);
    if (next) editors.full.select(next);
    else document.find('next');
  };
  const replaceAll = (): void => {
    const values = view.replacements(replacement.value);
    table.setValues(values);
    announce(`Replaced in ${counted(values.size, 'string')}`);
  };
  const close = (): void => {
    document.isReplacing.value = false;
    document.focusOn('grid');
  };
  return (
    <div class="pane-bar">
      <input
        type="text"
        aria-label="Replace with"
        placeholder="Replace in values with"
        value={replacement.value}
        onInput={({ currentTarget }) => {
          replacement.value = currentTarget.value;
        }}
        onKeyDown={({ key, isComposing }) => {
          if (key === 'Enter' && !isComposing) replaceOne();
          if (key === 'Escape' && !isComposing) close();
        }}
      />
      <button type="button" class="button" onClick={replaceOne}>
        Replace
      </button>
      <button type="button" class="button" onClick={replaceAll}>
        Replace All
      </button>
      <IconButton icon="close" label="Close replace" onClick={close} />
    </div>
  );
}
