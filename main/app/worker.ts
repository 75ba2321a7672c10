import { parentPort, workerData } from 'node:worker_threads';
import { Assembly, buffersOf, inPieces } from '../../shared/ipc/pieces';
import { type AnyHandlers, answer } from './handler';
import type { LaneMessage, WorkerMessage } from './worker-lane';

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
  parentPort?.postMessage(message, 'piece' in message ? buffersOf(message.piece) : []);
}

function serveLane(jobs: Promise<AnyHandlers>): void {
  let assembly = new Assembly();
  parentPort?.on('message', async (message: LaneMessage) => {
    if ('piece' in message) return assembly.add(message.piece);
    const input = assembly.complete(message.input);
    assembly = new Assembly();
    const reply = await answer(await jobs, message.name, input, { report: (progress) => post({ progress }) });
    const { rest, pieces } = inPieces(reply);
    for (const piece of pieces) post({ piece });
    post({ reply: rest });
  });
}

// A test run starts this same file, without a lane, in each thread of its pool.
if (workerData) serveLane(JOBS[workerData as LaneName]());
else void import('../dfdl/tdml/pool-thread').then(({ serveSuiteJobs }) => parentPort && serveSuiteJobs(parentPort));
