import './debugger.css';
import { signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Evaluation, formatPosition, type Stop, type StopNode } from '../../shared/debug/steps';
import { Icon, IconButton } from '../controls/icon';
import { Tree, type TreePath } from '../controls/tree';
import type { Pane } from '../shell/panes';
import { evaluate, stop } from './session';
import { showLine } from './show-line';
import { DEBUG_PANE, NotDebugging } from './trace-pane';

export const debugInfosetPane: Pane = {
  id: 'debug-infoset',
  label: 'Infoset So &Far',
  home: 'right',
  ...DEBUG_PANE,
  View: () => (stop.value ? <InfosetSoFar stop={stop.value} /> : <NotDebugging />),
};

export const debugVariablesPane: Pane = {
  id: 'debug-variables',
  label: 'V&ariables',
  home: 'lower-right',
  ...DEBUG_PANE,
  View: () => (stop.value ? <Variables stop={stop.value} /> : <NotDebugging />),
};

const childrenOf = (node: StopNode): readonly StopNode[] => node.children;

/** The way down to the element that was added last. */
function latestPath({ children }: StopNode): TreePath {
  const last = children.at(-1);
  return last ? `/${children.length - 1}${latestPath(last)}` : '';
}

function InfosetSoFar({ stop: { infoset } }: { stop: Stop }): JSX.Element {
  const [choice, setChoice] = useState<{ readonly infoset: StopNode; readonly path: TreePath }>();
  if (!infoset) return <p class="empty-note">There is no element yet.</p>;
  return (
    <Tree
      label="Infoset so far"
      roots={[infoset]}
      childrenOf={childrenOf}
      openLevels={3}
      selected={choice?.infoset === infoset ? choice.path : `0${latestPath(infoset)}`}
      onSelect={(_, path) => setChoice({ infoset, path })}
      content={({ label, value, isOpen, isHidden }) => (
        <>
          <span class={isOpen ? 'strong' : undefined}>{label}</span>
          {isHidden && <Icon name="eye-closed" label="hidden" />}
          <span class="node-value" title={value}>
            {value}
          </span>
        </>
      )}
    />
  );
}

/** They are evaluated again at every stop. */
const expressions = signal<readonly string[]>([]);

function Variables({ stop }: { stop: Stop }): JSX.Element {
  const addExpression = ({ key, currentTarget }: KeyboardEvent & { currentTarget: HTMLInputElement }): void => {
    const typed = currentTarget.value.trim();
    if (key !== 'Enter' || typed === '') return;
    expressions.value = [typed, ...expressions.value.filter((other) => other !== typed)];
    currentTarget.value = '';
  };
  return (
    <>
      <div class="pane-bar debug-expression">
        <input
          type="text"
          aria-label="Expression"
          placeholder="Evaluate, such as ../length"
          onKeyDown={addExpression}
        />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section class="debug-facts" aria-label="State at the step" tabIndex={0}>
        <ul aria-label="Expressions">
          {expressions.value.map((expression) => (
            <Watch key={expression} expression={expression} stop={stop} />
          ))}
        </ul>
        <h3>Points of uncertainty{stop.uncertainties.length === 0 && ': none'}</h3>
        <ul aria-label="Points of uncertainty">
          {stop.uncertainties.map((point, index) => (
            <li key={index}>
              <button type="button" class="link" onClick={() => showLine(point)}>
                {point.label}
              </button>
              <span class="value">from byte {formatPosition(point.position)}</span>
            </li>
          ))}
        </ul>
        <h3>Variables</h3>
        <ul aria-label="Variables">
          {stop.variables.map(({ name, value, state }, index) => (
            <li key={index} title={`${name} = ${value ?? '(no value)'} (${state})`}>
              <span class={state === 'set' ? 'strong' : undefined}>{name}</span>
              <span class="value">{value ?? '(no value)'}</span>
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}

function Watch({ expression, stop }: { expression: string; stop: Stop }): JSX.Element {
  const result = useSignal<Evaluation>({ value: '' });
  useEffect(() => {
    void evaluate(expression).then((answer) => {
      result.value = answer;
    });
  }, [expression, stop]);
  const remove = (): void => {
    expressions.value = expressions.value.filter((other) => other !== expression);
  };
  const shown = result.value;
  return (
    <li>
      <span title={expression}>{expression}</span>
      {'error' in shown ? <span class="value is-error">{shown.error}</span> : <span class="value">{shown.value}</span>}
      <IconButton icon="close" label={`Remove ${expression}`} onClick={remove} />
    </li>
  );
}
