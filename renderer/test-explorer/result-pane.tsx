import './test-explorer.css';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { formatSchemaLine } from '../../shared/debug/steps';
import { type Column, DataGrid } from '../controls/data-grid';
import { Icon, IconButton } from '../controls/icon';
import { showLine } from '../debugger/show-line';
import { runCommand } from '../shell/commands';
import type { Pane } from '../shell/panes';
import { iconOf, keyOf, results, STATE_LABELS, stateOf } from './case-state';
import { goToCase } from './explorer-pane';
import { type Pair, sideBySide } from './side-by-side';
import { matchErrors, selectedCase } from './tests';

export const testResultPane: Pane = {
  id: 'test-result',
  label: 'Test Res&ult',
  home: 'bottom',
  startsClosed: true,
  isTransient: true,
  isTall: true,
  menu: ['&Test', 5],
  View: TestResult,
};

function column(title: string, side: keyof Pair): Column<Pair> {
  // A carriage return would otherwise make two lines differ in nothing that can be seen.
  const textOf = (pair: Pair): string | undefined => pair[side]?.replaceAll('\r', '␍');
  return {
    title,
    width: '1fr',
    cell: (pair) => (pair.left === pair.right ? textOf(pair) : <mark class={side}>{textOf(pair)}</mark>),
    tooltip: textOf,
  };
}

const COLUMNS = [column('Expected', 'left'), column('Actual', 'right')];

/** How the runner says that there was an error, but not in the words expected. */
const OTHER_WORDING = /^Expected .* in the diagnostics, but found/;
const WORDING_HINT = 'For tests written with another processor: compare only the kind of each error, and run again';

function TestResult(): JSX.Element {
  const info = selectedCase.value;
  if (!info) return <p class="empty-note">Select a test to see its result.</p>;
  const result = results.value.get(keyOf(info));
  const state = stateOf(info);
  const messageSaysAll = result?.message?.endsWith(`but found:\n${result.actual}`);
  return (
    <>
      <div class="pane-bar">
        <IconButton icon="play" label="Run Test" onClick={() => runCommand('test.runSelected')} />
        <IconButton icon="debug-alt" label="Debug Test" onClick={() => runCommand('test.debugSelected')} />
        <IconButton icon="list-tree" label="Trace Test" onClick={() => runCommand('test.traceSelected')} />
        <span class="separator" />
        <Icon name={iconOf(state)} />
        <button type="button" class="link strong" title="Go to the case" onClick={() => goToCase(info)}>
          {info.name}
        </button>
        {STATE_LABELS[state]}
        {result && state !== 'running' && ` (${Math.ceil(result.milliseconds)} ms)`}
        {state === 'failed' && matchErrors.value === 'text' && OTHER_WORDING.test(result?.message ?? '') && (
          <button type="button" class="link test-hint" title={WORDING_HINT} onClick={matchByKind}>
            Match errors by kind
          </button>
        )}
      </div>
      {result?.message && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <section class="test-message" aria-label="Message" tabIndex={0}>
          <Message text={result.message} />
        </section>
      )}
      {result?.expected !== undefined && !messageSaysAll && (
        <Comparison expected={result.expected} actual={result.actual ?? ''} />
      )}
    </>
  );
}

async function matchByKind(): Promise<void> {
  await runCommand('test.matchErrorsByKind');
  await runCommand('test.runFailed');
}

/** The schema lines that a diagnostic names can be clicked. */
function Message({ text }: { text: string }): JSX.Element {
  const parts = text.split(/(?<=^ *schema: )(?!builtin:)(.+:\d+:\d+)$/m).map((part, index) => {
    if (index % 2 === 0) return part;
    const [, file, line] = /^(.+):(\d+):\d+$/.exec(part) ?? [];
    const place = { file, line: Number(line) };
    return (
      <button key={index} type="button" class="link" title={file} onClick={() => showLine(place, { focus: true })}>
        {formatSchemaLine(place)}
      </button>
    );
  });
  return <>{parts}</>;
}

function Comparison({ expected, actual }: { expected: string; actual: string }): JSX.Element {
  const rows = useMemo(() => sideBySide(expected, actual), [expected, actual]);
  const [selected, setSelected] = useState(-1);
  useEffect(() => setSelected(rows.findIndex(({ left, right }) => left !== right)), [rows]);
  return (
    <DataGrid
      label="Expected and actual"
      class="test-comparison"
      columns={COLUMNS}
      rows={rows}
      selected={Math.min(selected, rows.length - 1)}
      onSelect={setSelected}
      rowsAround={3}
    />
  );
}
