import type { PivotItem } from '../../completion/pivot-item';
import { literal } from '../../completion/snippet';
import { splitName } from '../../markup/namespaces';
import type { Hover } from '../vocabulary';
import { type ExpressionSpot, elementsAfter } from './expression-paths';
import { EXPRESSION_FUNCTIONS, type ExpressionFunction, FUNCTION_NAMESPACES } from './functions';
import { attributeOf, type OutlineNode } from './outline';
import { variableNames } from './references';
import { namespaceOfPrefix, spellings } from './roles';
import type { SchemaIndex } from './schema-index';

const KEYWORDS = ['if', 'then', 'else', 'and', 'or', 'eq', 'ne', 'lt', 'le', 'gt', 'ge', 'div', 'idiv', 'mod'];

type Choice = Pick<PivotItem, 'label'> & Partial<PivotItem>;

/** The paths, variables, functions and keywords that may stand at a place in an expression. */
export function expressionItems(index: SchemaIndex, node: OutlineNode, spot: ExpressionSpot): PivotItem[] {
  const { from, to, typed, isVariable, steps } = spot;
  const pivot = isVariable ? '$' : steps.length > 0 ? '/' : '{';
  return choicesAt(index, node, spot).map((choice) => ({
    kind: 'other',
    pivot,
    typed,
    from,
    to,
    snippet: literal(choice.label),
    ...choice,
  }));
}

function choicesAt(
  index: SchemaIndex,
  node: OutlineNode,
  { isVariable, isCall, steps, typed }: ExpressionSpot,
): Choice[] {
  const variables = (sigil: string): Choice[] =>
    variableNames(index, node).map(({ value, detail }) => ({ label: sigil + value, detail }));
  if (isVariable) return variables('');
  if (/^\d/.test(typed)) return [];
  const children = new Map(
    elementsAfter(index, node, steps).map((element) => [stepName(index, node, element), element]),
  );
  const paths: Choice[] = [...children].map(([label, element]) => ({
    label,
    detail: attributeOf(element, 'type') ?? 'element',
  }));
  if (steps.every((step) => step === '..' || step === '.'))
    paths.push({ label: '..', snippet: '../', reopen: true, detail: 'parent' });
  if (steps.length > 0) return paths;
  const functions = EXPRESSION_FUNCTIONS.map((each): Choice => {
    const label =
      spellings(node.element, FUNCTION_NAMESPACES[each.prefix], each.name, 'prefixed')[0] ??
      `${each.prefix}:${each.name}`;
    const stops = each.parameters.filter(({ optional }) => !optional).map(() => '^');
    const call = each.parameters.length === 0 ? '()' : `(${stops.join(', ') || '^'})^`;
    return {
      label,
      snippet: isCall ? label : label + call,
      detail: signatureOf(each),
      documentation: each.description,
    };
  });
  return [...paths, ...variables('$'), ...functions, ...KEYWORDS.map((label) => ({ label, detail: 'keyword' }))];
}

function stepName(index: SchemaIndex, at: OutlineNode, declaration: OutlineNode): string {
  const { namespace, name } = index.nameOf(declaration);
  return (namespace !== '' && spellings(at.element, namespace, name, 'prefixed')[0]) || name;
}

function signatureOf({ parameters, variadic, result }: ExpressionFunction): string {
  const list = parameters.map(({ name, type, optional }) => `${name}${optional ? '?' : ''}: ${type}`);
  return `(${[...list, ...(variadic ? ['…'] : [])].join(', ')}): ${result}`;
}

/** Explains the function that is called at a place in an expression. */
export function functionHover({ element, name, isCall, from, to }: ExpressionSpot): Hover | undefined {
  if (!isCall) return undefined;
  const { prefix, local } = splitName(name);
  const namespace = namespaceOfPrefix(element, prefix);
  const called = EXPRESSION_FUNCTIONS.find(
    (each) => each.name === local && FUNCTION_NAMESPACES[each.prefix] === namespace,
  );
  return called && { from, to, title: name, detail: signatureOf(called), documentation: called.description };
}
