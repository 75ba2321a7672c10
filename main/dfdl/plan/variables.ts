import type { VariableInfo } from '../expression/host';
import { schemaError } from '../schema/errors';
import type { SchemaSet } from '../schema/schema-set';
import { simpleTypeNamed } from '../schema/simple-type';
import { defaultValueOf } from '../schema/statements';
import type { XmlNode } from '../schema/xml';
import type { Value } from '../values/types';
import { type Direction, siteOf, valueSetting } from './expressions';
import type { Setting } from './setting';
import type { Compilation, Term } from './term';

export interface Variable extends VariableInfo {
  readonly index: number;
  readonly name: string;
  readonly namespace: string;
  readonly node: XmlNode;
  readonly isExternal: boolean;
  readonly direction: Direction;
  defaultValue: Setting<Value> | undefined;
}

/** A `setVariable`, or a `newVariableInstance` with its default. */
export interface Assignment<Source> {
  readonly variable: Variable;
  readonly value: Source;
  readonly node: XmlNode;
}

function directionOf(node: XmlNode): Direction {
  const [, direction = 'both'] = [...node.attributes].find(([name]) => name.endsWith('}direction')) ?? [];
  return direction as Direction;
}

export class VariableTable {
  readonly all: readonly Variable[];
  private readonly byName = new Map<string, Variable>();

  constructor(private readonly schemas: SchemaSet) {
    this.all = schemas.all('variable').map((node, index) => {
      const typeName = node.attributes.get('type');
      const type = typeName === undefined ? undefined : simpleTypeNamed(schemas, typeName, node);
      if (type && type.chain.length > 0) {
        schemaError('variable-type', `A variable's type must be built in, and ${typeName} is not.`, node.location);
      }
      return {
        index,
        node,
        name: node.attributes.get('name') ?? '',
        namespace: schemas.documentOf(node).targetNamespace,
        type: type?.primitive ?? 'string',
        isExternal: ['true', '1'].includes(node.attributes.get('external') ?? ''),
        direction: directionOf(node),
        defaultValue: undefined,
      };
    });
    for (const variable of this.all) this.byName.set(`{${variable.namespace}}${variable.name}`, variable);
  }

  /** Defaults may refer to other variables, so they are compiled once the table is complete. */
  compileDefaults(compilation: Compilation): void {
    for (const variable of this.all) {
      const { node, direction, type } = variable;
      const text = defaultValueOf(node);
      if (text === undefined) continue;
      variable.defaultValue = valueSetting({ compilation, element: undefined, node, direction }, text, type);
    }
  }

  named(namespace: string, name: string): Variable | undefined {
    return this.byName.get(`{${namespace}}${name}`);
  }

  referenced(qualifiedName: string, at: XmlNode): Variable {
    const node = this.schemas.find('variable', qualifiedName, at);
    return this.all.find((variable) => variable.node === node) as Variable;
  }

  /** The variables that a caller may mean by `name`, `prefix:name` or `{namespace}name`. */
  matching(given: string): Variable[] {
    if (given.startsWith('{')) return this.all.filter(({ namespace, name }) => given === `{${namespace}}${name}`);
    const [, prefix, local] = /^(?:([^:]*):)?(.*)$/s.exec(given) as RegExpExecArray;
    const namespaces = this.schemas.documents.map(({ root }) => root.namespaceOf(prefix));
    return this.all.filter(({ namespace, name }) => name === local && (!prefix || namespaces.includes(namespace)));
  }
}

function appliesTo(direction: Direction): (assignment: Assignment<unknown>) => boolean {
  return ({ variable }) => variable.direction === 'both' || variable.direction === direction;
}

export function setVariablesOf(term: Term, direction: Direction): Assignment<Setting<Value>>[] {
  return term.statements.setVariables
    .map(({ ref, value, node }) => {
      const variable = term.compilation.variables.referenced(ref, node);
      return { variable, node, value: valueSetting(siteOf(term, node, variable.direction), value, variable.type) };
    })
    .filter(appliesTo(direction));
}

export function newInstancesOf(term: Term, direction: Direction): Assignment<Setting<Value> | undefined>[] {
  return term.statements.newInstances
    .map(({ ref, defaultValue, node }) => {
      const variable = term.compilation.variables.referenced(ref, node);
      const site = siteOf(term, node, variable.direction);
      return {
        variable,
        node,
        value: defaultValue === undefined ? undefined : valueSetting(site, defaultValue, variable.type),
      };
    })
    .filter(appliesTo(direction));
}
