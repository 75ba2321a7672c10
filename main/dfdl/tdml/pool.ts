import { availableParallelism } from 'node:os';
import { type ResourceLimits, Worker } from 'node:worker_threads';
import { describeLimit } from '../run/limits';
import type { ErrorMatching } from './expected-diagnostics';
import { type CaseResult, failureOf } from './result';
import type { CaseInfo } from './suite';

/** Some cases of one file. */
export interface SuiteJob {
  readonly file: string;
  /** Used in place of the file's contents. */
  readonly text?: string;
  readonly cases: readonly CaseInfo[];
  readonly searchPath: readonly string[];
  readonly pluginFiles: readonly string[];
  readonly matchErrors: ErrorMatching;
  /** Unsaved schema texts by path. */
  readonly sources?: Readonly<Record<string, string>>;
  readonly trace?: boolean;
}

export interface PoolOptions {
  /** A script that calls `serveSuiteJobs` when it runs in a thread. */
  readonly script: string;
  readonly timeoutSeconds: number;
  readonly onResult?: (result: CaseResult) => void;
}

/** A case that allocates without end then takes down its thread, not the machine. */
const THREAD_LIMITS: ResourceLimits = { maxOldGenerationSizeMb: 2048 };

/** Runs the jobs on all cores. A case that hangs or kills its thread is one failure. Results keep the jobs' order. */
export async function runSuiteJobs(jobs: readonly SuiteJob[], options: PoolOptions): Promise<CaseResult[]> {
  const results = new Map<SuiteJob, CaseResult[]>(jobs.map((job) => [job, []]));
  // The largest go first, so that the threads finish together.
  const waiting = [...results].sort(([a], [b]) => a.cases.length - b.cases.length);
  const work = async (): Promise<void> => {
    let worker: Worker | undefined;
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [job, done] = next;
      const record = (result: CaseResult): void => {
        done.push(result);
        options.onResult?.(result);
      };
      while (done.length < job.cases.length) {
        worker ??= new Worker(options.script, { resourceLimits: THREAD_LIMITS });
        const rest = { ...job, cases: job.cases.slice(done.length) };
        const fault = await runInThread(worker, rest, options.timeoutSeconds, record);
        if (fault === undefined) break;
        await worker.terminate();
        worker = undefined;
        record(failureOf(job.cases[done.length], fault, 0));
      }
    }
    await worker?.terminate();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return [...results.values()].flat();
}

/** Resolves when the job is done, or with the reason why its next case never will be. */
function runInThread(
  worker: Worker,
  job: SuiteJob,
  timeoutSeconds: number,
  record: (result: CaseResult) => void,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    let remaining = job.cases.length;
    const finish = (fault?: string): void => {
      clearTimeout(timer);
      worker.off('message', onMessage).off('exit', onExit);
      resolve(fault);
    };
    const onMessage = (result: CaseResult): void => {
      record(result);
      if (--remaining === 0) finish();
      else timer.refresh();
    };
    const onExit = (): void => finish('The case ended the thread that ran it.');
    const timer = setTimeout(finish, timeoutSeconds * 1000, `The case did not finish in ${timeoutSeconds} s.`);
    // The error listener outlives the job, because an error with no listener would end the process.
    worker
      .removeAllListeners('error')
      .on('error', (error) => finish(`The case crashed: ${describeLimit(error) ?? error?.message ?? error}`));
    worker.on('message', onMessage).on('exit', onExit).postMessage(job);
  });
}
