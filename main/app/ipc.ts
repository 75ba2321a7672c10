import { type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent, ipcMain } from 'electron';
import * as z from 'zod/mini';
import { CHANNELS, type Events } from '../../shared/ipc/contract';
import { isBulk, type Piece } from '../../shared/ipc/pieces';
import type { Reply } from '../../shared/ipc/request';
import type { Route } from './routes';
import type { ReplyInPieces, RunOptions, WorkerCall } from './worker-lane';

export function sendEvent<Name extends keyof Events>(window: BrowserWindow, name: Name, payload: Events[Name]): void {
  if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, name, payload);
}

/** More than any file that opens, or its text. */
const LONGEST_BULK = 2 ** 29;

const piece: z.ZodMiniType<Piece> = z.object({
  path: z.array(z.string()),
  length: z.int().check(z.gte(0), z.lte(LONGEST_BULK)),
  offset: z.int(),
  data: z.custom<Piece['data']>(isBulk),
});

/** A request from its first piece to the last piece of its reply. */
interface Exchange {
  readonly controller: AbortController;
  /** The pieces of the input and then of the reply. They are only passed on, as joining them would hold up this thread. */
  pieces: Piece[];
}

/** Answers the window's own page, and only requests that the contract declares, with input of the declared shape. */
export function serveRequests(window: BrowserWindow, routes: readonly Route[]): void {
  const inFlight = new Map<number, Exchange>();
  const isFromPage = (event: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    !window.isDestroyed() && event.senderFrame === window.webContents.mainFrame;
  const exchangeOf = (ticket: number): Exchange => {
    const exchange = inFlight.get(ticket) ?? { controller: new AbortController(), pieces: [] };
    inFlight.set(ticket, exchange);
    return exchange;
  };
  const cancel = (ticket: number): void => {
    inFlight.get(ticket)?.controller.abort();
    inFlight.delete(ticket);
  };

  const run = async ({ name, input, pieces }: WorkerCall, options: RunOptions): Promise<ReplyInPieces> => {
    const route = routes.find(({ requests }) => Object.hasOwn(requests, name));
    if (!route) return refuse(`There is no request named ${name}.`);
    const parsed = route.requests[name].input.safeParse(input);
    if (!parsed.success) return refuse(`Bad input for ${[name, ...parsed.error.issues[0].path].join(' > ')}.`);
    return route.run({ name, input: parsed.data, pieces }, options);
  };

  ipcMain.handle(CHANNELS.request, async (event, ticket: unknown, name: unknown, input: unknown) => {
    if (!isFromPage(event) || typeof ticket !== 'number' || typeof name !== 'string') return refuse('Bad request.');
    const exchange = exchangeOf(ticket);
    const { signal } = exchange.controller;
    const onProgress = (report: unknown): void => {
      if (!signal.aborted) sendEvent(window, 'progress', { ticket, report });
    };
    const { pieces = [], ...reply } = await run({ name, input, pieces: exchange.pieces }, { signal, onProgress });
    if (signal.aborted) return refuse('Cancelled.');
    exchange.pieces = pieces;
    if (pieces.length > 0) return { ...reply, hasPieces: true };
    inFlight.delete(ticket);
    return reply;
  });

  ipcMain.handle(CHANNELS.give, (event, ticket: unknown, given: unknown) => {
    if (!isFromPage(event) || typeof ticket !== 'number') return;
    exchangeOf(ticket).pieces.push(piece.parse(given));
  });

  ipcMain.handle(CHANNELS.take, (event, ticket: number) => {
    if (!isFromPage(event)) return undefined;
    const next = inFlight.get(ticket)?.pieces.shift();
    if (!next) inFlight.delete(ticket);
    return next;
  });

  // The page that replaces a dead one numbers its tickets afresh.
  window.webContents.on('render-process-gone', () => [...inFlight.keys()].forEach(cancel));

  ipcMain.on(CHANNELS.cancel, (event, ticket: number) => {
    if (isFromPage(event)) cancel(ticket);
  });
}

function refuse(message: string): Reply {
  return { ok: false, failure: { kind: 'refused', message } };
}
