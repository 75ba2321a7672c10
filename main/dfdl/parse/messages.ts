import type { DataSource, ParseOptions, ParseResult, RunOptions } from '../api';
import { Input } from '../io/input';
import { type ByteSource, openSource } from '../io/source';
import type { ElementTerm } from '../plan/term';
import { parseDocument } from './document';
import type { Parser } from './state';

function openInput(data: DataSource, { bitLength }: ParseOptions): [Input, ByteSource | undefined] {
  const source = data instanceof Uint8Array ? undefined : openSource(data);
  return [new Input(source ?? (data as Uint8Array), bitLength), source];
}

export function withInput<T>(data: DataSource, options: ParseOptions, use: (input: Input) => T): T {
  const [input, source] = openInput(data, options);
  try {
    return use(input);
  } finally {
    source?.close();
  }
}

/** Returns undefined at the end of the data. The rest of a last byte is the end too, unless it is a whole message. */
function parseMessage(root: ElementTerm, parser: Parser, input: Input, options: ParseOptions): ParseResult | undefined {
  const start = input.position;
  if (!input.reaches(start + 1)) return undefined;
  const result = parseDocument(root, parser, input, options, false);
  if (result.complete && input.position > start) return result;
  if (options.bitLength === undefined && input.endsBefore(start + 8)) return undefined;
  if (!result.complete) return result;
  // A message of no length would repeat for ever.
  const message = 'The message takes no data, so the rest would never be parsed.';
  const stall = {
    kind: 'Parse Error',
    id: 'left-over-data',
    message,
    location: root.location,
    bitPosition: start,
  } as const;
  return { ...result, ok: false, complete: false, diagnostics: [...result.diagnostics, stall] };
}

export function* parseMessages(
  root: ElementTerm,
  parser: Parser,
  data: DataSource,
  options: ParseOptions,
): Generator<ParseResult> {
  const [input, source] = openInput(data, options);
  try {
    for (;;) {
      const result = parseMessage(root, parser, input, options);
      if (!result) return;
      yield result;
      if (!result.complete) return;
      input.release();
    }
  } finally {
    source?.close();
  }
}

/** Thrown through the parser when it needs bytes that an asynchronous stream has not yet delivered. */
const STARVED = Symbol('starved');

/** The chunks of a stream that have arrived and are not yet in the input. */
class Arrivals implements ByteSource {
  private readonly chunks: Uint8Array[] = [];
  private pending: Promise<IteratorResult<Uint8Array>> | undefined;
  private hasEnded = false;

  constructor(private readonly stream: AsyncIterator<Uint8Array>) {}

  read(into: Uint8Array, offset: number): number {
    const chunk = this.chunks.shift();
    if (!chunk && !this.hasEnded) throw STARVED;
    if (!chunk) return 0;
    const count = Math.min(chunk.length, into.length - offset);
    into.set(chunk.subarray(0, count), offset);
    if (count < chunk.length) this.chunks.unshift(chunk.subarray(count));
    return count;
  }

  /** Waits for a chunk, and takes up to `wanted` bytes more if they come without a pause, so that restarts stay few. */
  async receive(wanted: number): Promise<void> {
    for (let received = 0; !this.hasEnded && received <= wanted; ) {
      this.pending ??= this.stream.next();
      const pause =
        received === 0 ? [] : [new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), 1))];
      const next = await Promise.race([this.pending, ...pause]);
      if (!next) return;
      this.pending = undefined;
      this.hasEnded = next.done === true;
      if (!next.done && next.value.length > 0) this.chunks.push(Uint8Array.from(next.value));
      received += next.value?.length ?? 0;
    }
  }

  close(): void {
    if (!this.hasEnded) void this.stream.return?.();
  }
}

/** The parser cannot wait, so a message that runs out of data is parsed again from its start once more has come. */
export async function* parseAsyncMessages(
  root: ElementTerm,
  parser: Parser,
  stream: AsyncIterable<Uint8Array>,
  options: RunOptions,
): AsyncGenerator<ParseResult> {
  const arrivals = new Arrivals(stream[Symbol.asyncIterator]());
  const input = new Input(arrivals);
  try {
    for (;;) {
      const { position, limit, lsbFirst } = input;
      input.pinned = position;
      try {
        const lines: string[] = [];
        const result = parseMessage(root, parser, input, { ...options, onTrace: (line) => lines.push(line) });
        if (!result) return;
        // Only now, as an attempt that starves is repeated.
        for (const line of lines) options.onTrace?.(line);
        yield result;
        if (!result.complete) return;
        input.release();
      } catch (error) {
        if (error !== STARVED) throw error;
        Object.assign(input, { position, limit, lsbFirst });
        await arrivals.receive((input.loaded - position) / 8);
      }
    }
  } finally {
    arrivals.close();
  }
}
