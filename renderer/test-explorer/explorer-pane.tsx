import './test-explorer.css';
import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { CaseInfo, SuiteListing } from '../../shared/debug/tests';
import { Icon, IconButton } from '../controls/icon';
import { Tree, type TreePath } from '../controls/tree';
import { showLine } from '../debugger/show-line';
import { counted } from '../shell/activity';
import { runCommand } from '../shell/commands';
import { showPane } from '../shell/docking';
import type { Pane } from '../shell/panes';
import { openFile } from '../workspace/opening';
import { distinctName } from '../workspace/paths';
import { project } from '../workspace/project';
import { iconOf, keyOf, results, STATE_LABELS, stateOfAll } from './case-state';
import {
  allCases,
  currentForm,
  filter,
  filteredCases,
  findSuites,
  isSearching,
  selectCase,
  selection,
  suites,
  summaryOf,
} from './tests';

export const testExplorerPane: Pane = {
  id: 'test-explorer',
  label: '&Test Explorer',
  keys: ['Mod+Shift+T'],
  home: 'left',
  startsClosed: true,
  View: TestExplorer,
};

interface Node {
  readonly label: string;
  readonly title: string;
  readonly cases: readonly CaseInfo[];
  readonly children: readonly Node[];
  readonly suite?: SuiteListing;
}

const childrenOf = (node: Node): readonly Node[] => node.children;

/** With more cases than this, the files start folded. */
const MOST_UNFOLDED = 200;

/** Opens a case in its file, with its result where it has not passed. */
export async function goToCase(info: CaseInfo, { focus = true } = {}): Promise<void> {
  selectCase(info);
  if (results.value.get(keyOf(info))?.message) showPane('test-result', { focus: false });
  await showLine(currentForm(info), { focus });
}

function nodesOf(listed: readonly SuiteListing[], shown: ReadonlySet<CaseInfo>): Node[] {
  const files = listed.map(({ file }) => file);
  const leaf = (info: CaseInfo): Node => ({
    label: info.name,
    title: [info.name, info.description, info.knownBug].filter(Boolean).join('\n'),
    cases: [info],
    children: [],
  });
  const ofSuites = listed.flatMap((suite) => {
    const cases = suite.cases.filter((info) => shown.has(info) && info.knownBug === undefined);
    const node = { label: distinctName(suite.file, files), title: suite.error ?? suite.file, cases, suite };
    return cases.length > 0 || suite.error ? { ...node, children: cases.map(leaf) } : [];
  });
  const bugs = [...shown].filter(({ knownBug }) => knownBug !== undefined);
  const apart = {
    label: 'Known bugs',
    title: 'Cases that are expected to fail',
    cases: bugs,
    children: bugs.map(leaf),
  };
  return bugs.length > 0 ? [...ofSuites, apart] : ofSuites;
}

function pathOfCase(roots: readonly Node[], wanted: CaseInfo): TreePath | undefined {
  for (const [at, { cases }] of roots.entries()) {
    const index = cases.findIndex((info) => keyOf(info) === keyOf(wanted));
    if (index >= 0) return `${at}/${index}`;
  }
  return undefined;
}

function whyEmpty(): string {
  if (allCases.value.length > 0) return 'No test matches.';
  return isSearching.value
    ? 'Looking for tests…'
    : 'There are no TDML tests. Test > Save as Test makes one from a data file.';
}

function TestExplorer(): JSX.Element {
  useEffect(() => void findSuites(), [project.value]);
  const roots = useComputed(() => nodesOf(suites.value, new Set(filteredCases.value))).value;
  const [group, setGroup] = useState<{ readonly cases: readonly CaseInfo[]; readonly path: TreePath }>();
  const unreadable = suites.value.filter(({ error }) => error).length;
  const [first] = selection.value;
  const command = (id: string, icon: string, label: string): JSX.Element => (
    <IconButton icon={icon} label={label} onClick={() => runCommand(id)} />
  );
  return (
    <>
      <div class="pane-bar test-bar">
        {filter.value.trim()
          ? command('test.runFiltered', 'run-all', 'Run Filtered Tests')
          : command('test.runAll', 'run-all', 'Run All Tests')}
        {command('test.runFailed', 'run-errors', 'Run Failed Tests')}
        <input
          type="text"
          aria-label="Filter the tests"
          placeholder="Filter"
          value={filter.value}
          onInput={({ currentTarget }) => {
            filter.value = currentTarget.value;
          }}
        />
        <IconButton icon="refresh" label="Look for Tests" onClick={findSuites} />
      </div>
      {roots.length === 0 ? (
        <p class="empty-note">{whyEmpty()}</p>
      ) : (
        <Tree
          label="Tests"
          class="test-tree"
          context="test"
          roots={roots}
          childrenOf={childrenOf}
          openLevels={filteredCases.value.length > MOST_UNFOLDED ? 0 : 1}
          selected={group?.cases === selection.value ? group.path : first && pathOfCase(roots, currentForm(first))}
          onSelect={({ cases, children, suite }, path) => {
            const isCase = children.length === 0 && !suite;
            selection.value = cases;
            setGroup(isCase ? undefined : { cases, path });
            if (isCase && stateOfAll(cases) === 'failed') void goToCase(cases[0], { focus: false });
          }}
          onActivate={({ cases, suite }) => (suite ? openFile({ path: suite.file }) : goToCase(cases[0]))}
          content={({ label, title, cases, suite }) => {
            const state = stateOfAll(cases);
            return (
              <>
                {suite?.error ? (
                  <Icon name="warning" label="unreadable" />
                ) : (
                  <Icon name={iconOf(state)} label={STATE_LABELS[state]} />
                )}
                <span title={title}>{label}</span>
              </>
            );
          }}
        />
      )}
      <div class="test-summary" role="status" aria-label="Test totals">
        {[summaryOf(filteredCases.value), unreadable > 0 && counted(unreadable, 'unreadable file')]
          .filter(Boolean)
          .join(', ')}
      </div>
    </>
  );
}
