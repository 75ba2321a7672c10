import { XSD } from '../../../shared/vocabulary/dfdl/namespaces';
import { isPrimitiveType } from '../values/primitives';
import type { PrimitiveType } from '../values/types';
import { schemaError } from './errors';
import { refuseDepth } from './limits';
import { splitList } from './names';
import { type Facets, NO_FACETS, restrictFacets } from './restriction';
import type { SchemaSet } from './schema-set';
import type { XmlNode } from './xml';

export interface ComplexType {
  readonly kind: 'complex';
  readonly node: XmlNode;
  /** Its sequence, choice or group reference. */
  readonly group: XmlNode;
}

/** A simple type with the facets in effect on it, its bases' included. */
export interface SimpleType extends Facets {
  readonly kind: 'simple';
  readonly primitive: PrimitiveType;
  /** The `xs:simpleType` nodes, nearest first. It ends at a union, and is empty for a built-in type. */
  readonly chain: XmlNode[];
  readonly unionMembers: SimpleType[];
}

const builtIns = new Map<PrimitiveType, SimpleType>();
const types = new WeakMap<XmlNode, SimpleType | ComplexType>();

/** The type of an element declaration, whether it is named or written inside. */
export function typeOfElement(schemas: SchemaSet, declaration: XmlNode): SimpleType | ComplexType {
  const known = types.get(declaration);
  if (known) return known;
  const qname = declaration.attributes.get('type');
  const type =
    qname === undefined
      ? typeDefinedBy(schemas, inlineTypeOf(declaration), [])
      : typeNamed(schemas, qname, declaration, []);
  types.set(declaration, type);
  return type;
}

export function simpleTypeNamed(schemas: SchemaSet, qname: string, at: XmlNode): SimpleType {
  return requireSimple(typeNamed(schemas, qname, at, []), at);
}

function inlineTypeOf(declaration: XmlNode): XmlNode {
  return (
    declaration.children.find((child) => child.name === 'simpleType' || child.name === 'complexType') ??
    schemaError(
      'missing-type',
      `The element "${declaration.attributes.get('name')}" needs a type.`,
      declaration.location,
    )
  );
}

/** `derived` holds the types that are waiting for this one, so that a cycle is noticed. */
function typeNamed(
  schemas: SchemaSet,
  qname: string,
  at: XmlNode,
  derived: readonly XmlNode[],
): SimpleType | ComplexType {
  const { namespace, name } = schemas.resolveQName(qname, at);
  if (namespace !== XSD) return typeDefinedBy(schemas, schemas.find('type', qname, at), derived);
  if (!isPrimitiveType(name)) {
    const namesake = schemas.all('type').some((type) => type.attributes.get('name') === name);
    const hint = namesake ? ' The schema defines a type of that name in another namespace; check the prefix.' : '';
    schemaError('unknown-type', `"${name}" is not one of the XSD types that DFDL has.${hint}`, at.location);
  }
  const type = builtIns.get(name) ?? { ...NO_FACETS, kind: 'simple', primitive: name, chain: [], unionMembers: [] };
  builtIns.set(name, type);
  return type;
}

function typeDefinedBy(schemas: SchemaSet, node: XmlNode, derived: readonly XmlNode[]): SimpleType | ComplexType {
  const known = types.get(node);
  if (known) return known;
  if (derived.includes(node)) {
    schemaError('circular-type', `The type "${node.attributes.get('name')}" is derived from itself.`, node.location);
  }
  refuseDepth(derived.length, node);
  const type = node.name === 'complexType' ? readComplexType(node) : readSimpleType(schemas, node, [...derived, node]);
  types.set(node, type);
  return type;
}

function readComplexType(node: XmlNode): ComplexType {
  if (/true|1/.test(node.attributes.get('mixed') ?? '')) {
    schemaError('mixed-content', 'DFDL has no mixed content, so mixed must be false.', node.location);
  }
  const group =
    node.children.find((child) => child.name !== 'annotation') ??
    schemaError(
      'missing-model-group',
      'A complex type must contain a sequence, a choice or a group reference.',
      node.location,
    );
  return { kind: 'complex', node, group };
}

function readSimpleType(schemas: SchemaSet, node: XmlNode, derived: readonly XmlNode[]): SimpleType {
  const derivation = node.children[node.children.length - 1];
  const named = splitList(derivation.attributes.get(derivation.name === 'union' ? 'memberTypes' : 'base'));
  const sources = [
    ...named.map((qname) => typeNamed(schemas, qname, derivation, derived)),
    ...derivation.children
      .filter((child) => child.name === 'simpleType')
      .map((child) => typeDefinedBy(schemas, child, derived)),
  ].map((type) => requireSimple(type, derivation));
  if (derivation.name === 'union') return unionOf(node, sources);
  const [base] = sources;
  return { ...base, ...restrictFacets(schemas, base, derivation), chain: [node, ...base.chain] };
}

function unionOf(node: XmlNode, members: SimpleType[]): SimpleType {
  const { primitive } = members[0];
  const other = members.find((member) => member.primitive !== primitive);
  if (other) {
    schemaError(
      'invalid-union',
      `The members of a union must derive from one built-in type, but these derive from xs:${primitive} and xs:${other.primitive}.`,
      node.location,
    );
  }
  return { ...NO_FACETS, kind: 'simple', primitive, chain: [node], unionMembers: members };
}

function requireSimple(type: SimpleType | ComplexType, at: XmlNode): SimpleType {
  if (type.kind === 'simple') return type;
  return schemaError(
    'not-a-simple-type',
    `"${type.node.attributes.get('name')}" is a complex type, but a simple one is needed here.`,
    at.location,
  );
}
