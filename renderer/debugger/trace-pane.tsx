import './debugger.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { formatPosition, formatSchemaLine, type Step, type StepKind, type Stop } from '../../shared/debug/steps';
import { Icon } from '../controls/icon';
import { VirtualList } from '../controls/virtual-list';
import type { Pane } from '../shell/panes';
import { DataAtStop } from './data-at-stop';
import { fetchTrace, isOutdated, move, session, stop } from './session';

export const DEBUG_PANE = { startsClosed: true, isTransient: true, menu: ['&Debug', 4, '&Windows'] } as const;

export const tracePane: Pane = {
  id: 'trace',
  label: 'T&race',
  home: 'bottom',
  ...DEBUG_PANE,
  isTall: true,
  View: TracePane,
};

/** The list holds this many steps on each side of the current one, or more, so a trace may be of any length. */
const PAGE = 5000;
const SEARCH_DELAY_MS = 150;
const INDENT = 8;
/** Deep in a schema the indentation starts again, in leaps of this many levels, to leave room for the text. */
const LEVELS_PER_LEAP = 6;

const ICONS: Readonly<Record<StepKind, string>> = {
  enter: 'arrow-small-right',
  done: 'check',
  fail: 'close',
  backtrack: 'discard',
  note: 'note',
  end: 'debug-stop',
};

export function NotDebugging(): JSX.Element {
  return <p class="empty-note">Choose Debug &gt; Start Debugging on a data file, a schema or a test case.</p>;
}

function TracePane(): JSX.Element {
  return stop.value ? <Trace stop={stop.value} /> : <NotDebugging />;
}

function Trace({ stop }: { stop: Stop }): JSX.Element {
  const current = session.value;
  const search = useSignal('');
  const found = useSignal({ search: '', steps: [] as readonly Step[] });
  const first = search.value ? 1 : Math.max(1, (Math.floor(stop.step.number / PAGE) - 1) * PAGE);
  useEffect(() => {
    let isWanted = true;
    const load = async (): Promise<void> => {
      const steps = await fetchTrace(first, 3 * PAGE, search.value);
      if (steps && isWanted) found.value = { search: search.value, steps };
    };
    const timer = setTimeout(load, search.value ? SEARCH_DELAY_MS : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [current, first, search.value]);

  const rows = found.value.steps;
  const outermost = Math.max(0, Math.floor(stop.step.depth / LEVELS_PER_LEAP) - 1) * LEVELS_PER_LEAP;
  const indentOf = ({ depth }: Step): number => (found.value.search ? 0 : Math.max(0, depth - outermost) * INDENT);
  const count = (number: number): string => number.toLocaleString('en');
  return (
    <>
      <div class="pane-bar">
        <input
          type="text"
          aria-label="Search the trace"
          placeholder="Search the trace"
          value={search.value}
          onInput={({ currentTarget }) => {
            search.value = currentTarget.value;
          }}
        />
        {found.value.search && (
          <span>{rows.length === 3 * PAGE ? `First ${count(rows.length)}` : count(rows.length)} found</span>
        )}
        <span class="separator" />
        <span class="debug-place" role="status" aria-label="Current step" title={stop.path}>
          {current?.subject.title}: step {count(stop.step.number)} of {count(current?.stepCount ?? 0)}, byte{' '}
          {formatPosition(stop.step.position)}
          {stop.data.isInLayer && ' of the layer'}, {stop.path}
        </span>
        {isOutdated.value && (
          <>
            <Icon name="warning" /> The schema has changed. Restart to run it.
          </>
        )}
      </div>
      <div class="trace-and-data">
        <VirtualList
          key={found.value.search}
          role="tree"
          rowsAround={2}
          label="Trace"
          count={rows.length}
          selected={rows.findIndex(({ number }) => number === stop.step.number)}
          onSelect={(index) => move(rows[index].number)}
          row={(index, props) => {
            const step = rows[index];
            return (
              // biome-ignore lint/a11y/useFocusableInteractive: the list holds the focus, and names its active item
              <div {...props} key={index} role="treeitem" aria-level={step.depth + 1} data-step={step.kind}>
                <span class="trace-position">{formatPosition(step.position)}</span>
                <span style={{ flex: `0 0 ${indentOf(step)}px` }} />
                <Icon name={ICONS[step.kind]} />
                <span class="trace-text" title={step.text}>
                  {step.text}
                </span>
                <span class="trace-line" title={formatSchemaLine(step)}>
                  {step.file === rows[index - 1]?.file ? step.line : formatSchemaLine(step)}
                </span>
              </div>
            );
          }}
        />
        <DataAtStop data={stop.data} />
      </div>
    </>
  );
}
