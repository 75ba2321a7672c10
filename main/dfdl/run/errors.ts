import type { SchemaLocation } from '../diagnostics';

/** A fault in the data or the infoset. It is no `Error`, because a stack trace would make backtracking slow. */
export class ProcessingError {
  constructor(
    readonly id: string,
    readonly message: string,
    readonly location: SchemaLocation,
  ) {}
}

/** Thrown while unparsing by what needs something that comes later in the infoset or the output. */
export class NotYet {
  constructor(readonly awaited: string) {}
}

export const TOO_LARGE = {
  id: 'limit-exceeded',
  message: 'One value is too large to hold in memory. A text can have about 500 million characters.',
};

/** Whether the runtime refused to make a string or a buffer of some size. */
export function isTooLarge(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code } = error as NodeJS.ErrnoException;
  return (
    code === 'ERR_STRING_TOO_LONG' || /^(Invalid string length|Array buffer allocation failed)$/.test(error.message)
  );
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

const MAX_EXCERPT_LENGTH = 40;

/** Text from the data or the infoset, shortened and quoted for a message. */
export function quote(text: string): string {
  return JSON.stringify(shortened(text, MAX_EXCERPT_LENGTH));
}
