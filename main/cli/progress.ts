// One line on standard error that is redrawn in place, and only on a terminal.
import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';

/** A command that ends sooner shows no progress at all. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;
export const CLEAR_LINE = '\r\x1b[K';

/** The states of a clock. Only its thread leaves `Drawing`, so nothing is drawn after the line has been cleared. */
enum State {
  Hidden,
  Drawing,
  Shown,
  Stopped,
}

export interface Clock {
  readonly activity: string;
  readonly terminal: number;
  /** One `State`, in memory that both threads see. */
  readonly state: Int32Array;
}

let nextDraw = Date.now() + QUIET_MS;
let isShown = false;
let clock: Clock | undefined;

export function showProgress(describe: () => string): void {
  if (Date.now() < nextDraw || !process.stderr.isTTY) return;
  nextDraw = Date.now() + REDRAW_MS;
  stopClock();
  isShown = true;
  process.stderr.write(CLEAR_LINE + describe());
}

/** Shows the seconds pass until the next progress or clearing. It is for work that cannot tell how far it is. */
export function showClock(activity: string): void {
  if (!process.stderr.isTTY) return;
  clock = { activity, terminal: process.stderr.fd, state: new Int32Array(new SharedArrayBuffer(4)) };
  new Worker(__filename, { workerData: { clock } }).unref();
}

/** Runs in a thread, since the main one is busy. */
export function serveClock({ activity, terminal, state }: Clock): void {
  for (let resting = State.Hidden; ; resting = State.Shown) {
    Atomics.wait(state, 0, resting, QUIET_MS);
    if (Atomics.compareExchange(state, 0, resting, State.Drawing) !== resting) return;
    try {
      writeSync(terminal, `${CLEAR_LINE}${activity}, ${Math.round(process.uptime())} s`);
    } catch {
      // A terminal that takes no more must not fail the work.
    }
    Atomics.store(state, 0, State.Shown);
  }
}

function stopClock(): void {
  while (clock) {
    const { state } = clock;
    const seen = Atomics.load(state, 0);
    if (seen === State.Drawing || Atomics.compareExchange(state, 0, seen, State.Stopped) !== seen) continue;
    Atomics.notify(state, 0);
    isShown ||= seen === State.Shown;
    clock = undefined;
  }
}

export function clearProgress(): void {
  stopClock();
  if (isShown) process.stderr.write(CLEAR_LINE);
  isShown = false;
}
