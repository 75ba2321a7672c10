import type { Worker } from 'node:worker_threads';
import { buffersOf, type Piece } from '../../shared/ipc/pieces';
import type { Failure, Reply } from '../../shared/ipc/request';

export interface WorkerCall {
  readonly name: string;
  readonly input: unknown;
  /** What a large input lacks. The lane takes them out of the list as it hands them over. */
  readonly pieces?: Piece[];
}

export type ReplyInPieces = Reply & { readonly pieces?: Piece[] };

/** Pieces go ahead of their call or reply. */
export type LaneMessage = WorkerCall | { readonly piece: Piece };

export type WorkerMessage = { readonly reply: Reply } | { readonly piece: Piece } | { readonly progress: unknown };

export interface LaneOptions {
  /** A request that takes longer is taken to be stuck, and its worker is replaced. */
  readonly timeLimitMs?: number;
  /** How long a cancelled request may go on before its worker is replaced. Without it, the request always finishes. */
  readonly cancelGraceMs?: number;
}

export interface RunOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: unknown) => void;
}

interface Job extends RunOptions {
  readonly call: WorkerCall;
  readonly replyPieces: Piece[];
  readonly settle: (reply: ReplyInPieces) => void;
  readonly timers: NodeJS.Timeout[];
}

const CANCELLED: Failure = { kind: 'cancelled', message: 'Cancelled.' };

/** Runs requests one at a time in a worker thread, and replaces the thread when it dies, sticks or is cancelled. */
export class WorkerLane {
  private worker: Worker | undefined;
  private running: Job | undefined;
  private waiting: Job[] = [];

  constructor(
    private readonly spawn: () => Worker,
    private readonly options: LaneOptions = {},
  ) {}

  /** Starts the thread ahead of its first request. */
  start(): Worker {
    if (this.worker) return this.worker;
    const worker = this.spawn();
    const whileCurrent =
      <Value>(listener: (value: Value) => void) =>
      (value: Value): void => {
        if (this.worker === worker) listener(value);
      };
    worker.on(
      'message',
      whileCurrent((message: WorkerMessage) => {
        if ('reply' in message) this.finish({ ...message.reply, pieces: this.running?.replyPieces });
        else if ('piece' in message) this.running?.replyPieces.push(message.piece);
        else this.running?.onProgress?.(message.progress);
      }),
    );
    worker.on(
      'error',
      whileCurrent((error: Error) => this.replace(stopped(`failed (${error.message})`))),
    );
    worker.on(
      'exit',
      whileCurrent(() => this.replace(stopped('stopped unexpectedly'))),
    );
    this.worker = worker;
    return worker;
  }

  run(call: WorkerCall, options: RunOptions = {}): Promise<ReplyInPieces> {
    return new Promise((settle) => {
      const job: Job = { ...options, call, replyPieces: [], settle, timers: [] };
      options.signal?.addEventListener('abort', () => this.cancel(job), { once: true });
      this.waiting.push(job);
      this.next();
    });
  }

  private next(): void {
    if (this.running) return;
    const job = this.waiting.shift();
    if (!job) return;
    this.running = job;
    const { timeLimitMs } = this.options;
    if (timeLimitMs !== undefined) {
      const failure = stopped(`gave no answer in ${timeLimitMs / 1000} seconds`);
      job.timers.push(setTimeout(() => this.replace(failure), timeLimitMs));
    }
    this.handOver(job);
  }

  private handOver(job: Job): void {
    if (job !== this.running) return;
    const piece = job.call.pieces?.shift();
    const message: LaneMessage = piece ? { piece } : job.call;
    this.start().postMessage(message, piece && buffersOf(piece));
    if (piece) setImmediate(() => this.handOver(job));
  }

  private cancel(job: Job): void {
    const { cancelGraceMs } = this.options;
    if (job === this.running) {
      if (cancelGraceMs === undefined) return;
      job.timers.push(setTimeout(() => this.replace(CANCELLED), cancelGraceMs));
    }
    this.waiting = this.waiting.filter((other) => other !== job);
    job.settle({ ok: false, failure: CANCELLED });
  }

  private replace(failure: Failure): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.finish({ ok: false, failure });
  }

  private finish(reply: ReplyInPieces): void {
    const job = this.running;
    this.running = undefined;
    job?.timers.forEach(clearTimeout);
    job?.settle(reply);
    this.next();
  }
}

function stopped(what: string): Failure {
  return { kind: 'worker-stopped', message: `The background worker ${what}, and was replaced.` };
}
