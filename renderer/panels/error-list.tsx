import { signal, useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import type { Severity } from '../../shared/checking/problems';
import { type Column, DataGrid, type Sorting, sorted } from '../controls/data-grid';
import { Icon } from '../controls/icon';
import { counted } from '../shell/activity';
import type { Pane } from '../shell/panes';
import type { ListedProblem } from '../workspace/document';
import { activate, documentAt } from '../workspace/documents';
import { openFile } from '../workspace/opening';
import { baseName } from '../workspace/paths';
import { allProblems } from '../workspace/problems';

export const errorListPane: Pane = {
  id: 'error-list',
  label: '&Error List',
  keys: ['Mod+2'],
  home: 'bottom',
  View: ErrorList,
};

const COLUMNS: readonly Column<ListedProblem>[] = [
  {
    title: 'Description',
    width: '6fr',
    cell: ({ severity, message }) => (
      <>
        <Icon name={severity} label={severity} />
        {message}
      </>
    ),
    tooltip: ({ message, id }) => `${message} (${id})`,
    sortKey: ({ severity, message }) => severity + message,
  },
  { title: 'Key', width: '2fr', cell: ({ key }) => key, tooltip: ({ key }) => key, sortKey: ({ key }) => key ?? '' },
  {
    title: 'File',
    width: '2fr',
    cell: ({ file }) => baseName(file),
    tooltip: ({ file }) => file,
    sortKey: ({ file }) => baseName(file),
  },
  { title: 'Line', width: '54px', class: 'number', cell: ({ line }) => line || '', sortKey: ({ line }) => line },
];

const shownSeverities = signal<Record<Severity, boolean>>({ error: true, warning: true });
const selected = signal(-1);
const sorting = signal<Sorting<ListedProblem> | undefined>(undefined);

async function goToProblem(problem: ListedProblem): Promise<void> {
  const document = documentAt(problem.file);
  if (document && problem.reveal) {
    activate(document);
    problem.reveal();
  } else await openFile({ path: problem.file }, problem);
}

/** Goes to the problem after or before the one that was last gone to. */
export async function stepThroughProblems(direction: 1 | -1): Promise<void> {
  const problems = listedProblems();
  if (problems.length === 0) return;
  const from = selected.value < 0 && direction < 0 ? 0 : selected.value;
  selected.value = (from + direction + problems.length) % problems.length;
  await goToProblem(problems[selected.value]);
}

function listedProblems(): readonly ListedProblem[] {
  const shown = shownSeverities.value;
  const all = allProblems.value;
  return sorted(shown.error && shown.warning ? all : all.filter(({ severity }) => shown[severity]), sorting.value);
}

function ErrorList(): JSX.Element {
  const rows = useComputed(listedProblems).value;
  return (
    <>
      <div class="pane-bar">
        <SeverityToggle severity="error" />
        <SeverityToggle severity="warning" />
      </div>
      <DataGrid
        label="Problems"
        columns={COLUMNS}
        rows={rows}
        sorting={sorting.value}
        selected={Math.min(selected.value, rows.length - 1)}
        onSort={(next) => {
          sorting.value = next;
        }}
        onSelect={(index) => {
          selected.value = index;
        }}
        onActivate={(index) => goToProblem(rows[index])}
      />
    </>
  );
}

function SeverityToggle({ severity }: { severity: Severity }): JSX.Element {
  const count = useComputed(() => allProblems.value.filter((problem) => problem.severity === severity).length);
  const shown = shownSeverities.value;
  return (
    <button
      type="button"
      class="tool-button"
      aria-pressed={shown[severity]}
      onClick={() => {
        shownSeverities.value = { ...shown, [severity]: !shown[severity] };
      }}
    >
      <Icon name={severity} />
      <span>{counted(count.value, severity === 'error' ? 'Error' : 'Warning')}</span>
    </button>
  );
}
