import { causeOf } from '../documents/system-errors';

export const FINE = 0;
export const INPUT_HAS_ERRORS = 1;
export const WRONG_CALL = 2;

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
