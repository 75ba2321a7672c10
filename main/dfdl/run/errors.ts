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

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

const MAX_EXCERPT_LENGTH = 40;

/** Text from the data or the infoset, shortened and quoted for a message. */
export function quote(text: string): string {
  return JSON.stringify(shortened(text, MAX_EXCERPT_LENGTH));
}

/** Longer than any number or date that someone meant to write. */
const MAX_VALUE_LENGTH = 200;

/** Text that is not a value of its type. Where a delimiter is missing, it may be all the rest of the data. */
export function quoteValue(text: string): string {
  return `'${shortened(text, MAX_VALUE_LENGTH)}'`;
}
