/**
 * A message is copied several times between the page and a worker, and each thread on the way stands still meanwhile.
 * So the long strings and arrays of a large message travel apart from it, a piece at a time.
 */

import type { TextSource } from '../markup/text';

const ARRAYS = [Uint8Array, Uint32Array, Float64Array] as const;

type Numbers = Uint8Array | Uint32Array | Float64Array;
type Bulk = string | Numbers;

/** In bytes. A message with less bulk than this goes whole, which is sooner done. */
const LARGE_MESSAGE = 8 * 2 ** 20;
const PIECE_SIZE = 2 ** 20;

/** Bulk is looked for in objects to this depth, and not in lists, so that looking costs next to nothing. */
const DEPTH = 4;

export interface Piece {
  /** The keys that lead to the string or array. */
  readonly path: readonly string[];
  /** The length of all of it. */
  readonly length: number;
  readonly offset: number;
  readonly data: Bulk;
}

interface Part {
  readonly path: readonly string[];
  readonly bulk: Bulk | TextSource;
}

/**
 * A message with an empty string or array in place of each bulky one, and the pieces of those. A small message has no
 * pieces. An editor's text arrives as a string, which the sender never has to make if it is long.
 */
export function inPieces<Message>(message: Message): { rest: Message; pieces: Generator<Piece, undefined> } {
  const parts = partsOf(message);
  const long = parts.filter(({ bulk }) => sizeOf(bulk) > PIECE_SIZE);
  const apart = long.reduce((size, { bulk }) => size + sizeOf(bulk), 0) > LARGE_MESSAGE ? long : [];
  let rest = message;
  for (const part of parts) {
    const { path, bulk } = part;
    if (apart.includes(part)) rest = withValue(rest, path, copyOf(bulk, 0, 0));
    else if (isText(bulk)) rest = withValue(rest, path, copyOf(bulk, 0, bulk.length));
  }
  return { rest, pieces: piecesOf(apart) };
}

/** The memory of a piece, which can be handed to another thread without a copy. */
export function buffersOf({ data }: Piece): ArrayBuffer[] {
  return typeof data === 'string' ? [] : [data.buffer as ArrayBuffer];
}

/** Puts a message together again. Its pieces must come in order. */
export class Assembly {
  private readonly parts: { readonly path: readonly string[]; bulk: Bulk }[] = [];

  add({ path, length, offset, data }: Piece): void {
    if (offset === 0) this.parts.push({ path, bulk: typeof data === 'string' ? '' : emptyLike(data, length) });
    const part = this.parts[this.parts.length - 1];
    if (typeof part.bulk === 'string') part.bulk += data;
    else part.bulk.set(data as Numbers, offset);
  }

  /** Bulk goes only where the rest has an empty one of its kind, so a rest that has been validated stays valid. */
  complete<Message>(rest: Message): Message {
    return this.parts.reduce((message, { path, bulk }) => {
      const standIn = partsOf(message).find((part) => JSON.stringify(part.path) === JSON.stringify(path))?.bulk;
      const fits = standIn?.length === 0 && standIn.constructor === bulk.constructor;
      return fits ? withValue(message, path, bulk) : message;
    }, rest);
  }
}

function partsOf(value: unknown, path: readonly string[] = []): Part[] {
  if (isBulk(value) || isText(value)) return [{ path, bulk: value }];
  if (path.length >= DEPTH || !value || Object.getPrototypeOf(value) !== Object.prototype) return [];
  return Object.entries(value).flatMap(([key, inner]) => partsOf(inner, [...path, key]));
}

function* piecesOf(parts: readonly Part[]): Generator<Piece, undefined> {
  for (const { path, bulk } of parts) {
    const { length } = bulk;
    const step = (PIECE_SIZE * length) / sizeOf(bulk);
    for (let offset = 0; offset < length; offset += step) {
      yield { path, length, offset, data: copyOf(bulk, offset, Math.min(offset + step, length)) };
    }
  }
}

/** A view, which is what a `Buffer`'s own `slice` gives, would be sent with all the memory that it looks into. */
function copyOf(bulk: Bulk | TextSource, from: number, to: number): Bulk {
  if (typeof bulk === 'string') return bulk.slice(from, to);
  if (isText(bulk)) return bulk.sliceString(from, to);
  const copy = emptyLike(bulk, to - from);
  copy.set(bulk.subarray(from, to));
  return copy;
}

function withValue<Message>(message: Message, [key, ...deeper]: readonly string[], value: unknown): Message {
  if (key === undefined) return value as Message;
  return { ...message, [key]: withValue((message as Record<string, unknown>)[key], deeper, value) };
}

export function isBulk(value: unknown): value is Bulk {
  return typeof value === 'string' || ARRAYS.some((kind) => value instanceof kind);
}

function isText(value: unknown): value is TextSource {
  return typeof (value as TextSource | undefined)?.sliceString === 'function';
}

function sizeOf(bulk: Bulk | TextSource): number {
  return ArrayBuffer.isView(bulk) ? bulk.byteLength : bulk.length;
}

function emptyLike(numbers: Numbers, length: number): Numbers {
  const Kind = ARRAYS.find((kind) => numbers instanceof kind) ?? Uint8Array;
  return new Kind(length);
}
