import type { RequestOptions } from '../bridge';
import { announce, runTask, type TaskContext } from './activity';

/** Work that ends sooner than this would only make the status strip flicker. */
const QUIET_MS = 400;

/**
 * Runs a worker's request, or work in slices. Once it has taken a moment, the status strip shows its progress and a Cancel
 * button. Cancelled or overtaken, it rejects as any cancelled request does.
 */
export async function withProgress<Result>(
  subject: string,
  work: (options: Required<RequestOptions>) => Promise<Result>,
  overtaken?: AbortSignal,
): Promise<Result> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  if (overtaken?.aborted) abort();
  overtaken?.addEventListener('abort', abort);
  let label = `${subject}: Working…`;
  let show: ((label: string) => void) | undefined;
  const onProgress = (step: unknown): void => {
    label = `${subject}: ${step}`;
    if (!controller.signal.aborted) show?.(label);
  };
  const result = work({ signal: controller.signal, onProgress });
  const timer = setTimeout(runTask, QUIET_MS, label, ({ signal, report }: TaskContext) => {
    show = report;
    report(label);
    signal.addEventListener('abort', () => {
      abort();
      announce('Cancelled');
    });
    return result.catch(() => undefined);
  });
  try {
    return await result;
  } finally {
    clearTimeout(timer);
    show = undefined;
    overtaken?.removeEventListener('abort', abort);
  }
}
