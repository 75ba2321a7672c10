import { parentPort, workerData } from 'node:worker_threads';
import { buffersOf } from '../../shared/ipc/pieces';
import { type AnyHandlers, answer } from './handler';
import type { WorkerCall, WorkerMessage } from './worker-lane';

/** A worker sets up only the jobs of its own lane, so the first file opens without waiting for the checks' code. */
const JOBS = {
  files: async () => ({
    ...(await import('./jobs/files')).fileJobs,
    ...(await import('./jobs/data-files')).dataFileJobs,
  }),
  data: async () => (await import('./jobs/data')).dataJobs,
  checks: async () => (await import('./jobs/checks')).checkJobs,
  tasks: async () => (await import('./jobs/checks')).taskJobs,
  debugger: async () => (await import('./jobs/debugger')).debugJobs,
  suites: async () => (await import('./jobs/suites')).suiteJobs,
  testRuns: async () => (await import('./jobs/suites')).testRunJobs,
} satisfies Record<string, () => Promise<AnyHandlers>>;

export type LaneName = keyof typeof JOBS;

function post(message: WorkerMessage): void {
  // A large reply is copied here and handed over, or the main thread would do the copying. A job may keep the original.
  const sent = buffersOf(message).length > 0 ? structuredClone(message) : message;
  parentPort?.postMessage(sent, buffersOf(sent));
}

function serveLane(jobs: Promise<AnyHandlers>): void {
  parentPort?.on('message', async ({ name, input }: WorkerCall) => {
    post({ reply: await answer(await jobs, name, input, { report: (progress) => post({ progress }) }) });
  });
}

// A test run starts this same file, without a lane, in each thread of its pool.
if (workerData) serveLane(JOBS[workerData as LaneName]());
else void import('../dfdl/tdml/pool-thread').then(({ serveSuiteJobs }) => parentPort && serveSuiteJobs(parentPort));
