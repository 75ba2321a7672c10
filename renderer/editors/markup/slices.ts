import type { Work } from '../../../shared/markup/work';

export interface SliceOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number) => void;
}

/** Runs each slice as a task of its own, and the first at once. It rejects once the signal is aborted. */
export async function inSlices<Result>(work: Work<Result>, { signal, onProgress }: SliceOptions = {}): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    const { done, value } = work.next();
    if (done) return value;
    onProgress?.(value);
    await nextTask();
  }
}

/** For work that is simply dropped when its signal is aborted. */
export function unlessAborted(signal: AbortSignal): (error: unknown) => undefined {
  return (error) => {
    if (!signal.aborted) throw error;
  };
}

/** Unlike a timer, a message is not held back while the window is in the background. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
