import { EventCursor } from '../infoset/cursor';
import { Instance } from '../infoset/instance';
import { checkElement } from '../plan/checks';
import { enumerationOf, hasRepType } from '../plan/enumerations';
import { expressionSetting, siteOf } from '../plan/expressions';
import { defaultOf, nilOf } from '../plan/special-values';
import type { ElementTerm } from '../plan/term';
import { quote } from '../run/errors';
import { lexicalParser } from '../values/lexical';
import { Invalid, type PrimitiveType, type Value } from '../values/types';
import { complexContentUnparser } from './box';
import type { UnparserCompiler } from './compiler';
import { normalOrEmptyUnparser } from './empty';
import { delimitedUnparser, leadingUnparser, trailingUnparser } from './framing';
import { nilContentUnparser, simpleContentUnparser } from './simple-content';
import { inOrder, type Unparser, type UnparseState, unparseError } from './state';
import { setVariablesUnparser } from './statements';

/** The infoset inside an element that is missing from it. */
const NOTHING = new EventCursor([]);

export function describeName(name: string, namespace: string | undefined): string {
  return namespace ? `{${namespace}}${name}` : name;
}

/** Refuses what comes next in the infoset. */
export function unexpected(state: UnparseState, expected: string, at: Pick<ElementTerm, 'location'>): never {
  const { name, namespace } = state.cursor;
  const end = state.node ? `the end of ${state.node.declaration.name}` : 'the end of the infoset';
  const found = name === undefined ? end : `element ${describeName(name, namespace)}`;
  return unparseError(at.location, 'unexpected-element', `Expected ${expected}, but found ${found}.`);
}

/** Whether an element can be unparsed although the infoset does not have it. */
export function canBeSupplied(element: ElementTerm): boolean {
  return (
    element.calculated ||
    element.properties.findLocal('outputValueCalc') !== undefined ||
    defaultOf(element) !== undefined
  );
}

function enumerationUnparser(element: ElementTerm, compiler: UnparserCompiler): Unparser {
  const { stored, codes } = enumerationOf(element);
  const writeStored = representationUnparser(stored, compiler);
  return (state) => {
    const { node } = state;
    const codeOf = (): Value => {
      const name = state.valueOf(node) as string;
      return (
        codes.get(name) ??
        unparseError(element.location, 'unknown-code', `${quote(name)} is not among the enumerations.`)
      );
    };
    const code = new Instance(stored, node.parent);
    stored.measured = element.measured;
    if (element.measured) code.lengths = node.measure();
    if (node.value !== undefined) code.value = codeOf();
    state.node = code;
    if (code.value === undefined) state.calculateLater(codeOf);
    writeStored(state);
    state.node = node;
  };
}

/** Writes the current element with its framing. */
export function representationUnparser(element: ElementTerm, compiler: UnparserCompiler): Unparser {
  if (hasRepType(element)) return enumerationUnparser(element, compiler);
  const { group } = element;
  let body = normalOrEmptyUnparser(
    element,
    group ? complexContentUnparser(element, compiler.content(group)) : simpleContentUnparser(element),
  );
  if (element.nillable) {
    const nil = nilOf(element);
    const content = group ? complexContentUnparser(element, () => {}) : nilContentUnparser(element, nil);
    const writeNil = delimitedUnparser(element, content, nil.kind === 'logicalValue' ? undefined : nil.delimiters);
    const writeValue = body;
    body = (state) => (state.node.nil ? writeNil : writeValue)(state);
  }
  return inOrder(leadingUnparser(element), body, trailingUnparser(element)) as Unparser;
}

/** Gives the current element its value: from the infoset if it is there, and otherwise from the schema. */
function valueReader(element: ElementTerm, type: PrimitiveType): (state: UnparseState, isPresent: boolean) => void {
  const calculation = element.properties.findLocal('outputValueCalc');
  if (calculation) {
    const result = expressionSetting(siteOf(element, calculation.node, 'unparseOnly'), calculation.value, type);
    return (state, isPresent) => {
      if (isPresent) state.cursor.readText();
      state.node.nil = false;
      if (result.isConstant) state.node.value = result.constant;
      else state.calculateLater((later) => result.get(later));
    };
  }
  const read = lexicalParser(type);
  const fallback = defaultOf(element);
  return ({ node, cursor }, isPresent) => {
    if (!isPresent) {
      if (fallback?.nil) node.nil = true;
      else node.value = fallback?.value;
      return;
    }
    const text = cursor.readText();
    if (node.nil) {
      if (text.trim() === '') return;
      unparseError(element.location, 'invalid-value', `Element ${element.name} is nil, so it cannot have a value.`);
    }
    const value = read(text);
    node.value = value instanceof Invalid ? unparseError(element.location, 'invalid-value', value.reason) : value;
  };
}

/** Takes one occurrence of an element from the infoset, or supplies it, and writes it. */
export function elementUnparser(element: ElementTerm, compiler: UnparserCompiler): Unparser {
  checkElement(element);
  const { location, primitive } = element;
  const readValue = primitive && valueReader(element, primitive);
  const body = inOrder(
    element.calculated ? undefined : representationUnparser(element, compiler),
    setVariablesUnparser(element),
  );
  // A complex element that is missing stands in for its children, which may all be optional or have defaults.
  const mayBeMissing = primitive
    ? canBeSupplied(element)
    : element.parent !== undefined && compiler.canBeSupplied(element);
  const expected = `element ${describeName(element.name, element.namespace)}`;
  const validate: Unparser = (state) => {
    if (element.properties.findLocal('outputValueCalc')) state.valueOf(state.node);
    state.validateValue(state.node);
  };
  return (state) => {
    const { node: parent, cursor } = state;
    const isPresent = state.isAt(element);
    if (!isPresent && !mayBeMissing) unexpected(state, expected, element);
    const node = Instance.create(element, parent);
    state.node = node;
    if (isPresent && cursor.nil) {
      if (!element.nillable)
        unparseError(location, 'not-nillable', `Element ${element.name} is nil, but it is not nillable.`);
      node.nil = true;
    }
    if (readValue) readValue(state, isPresent);
    else if (isPresent) cursor.enter();
    else state.cursor = NOTHING;
    body?.(state);
    if (!readValue) {
      if (!isPresent) state.cursor = cursor;
      else if (cursor.name === undefined) cursor.leave();
      else unexpected(state, `the end of ${element.name}`, element);
    } else {
      if (state.validates && !element.hidden) state.whenPossible(validate, location);
      // Only now, so that a fault in the value is reported at its own element.
      if (isPresent) cursor.skipEnd();
    }
    node.endBit = 0;
    state.node = parent;
  };
}
