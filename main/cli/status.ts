export const FINE = 0;
export const INPUT_HAS_ERRORS = 1;
export const WRONG_CALL = 2;

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'part of the path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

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
  const { code = '', path } = error as NodeJS.ErrnoException;
  const fault = FILE_FAULTS[code];
  if (fault === undefined) return error.message;
  return path === undefined ? fault : `${path}: ${fault}`;
}
