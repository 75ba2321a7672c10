// A file that is read whole passes through much code that cannot watch the heap, and V8 aborts a process whose heap
// is full. So a command with a file that might fill it starts again in a child process, whose end can be explained.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Writable } from 'node:stream';
import { isatty } from 'node:tty';
import { FullHeap, heapLimit } from '../dfdl/run/limits';
import { removeAbandonedDrafts } from '../documents/draft';
import { sizeOf } from './input';
import { writeFully } from './output';
import { CLEAR_LINE } from './progress';
import { WRONG_CALL } from './status';

/** More than the densest markup takes to check. */
const HEAP_BYTES_PER_FILE_BYTE = 2000;
const SUPERVISED = 'TAGWRIGHT_SUPERVISED';
/** The child's descriptor for the user's standard error. Its own takes only what the runtime prints. */
const USER_ERRORS = 3;
const OUT_OF_MEMORY = /out of memory|Fatal JavaScript invalid size/;
const PASSED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Asks for the command to be started again with `runSupervised`. */
export class NeedsSupervision {
  constructor(readonly output: string | undefined) {}
}

/** To be called with the files that a command will hold in memory, before it prints or changes anything. */
export function superviseIfLarge(files: readonly (string | undefined)[], output?: string): void {
  if (process.env[SUPERVISED]) return;
  const largest = files.reduce((most, file) => Math.max(most, file === undefined ? 0 : sizeOf(file)), 0);
  if (largest * HEAP_BYTES_PER_FILE_BYTE > heapLimit()) throw new NeedsSupervision(output);
}

/** Runs a command line in a child process and returns its exit status. */
export async function runSupervised(args: readonly string[], { output }: NeedsSupervision): Promise<number> {
  const child = spawn(process.execPath, [...process.execArgv, __filename, ...args], {
    env: { ...process.env, [SUPERVISED]: '1' },
    stdio: ['inherit', 'inherit', 'pipe', 2],
  });
  const pass = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of PASSED_SIGNALS) process.on(signal, pass);
  const [printed = [], [status, signal]] = await Promise.all([child.stderr?.toArray(), once(child, 'close')]);
  for (const each of PASSED_SIGNALS) process.off(each, pass);
  const runtimeWords = Buffer.concat(printed).toString();
  if (status !== 0 && output !== undefined) removeAbandonedDrafts(output);
  if (status !== 0 && OUT_OF_MEMORY.test(runtimeWords)) {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    throw new FullHeap();
  }
  process.stderr.write(runtimeWords);
  // A shell stops a loop only if the command itself died of the interrupt.
  if (signal) process.kill(process.pid, signal);
  return status ?? WRONG_CALL;
}

/** In a supervised process, sends the command's own messages past the supervisor. */
export function connectStandardError(): void {
  if (!process.env[SUPERVISED]) return;
  const stream = new Writable({
    write(bytes: Buffer, _encoding, done): void {
      writeFully(USER_ERRORS, bytes);
      done();
    },
  });
  const value = Object.assign(stream, { fd: USER_ERRORS, isTTY: isatty(USER_ERRORS) });
  Object.defineProperty(process, 'stderr', { value });
}
