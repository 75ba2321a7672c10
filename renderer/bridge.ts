import type { Text } from '@codemirror/state';
import type { Bridge, Events, Requests } from '../shared/ipc/contract';
import { Assembly, inPieces } from '../shared/ipc/pieces';
import type { Failure, InputOf, OutputOf, Reply } from '../shared/ipc/request';

const bridge = (window as unknown as { tagwright: Bridge }).tagwright;

export class RequestError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export interface RequestOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (report: unknown) => void;
}

/** A field that takes a string also takes an editor's text, which is then never joined in the page if it is long. */
type Sent<Input> = Input extends string | readonly unknown[]
  ? Input
  : { [Field in keyof Input]: string extends Input[Field] ? Input[Field] | Text : Input[Field] };

const listeners = new Map<keyof Events, (payload: never) => void>();
const progressListeners = new Map<number, RequestOptions['onProgress']>();
let lastTicket = 0;

/** Asks the main process. It rejects with a `RequestError`, and always does so once the signal is aborted. */
export async function request<Name extends keyof Requests>(
  name: Name,
  input: Sent<InputOf<Requests[Name]>>,
  { signal, onProgress }: RequestOptions = {},
): Promise<OutputOf<Requests[Name]>> {
  const ticket = ++lastTicket;
  const cancel = (): void => bridge.cancel(ticket);
  signal?.addEventListener('abort', cancel);
  progressListeners.set(ticket, onProgress);
  try {
    const reply = await exchange(ticket, name, input, signal);
    if (!reply || signal?.aborted) throw cancelled();
    if (!reply.ok) throw new RequestError(reply.failure);
    return reply.value as OutputOf<Requests[Name]>;
  } finally {
    signal?.removeEventListener('abort', cancel);
    progressListeners.delete(ticket);
  }
}

/** Sends a request and gets its reply, each in pieces if it is large. It gives nothing once the signal is aborted. */
async function exchange(
  ticket: number,
  name: string,
  input: unknown,
  signal?: AbortSignal,
): Promise<Reply | undefined> {
  const { rest, pieces } = inPieces(input);
  for (const piece of pieces) {
    if (signal?.aborted) break;
    await bridge.give(ticket, piece);
  }
  if (signal?.aborted) return undefined;
  const reply = await bridge.request(ticket, name, rest);
  if (!reply.hasPieces) return reply;
  const assembly = new Assembly();
  for (let piece = await bridge.take(ticket); piece; piece = await bridge.take(ticket)) assembly.add(piece);
  return signal?.aborted ? undefined : assembly.complete(reply);
}

export function cancelled(): RequestError {
  return new RequestError({ kind: 'cancelled', message: 'Cancelled.' });
}

export function failureOf(error: unknown): Failure {
  if (error instanceof RequestError) return error.failure;
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error) };
}

/** Sets the one listener for an event. */
export function onEvent<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void {
  listeners.set(name, listener);
}

export function pathOfDroppedFile(file: File): string {
  return bridge.pathOf(file);
}

bridge.listen((name, payload) => listeners.get(name)?.(payload as never));
onEvent('progress', ({ ticket, report }) => progressListeners.get(ticket)?.(report));
