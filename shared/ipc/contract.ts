import type { checkRequests, taskRequests } from './checks';
import type { dataFileRequests, dataRequests } from './data';
import type { debugRequests, suiteRequests, testRunRequests } from './debugging';
import type { fileRequests } from './files';
import type { Piece } from './pieces';
import type { Reply } from './request';
import type { OpenRequest, windowRequests } from './window';

/** Every request that the window can make. `main/app/routes.ts` says where each group is answered. */
export type Requests = typeof windowRequests &
  typeof dataRequests &
  typeof dataFileRequests &
  typeof debugRequests &
  typeof suiteRequests &
  typeof testRunRequests &
  typeof fileRequests &
  typeof checkRequests &
  typeof taskRequests;

/** What the main process tells the window unasked. */
export interface Events {
  /** A menu item was chosen. */
  readonly command: string;
  /** A second launch, or the desktop, handed over files. */
  readonly open: readonly OpenRequest[];
  readonly closeRequested: undefined;
  /** A worker reported on the request with this ticket. */
  readonly progress: { readonly ticket: number; readonly report: unknown };
}

export const CHANNELS = { request: 'request', cancel: 'cancel', give: 'give', take: 'take', event: 'event' } as const;

/** All that the preload script gives the page, as `window.tagwright`. */
export interface Bridge {
  /** The caller chooses the ticket, by which it can cancel the request and recognise its progress. */
  request(ticket: number, name: string, input: unknown): Promise<Reply & { readonly hasPieces?: boolean }>;
  /** Sends a piece of a large input, ahead of its request. */
  give(ticket: number, piece: Piece): Promise<void>;
  /** Fetches the next piece of a reply that has some, or nothing after the last. */
  take(ticket: number): Promise<Piece | undefined>;
  cancel(ticket: number): void;
  listen(listener: (name: keyof Events, payload: unknown) => void): void;
  /** Where a dropped file is on disk. */
  pathOf(file: unknown): string;
}
