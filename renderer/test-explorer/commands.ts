import { type CaseInfo, isSuiteFile } from '../../shared/debug/tests';
import { onDocument } from '../commands/file';
import { startDebugging } from '../debugger/session';
import { caseAtCaret, isSample, subjectOfCase } from '../debugger/subjects';
import { announce } from '../shell/activity';
import type { Command } from '../shell/commands';
import { showPane } from '../shell/docking';
import { changeSettings } from '../shell/settings';
import { pathOf } from '../workspace/documents';
import { stateOf } from './case-state';
import { saveAsTest } from './save-as-test';
import {
  allCases,
  filter,
  filteredCases,
  findSuites,
  matchErrors,
  runCases,
  selectCase,
  selectedCase,
  selection,
} from './tests';

const failedCases = (): CaseInfo[] => allCases.value.filter((info) => stateOf(info) === 'failed');

export const testCommands: readonly Command[] = [
  {
    id: 'test.runAll',
    label: 'Run &All Tests',
    menu: ['&Test', 1],
    keys: ['F6'],
    run: () => runFound(() => allCases.value),
  },
  {
    id: 'test.runFailed',
    label: 'Run &Failed Tests',
    menu: ['&Test', 1],
    keys: ['Shift+F6'],
    enabled: () => failedCases().length > 0,
    run: () => runFound(failedCases),
  },
  {
    id: 'test.runFiltered',
    label: 'Run F&iltered Tests',
    menu: ['&Test', 1],
    enabled: () => filter.value.trim() !== '',
    run: () => runFound(() => filteredCases.value),
  },
  {
    id: 'test.runAtCaret',
    label: 'Run Test at &Caret',
    menu: ['&Test', 1],
    keys: ['Mod+F6'],
    ...onDocument(runAtCaret, (document) => isSuiteFile(pathOf(document))),
  },
  {
    id: 'test.runSelected',
    label: '&Run Selected',
    menu: ['&Test', 2],
    contexts: ['test'],
    enabled: () => selection.value.length > 0,
    run: () => runCases(selection.value),
  },
  debugCommand('test.debugSelected', '&Debug Selected', { asTrace: false }),
  debugCommand('test.traceSelected', '&Trace Selected', { asTrace: true }),
  {
    id: 'test.matchErrorsByKind',
    label: 'Match Errors by &Kind',
    menu: ['&Test', 4],
    checked: () => matchErrors.value === 'kind',
    run: () => changeSettings({ matchErrors: matchErrors.value === 'kind' ? 'text' : 'kind' }),
  },
  {
    id: 'test.saveAs',
    label: '&Save as Test…',
    menu: ['&Test', 3],
    ...onDocument(saveAsTest, isSample),
  },
];

function debugCommand(id: string, label: string, options: { asTrace: boolean }): Command {
  return {
    id,
    label,
    menu: ['&Test', 2],
    contexts: ['test'],
    enabled: () => selectedCase.value !== undefined,
    run: () => selectedCase.value && startDebugging(subjectOfCase(selectedCase.value), options),
  };
}

/** The files are read again first, since they may have changed on disk. */
async function runFound(chosen: () => readonly CaseInfo[]): Promise<void> {
  showPane('test-explorer', { focus: false });
  await findSuites();
  if (chosen().length > 0) await runCases(chosen());
  else announce('There are no tests to run');
}

async function runAtCaret(): Promise<void> {
  const info = await caseAtCaret();
  if (!info) return announce('The file has no test case');
  selectCase(info);
  await runCases([info]);
}
