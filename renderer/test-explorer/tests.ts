import { batch, computed, effect, signal } from '@preact/signals';
import { type CaseInfo, type CaseResult, isSuiteFile, type SuiteListing } from '../../shared/debug/tests';
import type { TestEnvironment } from '../../shared/ipc/debugging';
import { request } from '../bridge';
import { announce, runTask, type TaskContext } from '../shell/activity';
import { closePane, showPane } from '../shell/docking';
import { settings } from '../shell/settings';
import { documents, pathOf } from '../workspace/documents';
import { project } from '../workspace/project';
import { onProjectLeft } from '../workspace/project-changes';
import { trustedPlugins } from '../workspace/trust';
import { unsavedTexts } from '../workspace/unsaved';
import { awaited, keyOf, results, STATE_LABELS, stateOf } from './case-state';

const LISTING_DELAY_MS = 250;
/** Results arrive by the thousand, and the tree is drawn again for each batch. */
const BATCH_MS = 100;

const inProject = signal<readonly SuiteListing[]>([]);
const inEditors = signal<readonly SuiteListing[]>([]);

/** An open file is listed as its editor has it. */
export const suites = computed(() => [
  ...new Map([...inProject.value, ...inEditors.value].map((suite) => [suite.file, suite])).values(),
]);
export const allCases = computed(() => suites.value.flatMap(({ cases }) => cases));
export const filter = signal('');
export const filteredCases = computed(() => {
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  const folderLength = project.value?.path.search(/[^\\/]*$/) ?? 0;
  return allCases.value.filter(({ file, name }) => {
    const subject = `${file.slice(folderLength)} ${name}`.toLowerCase();
    return words.every((word) => subject.includes(word));
  });
});
export const matchErrors = computed(() => settings.value.matchErrors ?? 'text');
const searches = signal(0);
export const isSearching = computed(() => searches.value > 0);
const isRunning = signal(false);

/** One case, or all those of a file. */
export const selection = signal<readonly CaseInfo[]>([]);
export const selectedCase = computed(() =>
  selection.value.length === 1 ? currentForm(selection.value[0]) : undefined,
);

export function selectCase(info: CaseInfo): void {
  selection.value = [info];
}

export function casesIn(file: string): readonly CaseInfo[] {
  return inEditors.value.find((suite) => suite.file === file)?.cases ?? [];
}

/** The case as the file has it now, after whatever was typed above it. */
export function currentForm(info: CaseInfo): CaseInfo {
  const namesakes = suites.value.find(({ file }) => file === info.file)?.cases.filter(({ name }) => name === info.name);
  return namesakes?.find(({ index }) => index === info.index) ?? namesakes?.[0] ?? info;
}

/** The texts of the schemas and suites that have unsaved changes. */
function unsavedSources(): Record<string, string> {
  return unsavedTexts((path) => isSuiteFile(path) || /\.xsd$/i.test(path));
}

export function testEnvironment(): TestEnvironment {
  return {
    searchPath: [...(project.value?.searchPath ?? [])],
    plugins: [...trustedPlugins.value],
    sources: unsavedSources(),
  };
}

/** Searches the project's folder. Nothing does so until the tests are asked for. */
export async function findSuites(): Promise<void> {
  const searched = project.value;
  searches.value++;
  try {
    const [found] = await Promise.all([
      request('tests.list', { project: searched, files: [], sources: {} }),
      listOpenSuites(),
    ]);
    if (project.value?.path === searched?.path) inProject.value = found;
  } finally {
    searches.value--;
  }
}

export async function listOpenSuites(): Promise<void> {
  const files = documents.value.map(pathOf).filter(isSuiteFile);
  const found = files.length > 0 ? await request('tests.list', { files, sources: unsavedSources() }) : [];
  // Markup that is half typed must not make the file's cases vanish.
  const listed = found.map((suite) => (suite.error ? { ...suite, cases: casesIn(suite.file) } : suite));
  batch(() => {
    const saved = listed.filter(({ file }) => !(file in unsavedSources()));
    inProject.value = inProject.value.map((old) => saved.find(({ file }) => file === old.file) ?? old);
    inEditors.value = listed;
  });
}

export function followSuites(): void {
  onProjectLeft(() => {
    inProject.value = [];
    selection.value = [];
    results.value = new Map();
    closePane('test-result');
    closePane('test-explorer');
  });
  effect(() => {
    const open = documents.value.filter((document) => isSuiteFile(pathOf(document)));
    const edits = open.map((document) => [document.surface.value?.text.value, document.dirty.value]);
    if (edits.length === 0 && inEditors.peek().length === 0) return;
    const timer = setTimeout(listOpenSuites, LISTING_DELAY_MS);
    return () => clearTimeout(timer);
  });
}

export async function runCases(chosen: readonly CaseInfo[]): Promise<void> {
  if (isRunning.value) return announce('Tests are running already');
  isRunning.value = true;
  try {
    await listOpenSuites();
    const cases = chosen.map(currentForm);
    if (!(await runTask('Running tests…', (task) => runAndRecord(cases, task)))) return;
    announce(summaryOf(cases));
    showFirstFailure(cases);
  } finally {
    isRunning.value = false;
  }
}

/** A selected case that has failed stays selected. */
function showFirstFailure(cases: readonly CaseInfo[]): void {
  const failed = [selectedCase.value ?? [], cases].flat().find((info) => stateOf(info) === 'failed');
  if (!failed || !cases.some((info) => stateOf(info) === 'failed')) return;
  selectCase(failed);
  showPane('test-result', { focus: false });
}

/** Such as `3 passed, 1 failed`. */
export function summaryOf(cases: readonly CaseInfo[]): string {
  const states = cases.map(stateOf);
  return (['failed', 'passed', 'known-bug', 'skipped', 'untried'] as const)
    .map((state) => ({ state, count: states.filter((each) => each === state).length }))
    .filter(({ count }) => count > 0)
    .map(
      ({ state, count }) =>
        `${count.toLocaleString('en')} ${STATE_LABELS[state]}${state === 'known-bug' && count > 1 ? 's' : ''}`,
    )
    .join(', ');
}

async function runAndRecord(cases: readonly CaseInfo[], { signal, report }: TaskContext): Promise<true> {
  const arrived = new Map<string, CaseResult>();
  const waiting = new Set(cases.map(keyOf));
  const publish = (): void =>
    batch(() => {
      for (const key of arrived.keys()) waiting.delete(key);
      results.value = new Map([...results.value, ...arrived]);
      awaited.value = new Set(waiting);
      report(`Running tests: ${arrived.size} of ${cases.length}…`);
    });
  publish();
  const timer = setInterval(publish, BATCH_MS);
  try {
    const input = {
      cases: cases.map(({ file, index }) => ({ file, index })),
      environment: testEnvironment(),
      matchErrors: matchErrors.value,
    };
    const onProgress = (result: unknown): unknown => arrived.set(keyOf(result as CaseResult), result as CaseResult);
    // The last reports may still be on their way when the reply comes, so the reply has them all.
    for (const result of await request('tests.run', input, { signal, onProgress })) onProgress(result);
    return true;
  } finally {
    clearInterval(timer);
    waiting.clear();
    publish();
  }
}
