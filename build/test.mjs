// `npm test`: installs, builds and runs every check. One failing step does not hide what the others find.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureDependencies } from './dependencies.mjs';
import { ROOT, runNode } from './project.mjs';

const CORPORA = ['daffodil', 'formats'].map((name) => join(ROOT, '../shared/corpus', name));

const reports = mkdtempSync(join(tmpdir(), 'tagwright-test-'));
const total = { passed: 0, failed: 0 };
/** @type {string[]} */
const failedSteps = [];

/**
 * @param {string} name
 * @param {string[]} args
 * @param {Record<string, string>} [variables]
 * @returns {boolean}
 */
function step(name, args, variables) {
  console.log(`\n== ${name}`);
  const passed = runNode(args, { env: { ...process.env, ...variables } });
  if (!passed) failedSteps.push(name);
  return passed;
}

/**
 * @template Report
 * @param {string} file a test runner's JSON report, which is missing if the runner could not start
 * @param {(report: Report) => [passed: number, failed: number]} read
 * @returns {void}
 */
function count(file, read) {
  const [passed, failed] = existsSync(file) ? read(JSON.parse(readFileSync(file, 'utf8'))) : [0, 1];
  total.passed += passed;
  total.failed += failed;
}

/** @returns {void} */
function runUnitTests() {
  const file = join(reports, 'unit.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${file}`];
  step('unit tests', ['node_modules/vitest/vitest.mjs', 'run', ...reporters]);
  count(file, (/** @type {Record<string, number>} */ report) => [report.numPassedTests, report.numFailedTests]);
}

/** @returns {void} */
function runEndToEndTests() {
  const file = join(reports, 'e2e.json');
  step('end-to-end tests', ['build/e2e.mjs', '--reporter=list,json'], { PLAYWRIGHT_JSON_OUTPUT_FILE: file });
  count(file, (/** @type {{ stats: Record<string, number> }} */ { stats }) => [stats.expected, stats.unexpected]);
}

if (!ensureDependencies()) process.exit(1);
step('build', ['build/build.mjs', 'app', 'cli', 'library', 'conformance']);
step('lint', ['node_modules/@biomejs/biome/bin/biome', 'check', '--error-on-warnings', '.']);
step('types', ['node_modules/typescript/bin/tsc', '--noEmit']);
runUnitTests();
for (const corpus of CORPORA) {
  if (existsSync(corpus)) step(`conformance: ${corpus}`, ['dist/tools/conformance.cjs', corpus]);
}
runEndToEndTests();
rmSync(reports, { recursive: true });

console.log(`\n${total.passed} passed, ${total.failed} failed`);
if (failedSteps.length > 0) {
  console.error(`Failed: ${failedSteps.join('; ')}`);
  process.exitCode = 1;
}
