import { parentPort } from 'node:worker_threads';
import { type AnyHandlers, answer } from './handler';
import { checkJobs, taskJobs } from './jobs/checks';
import { fileJobs } from './jobs/files';
import type { WorkerCall, WorkerMessage } from './worker-lane';

const jobs: AnyHandlers = { ...fileJobs, ...checkJobs, ...taskJobs };

function post(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

parentPort?.on('message', async ({ name, input }: WorkerCall) => {
  post({ reply: await answer(jobs, name, input, { report: (progress) => post({ progress }) }) });
});
