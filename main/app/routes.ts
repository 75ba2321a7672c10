import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { checkRequests, taskRequests } from '../../shared/ipc/checks';
import { dataFileRequests, dataRequests } from '../../shared/ipc/data';
import { debugRequests, suiteRequests, testRunRequests } from '../../shared/ipc/debugging';
import { fileRequests } from '../../shared/ipc/files';
import type { RequestGroup } from '../../shared/ipc/request';
import { windowRequests } from '../../shared/ipc/window';
import { removeAllBlobs } from '../data/blobs';
import { answer, type Handlers } from './handler';
import type { LaneName } from './worker';
import { type LaneOptions, type ReplyInPieces, type RunOptions, type WorkerCall, WorkerLane } from './worker-lane';

/** A group of requests, and who answers them. */
export interface Route {
  readonly requests: RequestGroup;
  run(call: WorkerCall, options: RunOptions): Promise<ReplyInPieces>;
}

/** Far more than the largest file takes on a slow network drive. */
const FILE_TIME_LIMIT_MS = 300_000;

/** Far more than the largest document needs: only a pattern that backtracks without end gets here. */
const CHECK_TIME_LIMIT_MS = 60_000;

/** A check overtaken by typing is nearly always done sooner than a new worker could compile its schema. */
const CHECK_GRACE_MS = 3000;

export function createRoutes(windowHandlers: Handlers<typeof windowRequests>): Route[] {
  process.once('exit', removeAllBlobs);
  return [
    onMainThread(windowRequests, windowHandlers),
    inWorker('files', { ...fileRequests, ...dataFileRequests }, { startNow: true, timeLimitMs: FILE_TIME_LIMIT_MS }),
    inWorker('data', dataRequests, { cancelGraceMs: CHECK_GRACE_MS }),
    inWorker('checks', checkRequests, { timeLimitMs: CHECK_TIME_LIMIT_MS, cancelGraceMs: CHECK_GRACE_MS }),
    inWorker('debugger', debugRequests, { cancelGraceMs: 0 }),
    inWorker('suites', suiteRequests, {}),
    inWorker('testRuns', testRunRequests, { cancelGraceMs: 0 }),
    inWorker('tasks', taskRequests, { cancelGraceMs: 0 }),
  ];
}

/** For requests with little input, which has no pieces. */
function onMainThread<Group extends RequestGroup>(requests: Group, handlers: Handlers<Group>): Route {
  return {
    requests,
    run: ({ name, input }, { onProgress }) => answer(handlers, name, input, { report: (value) => onProgress?.(value) }),
  };
}

/** The handlers are those that `worker.ts` lists under the lane's name. */
function inWorker(
  name: LaneName,
  requests: RequestGroup,
  options: LaneOptions & { readonly startNow?: boolean },
): Route {
  const lane = new WorkerLane(() => new Worker(join(__dirname, 'worker.cjs'), { workerData: name }), options);
  if (options.startNow) lane.start();
  return { requests, run: (call, runOptions) => lane.run(call, runOptions) };
}
