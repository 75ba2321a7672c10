import { availableParallelism } from 'node:os';
import { type MessagePort, Worker } from 'node:worker_threads';
import type { FileDiagnostic } from '../../shared/checking/problems';
import { type CheckJob, runCheckJob } from '../checking/check-file';
import { sizeOf } from './input';
import { clearProgress, showClock, showProgress } from './progress';

/** What every thread is given. Each takes the next job that no other has, until none is left. */
export interface CheckShare {
  readonly checkJobs: readonly CheckJob[];
  /** Indexes of the jobs, the largest first, so that the threads finish together. */
  readonly order: readonly number[];
  /** How many jobs have been taken, in memory that the threads share. */
  readonly taken: Int32Array;
}

type Done = (index: number, diagnostics: FileDiagnostic[]) => void;

/** A thread takes about as long to start and warm up as this much text takes to check. */
const BYTES_PER_THREAD = 500_000;
/** What opening a file and finding its rules costs, in the same terms. */
const BYTES_PER_FILE = 2000;

/** Runs the jobs, on all cores if there is enough to do. `script` calls `serveChecks` when it runs in a thread. */
export async function runCheckJobs(jobs: readonly CheckJob[], script: string): Promise<FileDiagnostic[][]> {
  const costs = jobs.map(({ path }) => BYTES_PER_FILE + sizeOf(path));
  const order = [...jobs.keys()].sort((a, b) => costs[b] - costs[a]);
  const share: CheckShare = { checkJobs: jobs, order, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const worthwhile = Math.floor(costs.reduce((sum, cost) => sum + cost, 0) / BYTES_PER_THREAD);
  const threadCount = Math.min(availableParallelism(), jobs.length, worthwhile) - 1;
  const results: FileDiagnostic[][] = [];
  let finished = 0;
  const done: Done = (index, diagnostics) => {
    results[index] = diagnostics;
    finished++;
    showProgress(() => `${finished} of ${jobs.length} files`);
  };
  const workers = Array.from({ length: threadCount }, () => new Worker(script, { workerData: share }));
  const ends = workers.map(
    (worker) =>
      new Promise((resolve) => {
        worker.on('message', ([index, diagnostics]) => done(index, diagnostics));
        worker.on('error', resolve).on('exit', resolve);
      }),
  );
  if (worthwhile > 0) showClock('Checking');
  try {
    await work(share, done);
    await Promise.all(ends);
    // A job that ended its thread is run again here, where its failure can be told.
    for (const [index, job] of jobs.entries()) results[index] ??= await runCheckJob(job);
    return results;
  } finally {
    clearProgress();
    for (const worker of workers) void worker.terminate();
  }
}

export function serveChecks(port: MessagePort, share: CheckShare): Promise<void> {
  return work(share, (index, diagnostics) => port.postMessage([index, diagnostics]));
}

async function work({ checkJobs, order, taken }: CheckShare, done: Done): Promise<void> {
  for (let turn = Atomics.add(taken, 0, 1); turn < order.length; turn = Atomics.add(taken, 0, 1)) {
    done(order[turn], await runCheckJob(checkJobs[order[turn]]));
  }
}
