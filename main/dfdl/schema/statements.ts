import { looksLikeExpression } from '../../../shared/vocabulary/dfdl/properties';
import { annotationsOf } from './annotations';
import { schemaError } from './errors';
import type { SchemaSet } from './schema-set';
import { typeOfElement } from './simple-type';
import type { XmlNode } from './xml';

export interface Assertion {
  readonly node: XmlNode;
  readonly testKind: 'expression' | 'pattern';
  readonly test: string;
  readonly message: string | undefined;
  readonly recoverable: boolean;
}

export interface SetVariable {
  readonly node: XmlNode;
  readonly ref: string;
  readonly value: string;
}

export interface NewInstance {
  readonly node: XmlNode;
  readonly ref: string;
  readonly defaultValue: string | undefined;
}

/** A component's statement annotations, each list in the order of evaluation. */
export interface Statements {
  readonly asserts: Assertion[];
  readonly discriminator: Assertion | undefined;
  readonly setVariables: SetVariable[];
  readonly newInstances: NewInstance[];
}

/** Gathers the statements of components that refer to one another. The chain has the nearest first. */
export function statementsOf(schemas: SchemaSet, chain: readonly XmlNode[]): Statements {
  const innermostFirst = [...chain].reverse().flatMap(annotationsOf);
  const named = (name: string): XmlNode[] => innermostFirst.filter((annotation) => annotation.name === name);

  const asserts = named('assert').map(readAssertion);
  asserts.sort((a, b) => Number(b.testKind === 'pattern') - Number(a.testKind === 'pattern'));
  const [discriminator, second] = named('discriminator').map(readAssertion);
  if (second) invalid(second.node, 'A component can have only one discriminator, counting what it refers to.');
  if (discriminator && asserts.length > 0) {
    invalid(discriminator.node, 'A component can have a discriminator or asserts, but not both.');
  }

  const setVariables = named('setVariable').map(readSetVariable);
  const newInstances = named('newVariableInstance').map(readNewInstance);
  checkDistinct(schemas, setVariables);
  checkDistinct(schemas, newInstances);
  if (setVariables.length > 0 && isComplexElement(schemas, chain)) {
    invalid(
      setVariables[0].node,
      'dfdl:setVariable is not allowed on an element of complex type. Put it on the group.',
    );
  }
  return { asserts, discriminator, setVariables, newInstances };
}

function readAssertion(node: XmlNode): Assertion {
  const { attributes } = node;
  const testKind = attributes.get('testKind')?.trim() === 'pattern' ? 'pattern' : 'expression';
  const [attribute, other] = testKind === 'pattern' ? ['testPattern', 'test'] : ['test', 'testPattern'];
  if (attributes.has(other)) invalid(node, `dfdl:${node.name} cannot have ${other} while its testKind is ${testKind}.`);
  const test = attributeOrBody(node, attribute);
  if (!test) invalid(node, `dfdl:${node.name} needs its ${testKind}, in the attribute ${attribute} or as content.`);
  if (testKind === 'expression' && !looksLikeExpression(test)) {
    invalid(node, `The test of dfdl:${node.name} must be an expression in braces, not "${test}".`);
  }
  return {
    node,
    testKind,
    test: testKind === 'pattern' ? test : test.trim(),
    message: trimIfExpression(attributes.get('message')),
    recoverable: attributes.get('failureType')?.trim() === 'recoverableError',
  };
}

function readSetVariable(node: XmlNode): SetVariable {
  const value = trimIfExpression(attributeOrBody(node, 'value'));
  if (value === undefined) invalid(node, 'dfdl:setVariable needs a value, in the attribute or as content.');
  return { node, ref: refOf(node), value };
}

function readNewInstance(node: XmlNode): NewInstance {
  return { node, ref: refOf(node), defaultValue: defaultValueOf(node) };
}

/** The default value of a `dfdl:defineVariable` or a `dfdl:newVariableInstance`. */
export function defaultValueOf(node: XmlNode): string | undefined {
  return trimIfExpression(attributeOrBody(node, 'defaultValue'));
}

function refOf(node: XmlNode): string {
  return node.attributes.get('ref')?.trim() ?? '';
}

function attributeOrBody(node: XmlNode, attribute: string): string | undefined {
  const value = node.attributes.get(attribute);
  if (node.body === '') return value;
  if (value !== undefined) invalid(node, `dfdl:${node.name} cannot have both the attribute ${attribute} and content.`);
  return node.body;
}

function trimIfExpression(value: string | undefined): string | undefined {
  return value !== undefined && looksLikeExpression(value) ? value.trim() : value;
}

function checkDistinct(schemas: SchemaSet, statements: readonly (SetVariable | NewInstance)[]): void {
  const variables = statements.map(({ ref, node }) => schemas.find('variable', ref, node));
  const repeated = statements.find((_, index) => variables.indexOf(variables[index]) < index);
  if (repeated) invalid(repeated.node, `This component already has a dfdl:${repeated.node.name} for ${repeated.ref}.`);
}

function isComplexElement(schemas: SchemaSet, chain: readonly XmlNode[]): boolean {
  const declaration = chain.find((node) => node.name === 'element' && !node.attributes.has('ref'));
  return declaration !== undefined && typeOfElement(schemas, declaration).kind === 'complex';
}

function invalid(node: XmlNode, message: string): never {
  return schemaError('invalid-statement', message, node.location);
}
