// `npm run conformance -- DIR [NAME_PATTERN]`: runs a corpus of TDML, and fails on any failure that is not known.
import { readFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { clearProgress, showProgress } from '../../main/cli/progress';
import { describeFailure } from '../../main/cli/status';
import { runSuiteJobs, type SuiteJob } from '../../main/dfdl/tdml/pool';
import { serveSuiteJobs } from '../../main/dfdl/tdml/pool-thread';
import { type CaseResult, unreadableSuite } from '../../main/dfdl/tdml/result';
import { readSuite } from '../../main/dfdl/tdml/suite';
import { corpusSuites } from './corpus';
import { judge, parseKnownFailures } from './known-failures';

/** The bundle is in dist/tools. */
const ROOT = join(__dirname, '../..');
const PLUGINS = [join(ROOT, 'examples/plugins/ipv4-checksum.mjs')];
const KNOWN_FAILURES = 'build/known-failures.txt';
const TIMEOUT_SECONDS = 60;
const REASON_CHARACTERS = 400;

/** The pattern is searched for in `file.tdml:case`, so it can pick files as well as cases. */
async function runCorpus(path: string, pattern: RegExp): Promise<CaseResult[]> {
  const jobs: SuiteJob[] = [];
  const unreadable: CaseResult[] = [];
  for (const suite of corpusSuites(path)) {
    try {
      const cases = readSuite(suite.file, suite.text)
        .cases.map(({ info }) => info)
        .filter(({ file, name }) => pattern.test(name) || pattern.test(`${basename(file)}:${name}`));
      jobs.push({ ...suite, cases, pluginFiles: PLUGINS, matchErrors: 'kind' });
    } catch (error) {
      unreadable.push(unreadableSuite(suite.file, describeFailure(error)));
    }
  }
  let done = 0;
  const onResult = (): void => {
    done++;
    showProgress(() => `${done} cases`);
  };
  const results = await runSuiteJobs(jobs, { script: __filename, timeoutSeconds: TIMEOUT_SECONDS, onResult });
  clearProgress();
  return [...results, ...unreadable];
}

async function main([given, pattern = '']: string[]): Promise<number> {
  if (given === undefined) throw new Error('Usage: npm run conformance -- DIR [NAME_PATTERN]');
  const path = resolve(process.env.INIT_CWD ?? '.', given);
  const list = parseKnownFailures(readFileSync(join(ROOT, KNOWN_FAILURES), 'utf8'));
  const results = await runCorpus(path, new RegExp(pattern));
  if (results.length === 0) throw new Error(`No case in ${path} was selected.`);

  const { known, regressions, mended } = judge(results, list);
  const printLine = (label: string, { file, name }: CaseResult, reason: string): void =>
    console.log(`${label} ${relative(path, file) || basename(file)} | ${name} | ${reason}`);
  const reasonOf = ({ message = '' }: CaseResult): string =>
    message
      .replaceAll(`${path}/`, '')
      .replace(/\s*\n\s*/g, ' ')
      .slice(0, REASON_CHARACTERS);
  for (const result of known) printLine('known', result, reasonOf(result));
  for (const result of regressions) printLine('FAIL', result, reasonOf(result));
  for (const result of mended) printLine('mended', result, `it passes: remove it from ${KNOWN_FAILURES}`);
  const passed = results.length - known.length - regressions.length;
  const percent = (Math.floor((passed / results.length) * 10_000) / 100).toFixed(2);
  console.log(
    `${passed} of ${results.length} cases pass (${percent}%); failures: ${known.length} known, ${regressions.length} new`,
  );
  return regressions.length === 0 ? 0 : 1;
}

if (parentPort) {
  serveSuiteJobs(parentPort);
} else {
  main(process.argv.slice(2))
    .catch((error) => {
      console.error(describeFailure(error));
      return 2;
    })
    .then((status) => {
      process.exitCode = status;
    });
}
