import type { ConstructName } from '../../../shared/vocabulary/dfdl/grammar';
import { schemaError } from './errors';
import { splitList } from './names';
import type { SchemaSet } from './schema-set';
import type { XmlNode } from './xml';

/** What a reference takes from the declaration that it refers to. */
const DECLARATION_ONLY = ['name', 'type', 'nillable', 'default', 'fixed', 'form', 'block'];

/** Checks the rules of XSD that tie a tag's attributes and children to one another. */
export function checkDeclaration(schemas: SchemaSet, node: XmlNode, construct: ConstructName): void {
  switch (construct) {
    case 'schema':
      if (node.attributes.get('attributeFormDefault') === 'qualified') {
        schemas.warn(
          'unsupportedAttributeFormDefault',
          'attributeFormDefault is ignored: DFDL has no attributes.',
          node,
        );
      }
      break;
    case 'globalElement':
    case 'localElement':
      checkElement(node);
      break;
    case 'restriction':
      if (node.attributes.has('base') === hasInlineType(node)) {
        invalid(node, 'xs:restriction needs either a base or an xs:simpleType of its own.');
      }
      break;
    case 'union':
      if (splitList(node.attributes.get('memberTypes')).length === 0 && !hasInlineType(node)) {
        invalid(node, 'xs:union needs at least one member type.');
      }
      break;
  }
}

/** XSD forbids a global element that only points at another one, but schemas written for Daffodil have them. */
export function isTopLevelReference({ name, attributes }: XmlNode): boolean {
  return name === 'element' && (attributes.get('name')?.includes(':') ?? attributes.has('ref'));
}

function checkElement(node: XmlNode): void {
  const { attributes } = node;
  if (attributes.has('ref')) {
    const extra = DECLARATION_ONLY.find((name) => attributes.has(name));
    if (extra) invalid(node, `An element reference cannot have the attribute "${extra}".`);
    if (hasInlineType(node)) invalid(node, 'An element reference cannot have a type of its own.');
  } else if (!attributes.has('name')) {
    invalid(node, 'xs:element needs a name or a ref.');
  }
  if (attributes.has('type') && hasInlineType(node)) {
    invalid(node, 'An element can name its type or contain it, but not both.');
  }
  if (attributes.has('default') && attributes.has('fixed')) {
    invalid(node, 'An element can have a default or a fixed value, but not both.');
  }
  const [min, max] = [attributes.get('minOccurs') ?? '1', attributes.get('maxOccurs') ?? '1'];
  if (Number(min) > Number(max)) invalid(node, `minOccurs (${min}) must not be greater than maxOccurs (${max}).`);
}

function hasInlineType(node: XmlNode): boolean {
  return node.children.some((child) => child.name === 'simpleType' || child.name === 'complexType');
}

function invalid(node: XmlNode, message: string): never {
  return schemaError('invalid-declaration', message, node.location);
}
