import { type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent, ipcMain } from 'electron';
import { CHANNELS, type Events } from '../../shared/ipc/contract';
import type { Reply } from '../../shared/ipc/request';
import type { Route } from './routes';

export function sendEvent<Name extends keyof Events>(window: BrowserWindow, name: Name, payload: Events[Name]): void {
  if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, name, payload);
}

/** Answers the window's own page, and only requests that the contract declares, with input of the declared shape. */
export function serveRequests(window: BrowserWindow, routes: readonly Route[]): void {
  let inFlight = new Map<number, AbortController>();
  const isFromPage = (event: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    !window.isDestroyed() && event.senderFrame === window.webContents.mainFrame;

  ipcMain.handle(CHANNELS.request, async (event, ticket: unknown, name: unknown, input: unknown): Promise<Reply> => {
    if (!isFromPage(event) || typeof ticket !== 'number' || typeof name !== 'string') return refuse('Bad request.');
    const route = routes.find(({ requests }) => Object.hasOwn(requests, name));
    if (!route) return refuse(`There is no request named ${name}.`);
    const parsed = route.requests[name].input.safeParse(input);
    if (!parsed.success) return refuse(`Bad input for ${[name, ...parsed.error.issues[0].path].join(' > ')}.`);

    const controller = new AbortController();
    const tickets = inFlight.set(ticket, controller);
    const onProgress = (report: unknown): void => {
      if (tickets === inFlight) sendEvent(window, 'progress', { ticket, report });
    };
    const reply = await route.run({ name, input: parsed.data }, { signal: controller.signal, onProgress });
    tickets.delete(ticket);
    return reply;
  });

  // The page that replaces a dead one numbers its tickets afresh.
  window.webContents.on('render-process-gone', () => {
    for (const controller of inFlight.values()) controller.abort();
    inFlight = new Map();
  });

  ipcMain.on(CHANNELS.cancel, (event, ticket: number) => {
    if (isFromPage(event)) inFlight.get(ticket)?.abort();
  });
}

function refuse(message: string): Reply {
  return { ok: false, failure: { kind: 'refused', message } };
}
