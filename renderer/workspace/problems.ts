import { computed, signal } from '@preact/signals';
import type { FileDiagnostic } from '../../shared/checking/problems';
import { failureOf, request } from '../bridge';
import { announce, counted, runTask } from '../shell/activity';
import type { ListedProblem } from './document';
import { documents, pathOf } from './documents';
import { PROJECT_LISTS, project } from './project';
import { trustedPlugins } from './trust';

/** What Check Project found on disk. */
const findings = signal<readonly FileDiagnostic[]>([]);

/** Open documents speak for themselves; other files are as the last check found them. */
export const allProblems = computed((): readonly ListedProblem[] => {
  const open = new Set(documents.value.map(pathOf));
  const ofClosedFiles: ListedProblem[] = findings.value.filter(({ file }) => !open.has(file));
  return ([] as ListedProblem[]).concat(...documents.value.map(({ problems }) => problems.value), ofClosedFiles);
});

/** Forgets what the last check found in one file, or in all. */
export function forgetFindings(path?: string): void {
  findings.value = path === undefined ? [] : findings.value.filter(({ file }) => file !== path);
}

/** A failure that kept a file from being checked, as a row of the Error List. */
export function problemOfFailure(file: string, error: unknown): ListedProblem {
  const { kind, message, fault } = failureOf(error);
  if (!fault) return { file, line: 0, column: 0, severity: 'error', id: `check-${kind}`, message };
  const { line = 0, column = 0 } = fault;
  return { file: fault.file, line, column, severity: 'error', id: fault.id, message: fault.reason };
}

export async function checkProject(): Promise<void> {
  const checked = project.value;
  if (!checked) return;
  const paths = [...new Set(PROJECT_LISTS.flatMap((list) => checked[list]))];
  const plugins = [...trustedPlugins.value];
  await runTask('Checking the project…', async ({ signal, report }) => {
    forgetFindings();
    for (const [index, path] of paths.entries()) {
      report(`Checking file ${index + 1} of ${paths.length}…`);
      const found = await request('check.file', { path, project: checked, plugins }, { signal }).catch((error) => {
        if (signal.aborted) throw error;
        return [problemOfFailure(path, error)];
      });
      if (project.value?.path !== checked.path) return;
      findings.value = findings.value.concat(found);
    }
    const errors = allProblems.value.filter(({ severity }) => severity === 'error').length;
    const warnings = allProblems.value.length - errors;
    announce(`Checked ${counted(paths.length, 'file')}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}`);
  });
}
