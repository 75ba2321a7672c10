import { encodingOf } from '../plan/encoding';
import { lengthOf } from '../plan/length';
import { representationOf } from '../plan/representation';
import { type Nil, nilOf } from '../plan/special-values';
import type { ElementTerm } from '../plan/term';
import { NO_MATCH } from '../text/delimiters';
import { boundaryOf, NOT_FOUND } from './boundary';
import { delimitedParser } from './framing';
import type { Parser, ParseState } from './state';
import { TextReader } from './text-content';

/** Consumes an element's content if a test of its raw extent holds. */
function rawContentParser(
  element: ElementTerm,
  holds: (state: ParseState, start: number, end: number) => boolean,
): Parser {
  const boundary = boundaryOf(element);
  const textEncoding = !element.group && representationOf(element).kind === 'text' ? encodingOf(element) : undefined;
  return (state) => {
    const { input } = state;
    const end = state.align(textEncoding?.get(state).alignment ?? 1, element.location) ? boundary(state) : NOT_FOUND;
    if (end === NOT_FOUND || !input.reaches(end) || !holds(state, input.position, end)) return false;
    if (element.measured) {
      const { content, value } = state.node.measure();
      content.bits = end - input.position;
      value.bits = content.bits;
    }
    input.position = end;
    return true;
  };
}

/** Consumes content of length zero. Where only the children could tell, that is whenever the delimiters are there. */
export function emptyContentParser(element: ElementTerm): Parser {
  const { kind } = lengthOf(element);
  if (kind !== 'children' && kind !== 'delimited')
    return rawContentParser(element, (_state, start, end) => start === end);
  return (state) => state.isAtDelimiter();
}

function nilContentParser(element: ElementTerm, nil: Exclude<Nil, { kind: 'logicalValue' }>): Parser {
  if (element.group) return emptyContentParser(element);
  if (nil.kind === 'literalCharacter') {
    return rawContentParser(element, (state, start, end) => {
      const character = nil.character.get(state);
      let position = start;
      while (position !== NO_MATCH && position < end) position = character.match(state.input, position);
      return position === end && end > start;
    });
  }
  const { pattern, literals } = nil;
  if (!pattern) {
    return rawContentParser(element, (state, start, end) => {
      const { input } = state;
      const { limit } = input;
      input.limit = end;
      const matchEnd = literals.get(state).match(input, start);
      input.limit = limit;
      return matchEnd === end;
    });
  }
  const reader = new TextReader(element);
  return (state) => {
    const text = reader.read(state);
    if (text === undefined) return false;
    // Trimming may have eaten a nil value that is made of the pad character.
    const untrimmed = (): string => state.input.text(reader.start, state.input.position, literals.get(state).encoding);
    return pattern.test(text) || pattern.test(untrimmed());
  };
}

/** Tries an element's nil representation before its others. */
export function nillableParser(element: ElementTerm, otherwise: Parser, isInitiatedContent: boolean): Parser {
  const nil = nilOf(element);
  if (nil.kind === 'logicalValue') {
    return (state) => {
      if (!otherwise(state)) return false;
      const { node } = state;
      if (node.value !== undefined && nil.values.includes(node.value))
        Object.assign(node, { nil: true, value: undefined });
      return true;
    };
  }
  const parseNil = delimitedParser(element, nilContentParser(element, nil), false, nil.delimiters);
  return (state) => {
    const mark = state.mark(element);
    if (!state.attempt(parseNil)) {
      state.rewind(mark);
      return otherwise(state);
    }
    state.commit(mark);
    state.node.nil = true;
    while (isInitiatedContent && state.uncertainty?.term === element) state.discriminate();
    return true;
  };
}
