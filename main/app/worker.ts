import { parentPort, workerData } from 'node:worker_threads';
import { type AnyHandlers, answer } from './handler';
import type { WorkerCall, WorkerMessage } from './worker-lane';

/** A worker sets up only the jobs of its own lane, so the first file opens without waiting for the checks' code. */
const JOBS = {
  files: async () => (await import('./jobs/files')).fileJobs,
  checks: async () => (await import('./jobs/checks')).checkJobs,
  tasks: async () => (await import('./jobs/checks')).taskJobs,
} satisfies Record<string, () => Promise<AnyHandlers>>;

export type LaneName = keyof typeof JOBS;

const jobs = JOBS[workerData as LaneName]();

function post(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

parentPort?.on('message', async ({ name, input }: WorkerCall) => {
  post({ reply: await answer(await jobs, name, input, { report: (progress) => post({ progress }) }) });
});
