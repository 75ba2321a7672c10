import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { ByteSink } from '../index';

/** A string stands for its UTF-8 bytes. */
export type Data = string | Uint8Array;

export function bytesOf(...pieces: Data[]): Buffer {
  return Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
}

export function hex(digits: string): Buffer {
  return Buffer.from(digits.replaceAll(' ', ''), 'hex');
}

/** Bytes from their binary digits, the most significant first. */
export function bits(digits: string): Buffer {
  return Buffer.from((digits.replaceAll(' ', '').match(/.{8}/g) ?? []).map((octet) => Number.parseInt(octet, 2)));
}

/** Bytes in a form whose differences are easy to read. */
export function show(data: Data): string {
  const escaped = (character: string): string => `\\x${Buffer.from(character, 'latin1').toString('hex')}`;
  return bytesOf(data)
    .toString('latin1')
    .replace(/[^ -[\]-~]/g, escaped);
}

export class Collector {
  readonly pieces: Buffer[] = [];

  readonly write: ByteSink = (bytes) => {
    this.pieces.push(Buffer.from(bytes));
  };

  get bytes(): Buffer {
    return Buffer.concat(this.pieces);
  }
}

export async function* chunksOf(data: Data, size: number): AsyncGenerator<Uint8Array> {
  const bytes = bytesOf(data);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export async function gather<T>(items: AsyncIterable<T>): Promise<T[]> {
  const gathered: T[] = [];
  for await (const item of items) gathered.push(item);
  return gathered;
}

/** A folder that lasts until the end of the current test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tagwright-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(data: Data, name = 'data'): string {
  const file = join(scratchFolder(), name);
  writeFileSync(file, data);
  return file;
}
