import { parentPort, workerData } from 'node:worker_threads';

/** Does the part of a command that runs in a thread. All but those of `test` are started with data. */
export async function serveThread(): Promise<void> {
  if (!parentPort) return;
  if (workerData?.checkJobs) await (await import('./check-pool')).serveChecks(parentPort, workerData);
  else if (workerData?.clock) (await import('./progress')).serveClock(workerData.clock);
  else if (workerData) await (await import('./performance')).serveShare(parentPort, workerData);
  else (await import('../dfdl/tdml/pool-thread')).serveSuiteJobs(parentPort);
}
