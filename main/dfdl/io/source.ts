import { closeSync, openSync, readSync } from 'node:fs';
import type { DataSource } from '../api';

/** Bytes that are read on demand. */
export interface ByteSource {
  /** Waits for at least one byte, and returns how many it stored: 0 only at the end. */
  read(into: Uint8Array, offset: number): number;
  close(): void;
}

const RETRY_MILLISECONDS = 2;

function readBlocking(fd: number, into: Uint8Array, offset: number): number {
  for (;;) {
    try {
      return readSync(fd, into, offset, Math.min(into.length - offset, 2 ** 30), null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports a closed pipe as an error, and a non-blocking pipe reports an empty one.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

export function openSource(data: DataSource): ByteSource {
  if (data instanceof Uint8Array) {
    let done = 0;
    const read = (into: Uint8Array, offset: number): number => {
      const piece = data.subarray(done, done + into.length - offset);
      into.set(piece, offset);
      done += piece.length;
      return piece.length;
    };
    return { read, close: () => {} };
  }
  const fd = 'fd' in data ? data.fd : openSync(data.file, 'r');
  return {
    read: (into, offset) => readBlocking(fd, into, offset),
    close: () => ('fd' in data ? undefined : closeSync(fd)),
  };
}

export const CHUNK_BYTES = 64 * 1024;

/** Reads a source to its end. A chunk is valid until the next is asked for. */
export function* readChunks(data: DataSource): Generator<Buffer> {
  const source = openSource(data);
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    for (let count = source.read(chunk, 0); count > 0; count = source.read(chunk, 0)) yield chunk.subarray(0, count);
  } finally {
    source.close();
  }
}

/** All the chunks in one buffer. `checkLength` sees it grow, and throws when that is too much. */
export function joinChunks(chunks: Iterable<Uint8Array>, checkLength: (length: number) => void): Buffer {
  const copies: Buffer[] = [];
  let length = 0;
  for (const chunk of chunks) {
    length += chunk.length;
    checkLength(length);
    copies.push(Buffer.from(chunk));
  }
  return Buffer.concat(copies);
}

/** Reads the bytes of a file from `start` up to `end`. A chunk is valid until the next is asked for. */
export function* readFileRange(file: string, start: number, end: number): Generator<Buffer> {
  const fd = openSync(file, 'r');
  const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - start));
  try {
    for (let position = start; position < end; ) {
      const count = readSync(fd, chunk, 0, Math.min(chunk.length, end - position), position);
      if (count === 0) throw new Error(`${file} became shorter while it was being read.`);
      position += count;
      yield chunk.subarray(0, count);
    }
  } finally {
    closeSync(fd);
  }
}
