import type { Diagnostic, SchemaLocation } from '../diagnostics';
import type { Instance } from '../infoset/instance';
import type { Encoding } from '../io/encoding';
import type { Input } from '../io/input';
import { quote } from '../run/errors';

/** A message, or how to make it. Most failures are backtracked from, and their messages are never needed. */
export type Reason = string | ((failure: Failure) => string);

export interface Failure {
  readonly id: string;
  readonly reason: Reason;
  readonly location: SchemaLocation;
  readonly node: Instance | undefined;
  readonly input: Input;
  readonly position: number;
  /** What the reason needs besides the place. */
  readonly detail: unknown;
  readonly causes: readonly Failure[] | undefined;
}

const EXCERPT_BYTES = 16;

/** What stands in the data at a position: text where an encoding is given, and otherwise bytes. */
export function describeData(input: Input, position: number, encoding?: Encoding): string {
  if (position < input.base) return 'other data';
  const end = Math.min(input.loaded, position + EXCERPT_BYTES * 8);
  if (end - position < (encoding?.unitBits ?? 1)) return 'the end of the data';
  const more = end < input.loaded ? '…' : '';
  if (encoding) return quote(input.text(position, end - ((end - position) % encoding.unitBits), encoding) + more);
  const bytes = Buffer.from(input.units(position, end));
  const hex = bytes
    .toString('hex')
    .toUpperCase()
    .replace(/(..)(?=.)/g, '$1 ');
  return `${hex}${more} (${quote(bytes.toString('latin1').replace(/[^ -~\t\r\n]/g, '.'))})`;
}

/** How far a failed attempt got. */
export function progressOf({ input, position, causes = [] }: Failure): number {
  return Math.max(input.storedPosition(position), ...causes.map(progressOf));
}

export function toDiagnostic(failure: Failure): Diagnostic {
  const { id, reason, location, node, input, position, causes } = failure;
  const furthestFirst = causes && [...causes].sort((left, right) => progressOf(right) - progressOf(left));
  return {
    kind: 'Parse Error',
    id,
    message: typeof reason === 'string' ? reason : reason(failure),
    location,
    path: node?.path,
    bitPosition: input.storedPosition(position),
    ...(furthestFirst && { causes: furthestFirst.map(toDiagnostic) }),
  };
}
