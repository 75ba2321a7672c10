import { FUNCTION_NAMESPACES } from '../../../../shared/vocabulary/dfdl/functions';
import { formatLexical, parseLexical } from '../../values/lexical';
import { compileExpression } from '../compile';
import { processingError } from '../errors';
import { ExpressionError } from '../host';

/** A declaration with its occurrences: lexical values (null for nil), or child declarations for one complex element. */
function element(name, primitive, content, traits = {}) {
  const childElements = primitive ? [] : content;
  const values = primitive ? content : [undefined];
  const declaration = { name, namespace: '', primitive, childElements, values, ...traits };
  for (const child of childElements) child.parent = declaration;
  return declaration;
}

const here = element('here', 'int', ['7']);

const root = element('root', undefined, [
  element('n', 'int', ['3']),
  element('zero', 'int', ['0']),
  element('big', 'unsignedLong', ['18446744073709551615']),
  element('price', 'decimal', ['0.1']),
  element('ratio', 'float', ['1.1']),
  element('text', 'string', ['abc']),
  element('flag', 'boolean', ['false']),
  element('nothing', 'string', [null], { nillable: true }),
  element('missing', 'int', [], { isOptional: true }),
  element('counted', 'int', ['1', '2'], { isOptional: true, occursCountKind: 'expression' }),
  element('item', 'int', ['10', '20', '30'], { isArray: true }),
  element('qualified', 'int', ['5'], { namespace: 'urn:ex' }),
  element('either', 'int', []),
  element('either', 'int', ['2']),
  element('twice', 'int', ['1']),
  element('twice', 'int', ['2']),
  element('row', undefined, [element('key', 'string', ['k']), here], { isArray: true }),
]);

function instantiate(declaration, parent) {
  return declaration.values.map((text, position) => {
    const node = { declaration, parent, index: position + 1, nil: text === null, text };
    return Object.assign(node, { children: declaration.childElements.flatMap((child) => instantiate(child, node)) });
  });
}

const hereNode = instantiate(root, undefined)[0].children.at(-1).children.at(-1);
const occurrences = (parent, declaration) => parent.children.filter((child) => child.declaration === declaration);
const namespaces = { ...FUNCTION_NAMESPACES, ex: 'urn:ex', '': 'urn:ex' };

/** Compiles an expression, given without its braces, for the element `/root/row/here`. */
export function compile(body, type = 'string', { tunables = {}, ...overrides } = {}) {
  const schema = {
    element: here,
    namespaceOf: (prefix) => namespaces[prefix],
    variable: (namespace, name) => (namespace === 'urn:ex' && name === 'v' ? { type: 'int' } : undefined),
    tunable: (name) => tunables[name],
    functions: [],
    warn() {},
    noteUse() {},
    ...overrides,
  };
  return compileExpression(`{ ${body} }`, schema, type);
}

export function run(compiled, overrides = {}) {
  return compiled.evaluate(hereNode, {
    child: (parent, declaration, index) => occurrences(parent, declaration)[index - 1],
    count: (parent, declaration) => occurrences(parent, declaration).length,
    valueOf: (node) => (node.nil ? processingError('It is nil') : parseLexical(node.declaration.primitive, node.text)),
    variable: () => 42,
    occursIndex: (node) => node.parent.index,
    length: (node, region, units) => (node.text.length + (region === 'content' ? 1 : 0)) * (units === 'bits' ? 8 : 1),
    satisfiesFacets: (node) => node.text !== '0',
    lookAhead: (offset, bits) => offset * 1000 + bits,
    bitPosition: () => 17,
    trace() {},
    ...overrides,
  });
}

/** The result as text, or the fault: `static` where compiling finds it, and otherwise its kind. */
export function outcome(body, type = 'string', options = {}) {
  let stage = 'static';
  try {
    const compiled = compile(body, type, options);
    stage = undefined;
    return formatLexical(type, run(compiled));
  } catch (error) {
    if (error instanceof ExpressionError) return `${stage ?? error.kind} error`;
    throw error;
  }
}
