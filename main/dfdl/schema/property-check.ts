import { DFDL, DFDLX, isExtensionNamespace, XSD } from '../../../shared/vocabulary/dfdl/namespaces';
import {
  appliesTo,
  type Component,
  hasElementForm,
  looksLikeExpression,
  type PropertyFacts,
} from '../../../shared/vocabulary/dfdl/properties';
import { propertyNameOfAttribute, propertyOfElement } from './bindings';
import { schemaError } from './errors';
import { isQName } from './names';
import type { SchemaSet } from './schema-set';
import type { XmlNode } from './xml';

/** Checks a property in short or attribute form. The result is false if the attribute is not meant as a property. */
export function checkPropertyAttribute(
  schemas: SchemaSet,
  node: XmlNode,
  component: Component | undefined,
  key: string,
  value: string,
): boolean {
  const written = propertyNameOfAttribute(node, key);
  if (!written || (node.namespace === DFDL && !component)) return false;
  const { namespace, name, facts } = written;
  if (name === 'suppressSchemaDefinitionWarnings' && namespace !== DFDL) return true;
  if (!component) {
    if (node.name === 'enumeration' && facts?.name.startsWith('repValue')) return true;
    schemas.warn('ignoreDFDLProperty', `The property ${name} is ignored on xs:${node.name}.`, node);
    return true;
  }
  if (!facts)
    schemaError(
      'unknown-property',
      `There is no ${namespace === DFDL ? 'DFDL' : 'extension'} property "${name}".`,
      node.location,
    );
  checkApplies(node, facts, component);
  checkValue(node, facts, value.trim());
  warnIfOutdated(schemas, node, facts, namespace);
  return true;
}

/** Checks a `dfdl:property`. */
export function checkPropertyElement(schemas: SchemaSet, node: XmlNode): void {
  const facts = propertyOfElement(node);
  if (!hasElementForm(facts)) {
    schemaError(
      'invalid-property-form',
      `${facts.name} must be an attribute; it cannot be a dfdl:property.`,
      node.location,
      facts.name,
    );
  }
  if (isExtensionNamespace(node.namespace)) warnIfOutdated(schemas, node, facts, node.namespace);
}

function checkApplies(node: XmlNode, facts: PropertyFacts, component: Component): void {
  if (appliesTo(facts, component)) return;
  const message = `The property ${facts.name} does not apply to ${node.namespace === XSD ? 'xs' : 'dfdl'}:${node.name}.`;
  schemaError('inapplicable-property', message, node.location, facts.name);
}

function checkValue(node: XmlNode, facts: PropertyFacts, value: string): void {
  const expected = expectation(facts, value);
  if (!expected) return;
  const alternative = facts.allowsExpression && facts.kind !== 'expression' ? ', or an expression in braces' : '';
  schemaError(
    'invalid-property',
    `${facts.name} must be ${expected}${alternative}, not "${value}".`,
    node.location,
    facts.name,
  );
}

/** What the value should have been, if it is not that. Literals are checked where they are used. */
function expectation({ name, kind, values, allowsExpression }: PropertyFacts, value: string): string | undefined {
  if (values.includes(value) || (allowsExpression && looksLikeExpression(value) && value.endsWith('}')))
    return undefined;
  switch (kind) {
    case 'enum':
      return `one of ${values.join(', ')}`;
    case 'count':
      return /^\+?\d+$/.test(value)
        ? undefined
        : [...values.filter((word) => !/\d/.test(word)), 'a whole number that is not negative'].join(' or ');
    case 'integer':
      return /^[+-]?\d+$/.test(value) ? undefined : 'a whole number';
    case 'expression':
      return 'an expression in braces';
    case 'reference':
      return isQName(value) || (value === '' && (name === 'escapeSchemeRef' || name === 'layer'))
        ? undefined
        : 'a QName';
    default:
      return undefined;
  }
}

function warnIfOutdated(schemas: SchemaSet, node: XmlNode, facts: PropertyFacts, namespace: string): void {
  if (facts.replacedBy) {
    const id = `deprecatedProperty${facts.name[0].toUpperCase()}${facts.name.slice(1)}`;
    schemas.warn(id, `${facts.name} is deprecated. Use ${facts.replacedBy.name}.`, node);
  } else if (namespace !== facts.namespace) {
    const [id, old] = namespace === DFDLX ? ['deprecatedPropertyDFDLX', 'dfdlx'] : ['deprecatedPropertyDAF', 'daf'];
    const current = facts.namespace === DFDL ? 'dfdl' : 'dfdlx';
    schemas.warn(id, `${old}:${facts.name} is deprecated. Use ${current}:${facts.name}.`, node);
  }
}
