import { constants } from 'node:buffer';
import { getHeapStatistics } from 'node:v8';
import { resourceLimits } from 'node:worker_threads';

/** The input is past one of the limits in docs/limits.md. No point of uncertainty backtracks from this. */
export class LimitError extends Error {}

export const MEGABYTE = 2 ** 20;
const TEXT_TOO_LONG = 'A text is longer than the limit of 536 million characters.';

/** What the runtime says when it meets a limit of its own, and what a user is told. */
const RUNTIME_LIMITS: readonly (readonly [RegExp, () => string])[] = [
  [/^(Invalid string length|Cannot create a string longer)/, () => TEXT_TOO_LONG],
  [/^Maximum call stack size/, () => 'The input is nested too deeply.'],
  [
    /^(Array buffer allocation failed|The value of "size" is out of range|The argument 'size' is invalid|File size .* is greater)/,
    () => 'More of the data would have to be held in one piece than Node allows.',
  ],
  [/^Worker terminated due to reaching memory limit/, () => describeFullHeap()],
];

/** Refuses a text before the work of reading or decoding all of it. Node counts the bytes of one in UTF-8. */
export function checkTextLength(length: number): void {
  if (length > constants.MAX_STRING_LENGTH) throw new LimitError(TEXT_TOO_LONG);
}

/** Says which limit the input is past, if that is the failure. */
export function describeLimit(error: unknown): string | undefined {
  if (error instanceof LimitError) return error.message;
  return error instanceof Error ? RUNTIME_LIMITS.find(([pattern]) => pattern.test(error.message))?.[1]() : undefined;
}

/** The room for what lives long, in bytes. V8's own figure adds that for new objects, which is much of a small heap. */
export function heapLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const flagged = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const megabytes = Number(flagged) || resourceLimits?.maxOldGenerationSizeMb || Number.POSITIVE_INFINITY;
  const { heap_size_limit: whole } = getHeapStatistics();
  return Math.min(megabytes * MEGABYTE, whole);
}

export class FullHeap extends LimitError {
  constructor() {
    super(describeFullHeap());
  }
}

function describeFullHeap(): string {
  const megabytes = Math.round(heapLimit() / MEGABYTE);
  return `The input needs more memory than Node's heap limit of ${megabytes} MB. NODE_OPTIONS=--max-old-space-size=${megabytes * 2} doubles the limit.`;
}
