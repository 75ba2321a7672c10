import { Instance } from '../infoset/instance';
import { checkElement } from '../plan/checks';
import { enumerationOf, hasRepType } from '../plan/enumerations';
import { expressionSetting, siteOf } from '../plan/expressions';
import { framingOf } from '../plan/framing';
import { lengthOf } from '../plan/length';
import { emptyDelimitersOf, treatsEmptyAsAbsent } from '../plan/special-values';
import type { ElementTerm, GroupTerm } from '../plan/term';
import type { Integer, PrimitiveType } from '../values/types';
import { boundaryOf, NOT_FOUND } from './boundary';
import { parseWithin, skipTo } from './box';
import type { ParserCompiler } from './compiler';
import { delimitedParser, leadingParser, trailingParser } from './framing';
import { emptyContentParser, nillableParser } from './nil';
import { simpleContentParser } from './simple-content';
import { inOrder, type Parser } from './state';
import { assertionsParser, setVariablesParser } from './statements';

function complexContentParser(element: ElementTerm, children: Parser): Parser {
  const { kind } = lengthOf(element);
  const boundary = kind === 'children' || kind === 'delimited' ? undefined : boundaryOf(element);
  return (state) => {
    const { input, node } = state;
    const end = boundary === undefined ? 0 : boundary(state);
    if (end === NOT_FOUND) return false;
    const start = input.position;
    if (boundary === undefined) {
      if (!children(state)) return false;
    } else {
      // What a prefix has told is known to the children already.
      if (element.measured && kind === 'prefixed')
        node.lengths = { content: { bits: end - start }, value: { bits: end - start } };
      if (!parseWithin(state, end, children, element)) return false;
    }
    if (element.measured) {
      const { content, value } = node.measure();
      value.bits = input.position - start;
      content.bits = boundary === undefined ? value.bits : end - start;
    }
    return boundary === undefined || skipTo(state, end, element);
  };
}

/** Where `emptyValueDelimiterPolicy` drops a delimiter, the empty representation is a second thing to try. */
function normalOrEmptyParser(element: ElementTerm, content: Parser, isInitiatedContent: boolean): Parser {
  const use = emptyDelimitersOf(element);
  if (!use) return delimitedParser(element, content, isInitiatedContent);
  // Nothing between the usual delimiters is then a normal, empty value, which no default replaces.
  const normal = delimitedParser(
    element,
    element.group ? content : simpleContentParser(element, false),
    isInitiatedContent,
  );
  const isEmpty = emptyContentParser(element);
  const contentIfEmpty: Parser = (state) => {
    const { position } = state.input;
    if (!isEmpty(state)) return false;
    const end = state.input.position;
    state.input.position = position;
    return content(state) && state.input.position === end;
  };
  const empty = delimitedParser(element, contentIfEmpty, false, use);
  return (state) => {
    const mark = state.mark(element);
    state.commit(mark);
    if (state.attempt(normal)) return true;
    if (mark.outer?.isResolved || mark.position < mark.input.base) return false;
    const { failure } = state;
    state.rewind(mark);
    if (element.group) mark.node.clear(element.group);
    if (state.attempt(empty)) return true;
    state.failure = failure;
    return false;
  };
}

function refusingAbsent(element: ElementTerm, parser: Parser): Parser {
  if (element.group || !treatsEmptyAsAbsent(element)) return parser;
  const message = 'The element is empty, which its policy treats as absent.';
  return (state) =>
    parser(state) && (state.node.value !== undefined || state.fail(element.location, 'empty-element', message));
}

function enumerationParser(element: ElementTerm, compiler: ParserCompiler, isInitiatedContent: boolean): Parser {
  const { stored, nameOf } = enumerationOf(element);
  const parseStored = inOrder(
    leadingParser(stored),
    representationParser(stored, compiler, isInitiatedContent),
    trailingParser(stored),
  ) as Parser;
  return (state) => {
    const { node } = state;
    const code = new Instance(stored, node.parent);
    stored.measured = element.measured;
    state.node = code;
    const isParsed = parseStored(state);
    state.node = node;
    if (!isParsed) return false;
    node.lengths = code.lengths;
    node.value = nameOf(code.value as Integer);
    return (
      node.value !== undefined ||
      state.fail(element.location, 'unknown-code', `No enumeration has the code ${code.value}.`)
    );
  };
}

/** An element from its initiator to its terminator. */
function representationParser(element: ElementTerm, compiler: ParserCompiler, isInitiatedContent: boolean): Parser {
  const content = element.group
    ? complexContentParser(element, compiler.content(element.group as GroupTerm))
    : simpleContentParser(element);
  const parser = refusingAbsent(element, normalOrEmptyParser(element, content, isInitiatedContent));
  return element.nillable ? nillableParser(element, parser, isInitiatedContent) : parser;
}

function calculationParser(element: ElementTerm): Parser {
  const { value, node } = element.properties.get('inputValueCalc');
  const result = expressionSetting(siteOf(element, node, 'parseOnly'), value, element.primitive as PrimitiveType);
  return (state) => {
    state.node.value = result.get(state);
    return true;
  };
}

/** Parses one occurrence of an element and adds it to the current node. */
export function elementParser(element: ElementTerm, compiler: ParserCompiler, isInitiatedContent: boolean): Parser {
  checkElement(element);
  const isFramed = !element.calculated && !hasRepType(element);
  const patternTests = assertionsParser(element, 'pattern');
  const leading = isFramed ? leadingParser(element) : undefined;
  // Nearly every element is aligned to a byte, and nearly always is already, so that is checked without a call.
  const alignsToByte = isFramed && framingOf(element).leadingSkip === 0 && framingOf(element).alignment === 8;
  const before = inOrder(patternTests, alignsToByte ? undefined : leading);
  const body = isFramed
    ? representationParser(element, compiler, isInitiatedContent)
    : element.calculated
      ? calculationParser(element)
      : enumerationParser(element, compiler, isInitiatedContent);
  const after = inOrder(
    setVariablesParser(element),
    assertionsParser(element, 'expression'),
    isFramed ? trailingParser(element) : undefined,
  );
  return (state) => {
    const { node: parent, input } = state;
    const node = Instance.create(element, parent);
    state.node = node;
    state.root ??= node;
    if (before !== undefined && !before(state)) return false;
    if (alignsToByte && (input.position & 7) !== 0 && !state.align(8, element.location)) return false;
    node.startBit = input.position;
    if (!body(state)) return false;
    node.endBit = input.position;
    if (after !== undefined && !after(state)) return false;
    if (state.validates && !element.hidden) state.validateValue(node, state.storedPosition(node.startBit));
    state.node = parent;
    return true;
  };
}
