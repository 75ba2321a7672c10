import { accessSync, constants, statSync } from 'node:fs';
import { isatty } from 'node:tty';
import { joinChunks, readChunks } from '../dfdl/io/source';
import { LimitError } from '../dfdl/run/limits';

export type Input = { readonly file: string } | { readonly fd: number };

const STANDARD_INPUT = 0;
const MAX_HELD_BYTES = 2 ** 30;

/** What separates the infosets of `--stream`. */
export const SEPARATOR = 0;

/** The named file, or standard input where there is none or it is `-`. */
export function inputOf(file: string | undefined): Input {
  if (file === undefined || file === '-') return { fd: STANDARD_INPUT };
  checkReadable(file);
  return { file };
}

export function isTyped(input: Input): boolean {
  return 'fd' in input && isatty(input.fd);
}

/** An unreadable file is a wrong call, so it must be found before the engine takes it for a fault in the data. */
export function checkReadable(file: string): void {
  accessSync(file, constants.R_OK);
  if (statSync(file).isDirectory()) throw new Error(`${file}: it is a folder, not a file`);
}

/** A file that cannot be looked at counts as empty. Reading it will tell why. */
export function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

function checkHeld(length: number): void {
  if (length <= MAX_HELD_BYTES) return;
  throw new LimitError(`This command holds its input in memory, and takes up to ${MAX_HELD_BYTES / 2 ** 30} GB.`);
}

export function readAll(input: Input): Buffer {
  if ('file' in input) checkHeld(sizeOf(input.file));
  return joinChunks(readChunks(input), checkHeld);
}

/** Each infoset of a stream, as soon as it has arrived. */
export function* separatedInfosets(input: Input): Generator<Buffer> {
  let pending: Buffer[] = [];
  for (let chunk of readChunks(input)) {
    for (let end = chunk.indexOf(SEPARATOR); end >= 0; end = chunk.indexOf(SEPARATOR)) {
      yield Buffer.concat([...pending, chunk.subarray(0, end)]);
      pending = [];
      chunk = chunk.subarray(end + 1);
    }
    pending.push(Buffer.from(chunk));
  }
  const last = Buffer.concat(pending);
  if (last.toString('latin1').trim() !== '') yield last;
}
