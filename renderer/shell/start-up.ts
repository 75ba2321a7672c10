import { signal } from '@preact/signals';

/** On a busy machine there may be no idle moment for a long time. */
const LONGEST_WAIT_MS = 300;

/** False until the first editor takes keys. The panes, the menus and the checks wait for it, so as not to delay that. */
export const hasSettled = signal(false);

export function settleWhenIdle(): void {
  const settle = (): void => {
    hasSettled.value = true;
  };
  requestIdleCallback(settle, { timeout: LONGEST_WAIT_MS });
}
