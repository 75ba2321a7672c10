import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Processor } from '../api';
import { traced } from '../debug/stepping-processor';
import { DfdlError } from '../diagnostics';
import { compileSchema } from '../index';
import type { Plugin } from '../plugins';
import { describeLimit } from '../run/limits';
import { CaseRun } from './case-run';
import { type CaseSetup, setUpCase } from './case-setup';
import { checkErrors, type ErrorMatching, refuseUnsupported } from './expected-diagnostics';
import { projectSearchPath } from './files';
import { type CaseResult, failureOf } from './result';
import { CaseFailure, type Suite, settingOf, type TestCase } from './suite';

export interface RunnerOptions {
  readonly searchPath?: readonly string[];
  readonly plugins?: readonly Plugin[];
  /** The default is `text`. */
  readonly matchErrors?: ErrorMatching;
  /** Unsaved schema texts by path. */
  readonly sources?: Readonly<Record<string, string>>;
  readonly trace?: boolean;
}

/** The names in `implementations` that include this engine. */
const IMPLEMENTATIONS = ['tagwright', 'daffodil'];

/** Runs the cases of one suite, compiling each schema once. */
export class SuiteRunner {
  private readonly searchPath: readonly string[];
  private readonly compiled = new Map<string, Processor | DfdlError>();

  constructor(
    private readonly suite: Suite,
    private readonly options: RunnerOptions = {},
  ) {
    this.searchPath = [...(options.searchPath ?? []), ...projectSearchPath(suite.file)];
  }

  /** Never rejects: whatever goes wrong is the case's failure. */
  async run(testCase: TestCase): Promise<CaseResult> {
    if (!this.options.trace) return this.judge(testCase);
    const trace: string[] = [];
    return { ...(await this.judge(testCase, trace)), trace };
  }

  /** What the debugger needs to run a case itself. Throws where the case or its schema is wrong. */
  prepare(testCase: TestCase): { readonly setup: CaseSetup; readonly processor: Processor } {
    const setup = setUpCase(this.suite, testCase, this.searchPath);
    return { setup, processor: this.compile(setup) };
  }

  private async judge(testCase: TestCase, trace?: string[]): Promise<CaseResult> {
    const { info } = testCase;
    const skipped = reasonToSkip(testCase);
    if (skipped) return { ...info, outcome: 'skipped', message: skipped, milliseconds: 0 };
    const start = performance.now();
    try {
      await this.check(setUpCase(this.suite, testCase, this.searchPath), trace);
    } catch (error) {
      const comparison = error instanceof CaseFailure ? error.comparison : undefined;
      return { ...failureOf(info, describeError(error), performance.now() - start), ...comparison };
    }
    const milliseconds = performance.now() - start;
    if (info.knownBug === undefined) return { ...info, outcome: 'passed', milliseconds };
    return { ...info, outcome: 'failed', message: 'The case passes now. Remove its knownBug mark.', milliseconds };
  }

  private async check(setup: CaseSetup, trace: string[] | undefined): Promise<void> {
    const { matchErrors = 'text' } = this.options;
    const blobFolder = mkdtempSync(join(tmpdir(), 'tagwright-blobs-'));
    try {
      const processor = this.compile(setup);
      const runner = trace ? traced(processor, (line) => trace.push(line)) : processor;
      await new CaseRun(setup, runner, matchErrors, blobFolder).run();
    } catch (error) {
      if (!(error instanceof DfdlError) || !setup.errors) throw error;
      refuseUnsupported(error.diagnostics);
      checkErrors(setup.errors, error.diagnostics, matchErrors);
    } finally {
      rmSync(blobFolder, { recursive: true, force: true });
    }
  }

  private compile({ node, schemaFile, compileOptions }: CaseSetup): Processor {
    const key = JSON.stringify([node.attributes.get('model'), compileOptions.root, compileOptions.tunables]);
    let result = this.compiled.get(key);
    if (!result) {
      const { plugins } = this.options;
      const sources = { ...this.options.sources, ...compileOptions.sources };
      try {
        result = compileSchema(schemaFile, { ...compileOptions, sources, searchPath: this.searchPath, plugins });
      } catch (error) {
        if (!(error instanceof DfdlError)) throw error;
        result = error;
      }
      this.compiled.set(key, result);
    }
    if (result instanceof DfdlError) throw result;
    return result;
  }
}

function reasonToSkip({ node }: TestCase): string | undefined {
  if (node.attributes.get('unsupported') === 'true') return 'The case is marked as unsupported.';
  const names = settingOf(node, 'implementations');
  if (!names || names.split(/\s+/).some((name) => IMPLEMENTATIONS.includes(name))) return undefined;
  return `The case is only for: ${names}.`;
}

/** Anything but a failure or a diagnostic is a crash, where the place in the code is what helps. */
function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof CaseFailure || error instanceof DfdlError) return error.message;
  return (process.env.TAGWRIGHT_DEBUG && error.stack) || describeLimit(error) || `${error.name}: ${error.message}`;
}
