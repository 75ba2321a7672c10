import { Instance } from '../infoset/instance';
import { encodingOf } from '../plan/encoding';
import { framingOf } from '../plan/framing';
import { constantBits, type LengthUnits, lengthOf, type PrefixedLength } from '../plan/length';
import { representationOf } from '../plan/representation';
import type { ElementTerm } from '../plan/term';
import { valueCheckOf } from '../run/validation';
import { schemaError } from '../schema/errors';
import { NO_MATCH } from '../text/delimiters';
import type { Value } from '../values/types';
import { simpleContentParser } from './simple-content';
import type { ParseState } from './state';

export const NOT_FOUND = -1;

/**
 * Finds where an element's content ends, and leaves the position where it starts, which is after any length prefix.
 * The data up to the end need not exist.
 */
export type Boundary = (state: ParseState) => number;

type Span = (state: ParseState, count: number) => number;

function spanOf(element: ElementTerm, units: LengthUnits): Span {
  if (units === 'bits') return (state, count) => state.input.position + count;
  if (units === 'bytes') return (state, count) => state.input.position + count * 8;
  const encoding = encodingOf(element);
  return (state, count) => {
    const { input } = state;
    const known = encoding.get(state);
    if (known.characterBits !== 0) return input.position + count * known.characterBits;
    let end = input.position;
    for (let found = 0; found < count; found++) {
      const bits = input.characterBitsAt(end, known);
      if (bits === 0) return tooFewCharacters(state, element, count, found);
      end += bits;
    }
    return end;
  };
}

function tooFewCharacters(state: ParseState, element: ElementTerm, count: number, found: number): number {
  state.fail(element.location, 'not-enough-data', `Expected ${count} characters, but found ${found}.`);
  return NOT_FOUND;
}

function prefixedBoundary(element: ElementTerm, { prefix, units, ownCount }: PrefixedLength): Boundary {
  const parsePrefix = simpleContentParser(prefix);
  const span = spanOf(element, units);
  const textEncoding = !element.group && representationOf(element).kind === 'text' ? encodingOf(element) : undefined;
  return (state) => {
    const { node } = state;
    const stored = new Instance(prefix, node.parent);
    state.node = stored;
    const isParsed = parsePrefix(state);
    state.node = node;
    if (!isParsed) return NOT_FOUND;
    const count = Number(stored.value) - ownCount;
    const complaint = valueCheckOf(prefix)(stored.value as Value);
    if (!complaint && count < 0)
      schemaError('negative-count', `The length prefix gives a negative length, ${count}.`, element.location);
    if (complaint) state.fail(element.location, 'invalid-prefix', complaint);
    else if (state.align(textEncoding?.get(state).alignment ?? 1, element.location)) return span(state, count);
    return NOT_FOUND;
  };
}

function delimitedBoundary(element: ElementTerm): Boundary {
  const encoding = encodingOf(element);
  const isText = !element.group && representationOf(element).kind === 'text';
  return (state) => state.scope.scan(state.input, state.input.position, encoding.get(state), isText);
}

export function boundaryOf(element: ElementTerm): Boundary {
  const length = lengthOf(element);
  switch (length.kind) {
    case 'specified': {
      const bits = constantBits(element);
      if (bits !== undefined) return (state) => state.input.position + bits;
      const span = spanOf(element, length.units);
      return (state) => span(state, length.count.get(state));
    }
    case 'prefixed':
      return prefixedBoundary(element, length);
    case 'pattern': {
      const { lsbFirst } = framingOf(element);
      const encoding = encodingOf(element);
      const maxCharacters = element.compilation.schemas.tunables.number('maximumRegexMatchLengthInCharacters');
      return (state) => {
        const known = encoding.get(state);
        if (!state.prepare(known.alignment, lsbFirst, element.location)) return NOT_FOUND;
        const end = state.patterns.match(state.input, known, length.pattern, maxCharacters);
        return end === NO_MATCH ? state.input.position : end;
      };
    }
    case 'endOfParent':
      return ({ input }) => (Number.isFinite(input.limit) ? input.limit : input.end());
    default:
      return delimitedBoundary(element);
  }
}
