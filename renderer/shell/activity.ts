import { signal } from '@preact/signals';

export interface Task {
  readonly label: string;
  readonly cancel: () => void;
}

export interface TaskContext {
  readonly signal: AbortSignal;
  /** Replaces the label in the status strip. */
  report(label: string): void;
}

/** How long the status strip keeps the news of what was last done. */
const MESSAGE_MS = 6000;

export const statusMessage = signal('');
export const tasks = signal<readonly Task[]>([]);
let expiry: number | undefined;

export function announce(message: string): void {
  statusMessage.value = message;
  clearTimeout(expiry);
  expiry = window.setTimeout(() => {
    statusMessage.value = '';
  }, MESSAGE_MS);
}

/** Runs long work with its progress and a Cancel button in the status strip. Cancelled work gives nothing. */
export async function runTask<Result>(
  label: string,
  work: (context: TaskContext) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const others = (): Task[] => tasks.peek().filter((task) => task.cancel !== cancel);
  const report = (label: string): void => {
    tasks.value = [...others(), { label, cancel }];
  };
  report(label);
  try {
    return await work({ signal: controller.signal, report });
  } catch (error) {
    if (!controller.signal.aborted) throw error;
    announce('Cancelled');
    return undefined;
  } finally {
    tasks.value = others();
  }
}

/** Such as `1 error` or `2,000 errors`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
