import { statSync } from 'node:fs';
import { loadPlugins } from '../dfdl/plugin-loader';
import type { ErrorMatching } from '../dfdl/tdml/expected-diagnostics';
import { findSuiteFiles } from '../dfdl/tdml/files';
import { junitReport } from '../dfdl/tdml/junit';
import { runSuiteJobs, type SuiteJob } from '../dfdl/tdml/pool';
import { type CaseResult, unreadableSuite } from '../dfdl/tdml/result';
import { type CaseInfo, readSuite } from '../dfdl/tdml/suite';
import type { SearchFlags } from './flags';
import { writeWhole } from './output';
import { clearProgress, showClock, showProgress } from './progress';
import { searchPathOf } from './search-path';
import { describeFailure, FINE, INPUT_HAS_ERRORS } from './status';
import { superviseIfLarge } from './supervision';
import { printCases, printResults, type ReportFlags } from './test-report';

interface TestFlags extends SearchFlags, ReportFlags {
  readonly list?: boolean;
  readonly regex?: boolean;
  readonly matchErrors: ErrorMatching;
  readonly timeout: number;
  readonly junit?: string;
  readonly trace?: boolean;
}

export async function runTest(path: string, names: readonly string[], flags: TestFlags): Promise<number> {
  const isFolder = statSync(path).isDirectory();
  const selectors = names.map((name) => selectorOf(name, flags));
  const isSelected = (info: CaseInfo): boolean => names.length === 0 || selectors.some((selects) => selects(info));
  const searchPath = [...searchPathOf(flags), ...(isFolder ? [path] : [])];
  const jobs: SuiteJob[] = [];
  const unreadable: CaseResult[] = [];
  const files = findSuiteFiles(path);
  superviseIfLarge(files, flags.junit);
  for (const file of files) {
    try {
      const cases = readSuite(file).cases.flatMap(({ info }) => (isSelected(info) ? [info] : []));
      const { plugin: pluginFiles, matchErrors, trace } = flags;
      jobs.push({ file, cases, searchPath, pluginFiles, matchErrors, trace });
    } catch (error) {
      if (!isFolder) throw error;
      unreadable.push(unreadableSuite(file, describeFailure(error)));
    }
  }

  const cases = jobs.flatMap((job) => job.cases);
  if (unreadable.length === 0) {
    const unmatched = names.find((_, index) => !cases.some(selectors[index]));
    if (unmatched !== undefined) throw new Error(`No case in ${path} matches "${unmatched}".`);
    if (cases.length === 0) throw new Error(`${path} has no TDML cases.`);
  }
  if (flags.list) {
    for (const { file, message } of unreadable) console.error(`${file}: ${message}`);
    printCases(cases, flags, isFolder);
    return unreadable.length === 0 ? FINE : INPUT_HAS_ERRORS;
  }

  const results = [...(await runJobs(jobs, cases.length, flags)), ...unreadable];
  if (flags.junit !== undefined) await writeWhole(flags.junit, Buffer.from(junitReport(results)));
  for (const { name, file, line, trace } of results) {
    if (trace) console.error([`Trace of ${name} (${file}:${line})`, ...trace].join('\n'));
  }
  printResults(results, flags);
  return results.some(({ outcome }) => outcome === 'failed') ? INPUT_HAS_ERRORS : FINE;
}

function selectorOf(name: string, flags: TestFlags): (info: CaseInfo) => boolean {
  if (!flags.regex) return (info) => info.name === name;
  const pattern = new RegExp(`^(?:${name})$`);
  return (info) => pattern.test(info.name);
}

async function runJobs(jobs: readonly SuiteJob[], total: number, flags: TestFlags): Promise<CaseResult[]> {
  // A faulty plug-in is a wrong call, not a failure of every case.
  await loadPlugins(flags.plugin);
  let done = 0;
  const onResult = (): void => {
    done++;
    showProgress(() => `${done} of ${total} cases`);
  };
  showClock('Testing');
  return runSuiteJobs(jobs, { script: __filename, timeoutSeconds: flags.timeout, onResult }).finally(clearProgress);
}
