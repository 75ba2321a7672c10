import { CHUNK_BYTES } from '../io/source';
import type { Term } from '../plan/term';
import { Scope } from '../text/scope';
import type { Parser, ParseState } from './state';

/** Parses content that may not pass `end`, and leaves the position where the content stopped. */
export function parseWithin(state: ParseState, end: number, content: Parser, term: Term): boolean {
  const { input, scope } = state;
  const { limit } = input;
  if (end > limit) return state.tooShort(end - input.position, term.location);
  input.limit = end;
  if (term.kind === 'element') state.scope = Scope.EMPTY;
  if (!content(state)) return false;
  input.limit = limit;
  state.scope = scope;
  return true;
}

/** Skips what the content left unused, in pieces so that a large rest is never held. */
export function skipTo(state: ParseState, end: number, { location }: Term): boolean {
  const { input } = state;
  while (input.position < end) {
    const next = Math.min(end, input.position + CHUNK_BYTES * 8);
    if (!input.reaches(next)) return state.tooShort(end - input.position, location);
    input.position = next;
    state.releaseInput();
  }
  return true;
}
