// V8 ends the whole process when its heap is full, so a run has to stop a little before that.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { checkTextLength, FullHeap, heapLimit, MEGABYTE } from './limits';

/** Up to this share of the limit, nobody asks how much of the heap is garbage. */
const CROWDED = 0.9;
/** With more than this share alive, V8 itself gives up as soon as collecting takes most of its time. */
const FULL = 0.8;
/** About what an element of an infoset and a term of a schema take. They only space the looks at the heap. */
export const NODE_BYTES = 128;
export const TERM_BYTES = 4096;

let bytesUntilLook = MEGABYTE;
let limit: number | undefined;
let collectGarbage: (() => void) | undefined;

/** Tells of about so many bytes more on the heap, and throws `FullHeap` if it is full. */
export function noteGrowth(bytes: number): void {
  bytesUntilLook -= bytes;
  if (bytesUntilLook < 0) requireRoom(0);
}

/** Decodes UTF-8 of any length, or throws `FullHeap` if the heap has no room for the text. */
export function utf8Text(bytes: Buffer): string {
  checkTextLength(bytes.length);
  if (bytes.length < MEGABYTE) noteGrowth(bytes.length);
  else requireRoom(heapBytesOf(bytes));
  return bytes.toString('utf8');
}

/** V8 takes one byte for each UTF-16 unit if all are Latin-1, and otherwise two. */
function heapBytesOf(utf8: Buffer): number {
  let units = 0;
  let highest = 0;
  for (let at = 0; at < utf8.length; at++) {
    const byte = utf8[at];
    if (byte > highest) highest = byte;
    if ((byte & 0xc0) !== 0x80) units += byte < 0xf0 ? 1 : 2;
  }
  return highest < 0xc4 ? units : units * 2;
}

function requireRoom(bytes: number): void {
  bytesUntilLook = MEGABYTE;
  limit ??= heapLimit();
  if (getHeapStatistics().used_heap_size + bytes < limit * CROWDED) return;
  collectGarbage ??= garbageCollector();
  collectGarbage();
  if (getHeapStatistics().used_heap_size + bytes > limit * FULL) throw new FullHeap();
}

/** V8 gives its collector only to a context that is made while the flag is on. */
function garbageCollector(): () => void {
  if (globalThis.gc) return globalThis.gc;
  setFlagsFromString('--expose-gc');
  const collector: () => void = runInNewContext('gc');
  setFlagsFromString('--no-expose-gc');
  return collector;
}
