import { causeOf } from '../documents/system-errors';

export const FINE = 0;
export const INPUT_HAS_ERRORS = 1;
export const WRONG_CALL = 2;

/** The input is past one of the limits in docs/limits.md. */
export class LimitError extends Error {}

/** Says which limit the input is past, if that is the failure. JavaScript has two of its own. */
export function describeLimit(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error instanceof LimitError) return error.message;
  if (error.message.includes('Maximum call stack size')) return 'The input is nested too deeply.';
  const isTooLong = /Invalid string length|Cannot create a string longer/.test(error.message);
  return isTooLong ? 'A text is longer than the limit of 536 million characters.' : undefined;
}

/** A reader such as `head` has seen enough, which is no fault. */
export function isClosedPipe(error: unknown): boolean {
  return error instanceof Error && (error as NodeJS.ErrnoException).code === 'EPIPE';
}

/** One line for the user about whatever stopped a command. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { path } = error as NodeJS.ErrnoException;
  const cause = causeOf(error);
  return path === undefined || cause === error.message ? cause : `${path}: ${cause}`;
}
