import type { BinaryCodec } from '../plan/binary-codecs';
import { framingOf } from '../plan/framing';
import { constantBits } from '../plan/length';
import { representationOf, type TextRepresentation } from '../plan/representation';
import { defaultOf, treatsEmptyAsAbsent } from '../plan/special-values';
import type { ElementTerm } from '../plan/term';
import { Invalid, type Value } from '../values/types';
import { blobParser } from './blob';
import { boundaryOf, NOT_FOUND } from './boundary';
import type { Parser, ParseState } from './state';
import { TextReader } from './text-content';

/** Settles content of length zero, or returns undefined to have it converted like any other. */
type EmptyRule = (state: ParseState) => boolean | undefined;

function emptyRuleOf(element: ElementTerm, mayDefault: boolean): EmptyRule {
  // The element is left without a value, to be refused once its terminator has been passed.
  if (treatsEmptyAsAbsent(element) && !element.detached) return () => true;
  const fallback = mayDefault ? defaultOf(element) : undefined;
  return ({ node }) => {
    if (!fallback || node.index > element.minOccurs) return undefined;
    if (fallback.nil) node.nil = true;
    else node.value = fallback.value;
    return true;
  };
}

function accept(state: ParseState, value: Value | Invalid, start: number): boolean {
  if (value instanceof Invalid) {
    state.input.position = start;
    return state.fail(state.node.declaration.location, 'invalid-value', value.reason);
  }
  state.node.value = value;
  return true;
}

function textParser(element: ElementTerm, { converter }: TextRepresentation, whenEmpty: EmptyRule): Parser {
  const reader = new TextReader(element);
  return (state) => {
    const text = reader.read(state);
    if (text === undefined) return false;
    const settled = reader.start === state.input.position ? whenEmpty(state) : undefined;
    return settled ?? accept(state, converter ? converter.get(state).parse(text) : text, reader.start);
  };
}

function binaryParser(element: ElementTerm, codec: BinaryCodec, whenEmpty: EmptyRule): Parser {
  const { location } = element;
  const { lsbFirst } = framingOf(element);
  const fixedBits = constantBits(element);
  const boundary = boundaryOf(element);
  return (state) => {
    const { input } = state;
    if (!state.useBitOrder(lsbFirst, location)) return false;
    const end = fixedBits === undefined ? boundary(state) : input.position + fixedBits;
    if (end === NOT_FOUND) return false;
    const start = input.position;
    const bits = end - start;
    if (element.measured) {
      const { content, value } = state.node.measure();
      content.bits = bits;
      value.bits = bits;
    }
    const settled = bits === 0 ? whenEmpty(state) : undefined;
    if (settled !== undefined) return settled;
    const complaint = fixedBits === undefined ? codec.checkLength(bits) : undefined;
    if (complaint) return state.fail(location, 'invalid-length', complaint);
    if (!input.reaches(end)) return state.tooShort(bits, location);
    const value = codec.read(input, bits, state);
    input.position = end;
    return accept(state, value, start);
  };
}

/** Parses the content of a simple element into the current node. */
export function simpleContentParser(element: ElementTerm, mayDefault = true): Parser {
  const representation = representationOf(element);
  const whenEmpty = emptyRuleOf(element, mayDefault);
  if (representation.kind === 'text') return textParser(element, representation, whenEmpty);
  return representation.kind === 'binary'
    ? binaryParser(element, representation.codec, whenEmpty)
    : blobParser(element);
}
