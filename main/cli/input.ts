import { accessSync, closeSync, constants, openSync, readSync, statSync } from 'node:fs';
import { blocking } from './output';
import { LimitError } from './status';

export type Input = { readonly file: string } | { readonly fd: number };

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 64 * 1024;
const MAX_HELD_BYTES = 2 ** 30;

/** What separates the infosets of `--stream`. */
export const SEPARATOR = 0;

/** The named file, or standard input where there is none or it is `-`. */
export function inputOf(file: string | undefined): Input {
  if (file === undefined || file === '-') return { fd: STANDARD_INPUT };
  checkReadable(file);
  return { file };
}

/** An unreadable file is a wrong call, so it must be found before the engine takes it for a fault in the data. */
export function checkReadable(file: string): void {
  accessSync(file, constants.R_OK);
  if (statSync(file).isDirectory()) throw new Error(`${file}: it is a folder, not a file`);
}

function* chunksOf(input: Input): Generator<Buffer> {
  const fd = 'fd' in input ? input.fd : openSync(input.file, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = blocking(() => readSync(fd, chunk));
      if (count === 0) return;
      yield chunk.subarray(0, count);
    }
  } finally {
    if ('file' in input) closeSync(fd);
  }
}

export function readAll(input: Input): Buffer {
  const chunks: Buffer[] = [];
  let length = 0;
  const fileSize = 'file' in input ? statSync(input.file).size : 0;
  for (const chunk of chunksOf(input)) {
    length += chunk.length;
    if (Math.max(length, fileSize) > MAX_HELD_BYTES) {
      throw new LimitError(`This command holds its input in memory, and takes up to ${MAX_HELD_BYTES / 2 ** 30} GB.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Each infoset of a stream, as soon as it has arrived. */
export function* separatedInfosets(input: Input): Generator<Buffer> {
  let pending: Buffer[] = [];
  for (let chunk of chunksOf(input)) {
    for (let end = chunk.indexOf(SEPARATOR); end >= 0; end = chunk.indexOf(SEPARATOR)) {
      yield Buffer.concat([...pending, chunk.subarray(0, end)]);
      pending = [];
      chunk = chunk.subarray(end + 1);
    }
    pending.push(chunk);
  }
  const last = Buffer.concat(pending);
  if (last.toString('latin1').trim() !== '') yield last;
}
