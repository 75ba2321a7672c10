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

const MAX_EXCERPT_LENGTH = 40;

/** Text from the data or the infoset, shortened and quoted for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_EXCERPT_LENGTH ? `${text.slice(0, MAX_EXCERPT_LENGTH)}…` : text);
}
