/**
 * A message between the page and the main process is copied several times, and both stand still meanwhile. So the long
 * strings and arrays of a large message travel apart from it, a piece at a time.
 */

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
  readonly bulk: Bulk;
}

/** A large message without its bulk, and the pieces of that. Nothing, for a message that can go whole. */
export function inPieces<Message>(
  message: Message,
): { rest: Message; pieces: Generator<Piece, undefined> } | undefined {
  const parts = partsOfLarge(message);
  if (parts.length === 0) return undefined;
  return { rest: parts.reduce((rest, { path }) => withValue(rest, path, null), message), pieces: piecesOf(parts) };
}

/** The memory of a large message's arrays, which can be handed to another thread without a copy. */
export function buffersOf(message: unknown): ArrayBuffer[] {
  const buffers = partsOfLarge(message).flatMap(({ bulk }) => (typeof bulk === 'string' ? [] : [bulk.buffer]));
  return [...new Set(buffers as ArrayBuffer[])];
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

  complete<Message>(rest: Message): Message {
    return this.parts.reduce((message, { path, bulk }) => withValue(message, path, bulk), rest);
  }
}

function partsOfLarge(message: unknown): Part[] {
  const parts: Part[] = [];
  const search = (value: unknown, path: readonly string[]): void => {
    if (isBulk(value)) {
      if (sizeOf(value) > PIECE_SIZE) parts.push({ path, bulk: value });
    } else if (path.length < DEPTH && value && Object.getPrototypeOf(value) === Object.prototype) {
      for (const [key, inner] of Object.entries(value)) search(inner, [...path, key]);
    }
  };
  search(message, []);
  return parts.reduce((size, { bulk }) => size + sizeOf(bulk), 0) > LARGE_MESSAGE ? parts : [];
}

function* piecesOf(parts: readonly Part[]): Generator<Piece, undefined> {
  for (const { path, bulk } of parts) {
    const { length } = bulk;
    const step = (PIECE_SIZE * length) / sizeOf(bulk);
    for (let offset = 0; offset < length; offset += step) {
      yield { path, length, offset, data: copyOf(bulk, offset, offset + step) };
    }
  }
}

/** A view, which is what a `Buffer`'s own `slice` gives, would be sent with all the memory that it looks into. */
function copyOf(bulk: Bulk, from: number, to: number): Bulk {
  if (typeof bulk === 'string') return bulk.slice(from, to);
  const view = bulk.subarray(from, to);
  const copy = emptyLike(view, view.length);
  copy.set(view);
  return copy;
}

function withValue<Message>(message: Message, [key, ...deeper]: readonly string[], value: unknown): Message {
  if (key === undefined) return value as Message;
  return { ...message, [key]: withValue((message as Record<string, unknown> | undefined)?.[key], deeper, value) };
}

export function isBulk(value: unknown): value is Bulk {
  return typeof value === 'string' || ARRAYS.some((kind) => value instanceof kind);
}

function sizeOf(bulk: Bulk): number {
  return typeof bulk === 'string' ? bulk.length : bulk.byteLength;
}

function emptyLike(numbers: Numbers, length: number): Numbers {
  const Kind = ARRAYS.find((kind) => numbers instanceof kind) ?? Uint8Array;
  return new Kind(length);
}
