import './test-explorer.css';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Column, DataGrid } from '../controls/data-grid';
import { Icon, IconButton } from '../controls/icon';
import { runCommand } from '../shell/commands';
import type { Pane } from '../shell/panes';
import { iconOf, keyOf, results, STATE_LABELS, stateOf } from './case-state';
import { type Pair, sideBySide } from './side-by-side';
import { selectedCase } from './tests';

export const testResultPane: Pane = {
  id: 'test-result',
  label: 'Test Res&ult',
  home: 'bottom',
  startsClosed: true,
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
    sortKey: () => 0,
  };
}

const COLUMNS = [column('Expected', 'left'), column('Actual', 'right')];

function TestResult(): JSX.Element {
  const info = selectedCase.value;
  if (!info) return <p class="empty-note">Select a test to see its result.</p>;
  const result = results.value.get(keyOf(info));
  const state = stateOf(info);
  return (
    <>
      <div class="pane-bar">
        <IconButton icon="play" label="Run Test" onClick={() => runCommand('test.runSelected')} />
        <IconButton icon="debug-alt" label="Debug Test" onClick={() => runCommand('test.debugSelected')} />
        <IconButton icon="list-tree" label="Trace Test" onClick={() => runCommand('test.traceSelected')} />
        <span class="separator" />
        <Icon name={iconOf(state)} />
        <span class="strong">{info.name}</span>
        {STATE_LABELS[state]}
        {result && state !== 'running' && ` (${Math.ceil(result.milliseconds)} ms)`}
      </div>
      {result?.message && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <section class="test-message" aria-label="Message" tabIndex={0}>
          {result.message}
        </section>
      )}
      {result?.expected !== undefined && <Comparison expected={result.expected} actual={result.actual ?? ''} />}
    </>
  );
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
      sorting={undefined}
      onSort={() => undefined}
    />
  );
}
