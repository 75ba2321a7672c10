import * as fs from 'node:fs';
import type { ByteSink } from '../dfdl/api';
import { Draft } from '../documents/draft';
import { clearProgress, showProgress } from './progress';

/** Writes its output and says whether that is whole. */
type Producer = (write: ByteSink) => boolean | Promise<boolean>;

const STANDARD_OUTPUT = 1;
const RETRY_MS = 2;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** Repeats a write on a descriptor that some other program has made non-blocking. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(neverSignalled, 0, 0, RETRY_MS);
    }
  }
}

/** Returns only when the reader has taken the bytes, so that a slow reader slows the input and nothing piles up. */
export function writeFully(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += blocking(() => fs.writeSync(fd, bytes, done));
}

export function print(line: string): void {
  writeFully(STANDARD_OUTPUT, Buffer.from(`${line}\n`));
}

/**
 * Gives `produce` a sink for the file, or for standard output where there is none or it is `-`. A file is replaced in
 * one step, and only if `produce` says that its output is whole.
 */
export async function writeOutput(file: string | undefined, produce: Producer): Promise<void> {
  if (file === undefined || file === '-') {
    await produceInto(STANDARD_OUTPUT, produce);
    return;
  }
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) {
    // A device or a named pipe cannot be replaced.
    const fd = fs.openSync(file, 'w');
    await produceInto(fd, produce).finally(() => fs.closeSync(fd));
    return;
  }
  const draft = new Draft(file);
  try {
    if (await produceInto(draft.fd, produce)) draft.commit();
  } finally {
    draft.discard();
  }
}

async function produceInto(fd: number, produce: Producer): Promise<boolean> {
  // What reads a pipe may write to the same terminal, as `less` and `head` do, and the two would garble each other.
  const showsProgress = fs.fstatSync(fd).isFile();
  let total = 0;
  try {
    return await produce((bytes) => {
      if (!showsProgress) clearProgress();
      writeFully(fd, bytes);
      total += bytes.length;
      if (showsProgress) showProgress(() => `${(total / 1e6).toFixed(1)} MB written`);
    });
  } finally {
    clearProgress();
  }
}

export function writeWhole(file: string | undefined, bytes: Uint8Array): Promise<void> {
  return writeOutput(file, (write) => {
    write(bytes);
    return true;
  });
}
