import { splitName } from '../../markup/namespaces';
import { XSD } from './namespaces';
import { attributeOf, type OutlineNode } from './outline';
import { namespaceOfPrefix } from './roles';
import type { SchemaIndex } from './schema-index';
import { referenceChain } from './scoping';

/** The groups of types that share their representation properties. */
export type TypeFamily = 'string' | 'number' | 'boolean' | 'calendar' | 'opaque' | 'complex';

const FAMILIES: readonly (readonly [types: RegExp, family: TypeFamily])[] = [
  [/^string$/, 'string'],
  [/^boolean$/, 'boolean'],
  [/^(date|time|dateTime)$/, 'calendar'],
  [/^(hexBinary|anyURI)$/, 'opaque'],
  [/^(decimal|double|float|(nonNegative)?integer|(unsigned)?(long|int|short|byte))$/i, 'number'],
];

/** The properties that only some types use. The first row that matches a name decides. */
const USERS: readonly (readonly [properties: RegExp, families: readonly TypeFamily[]])[] = [
  [/^(binaryPackedSignCodes|binaryNumberCheckPolicy)$/, ['number', 'calendar']],
  [/^(decimalSigned|text(Number|Standard|Zoned)|binary(Number|Decimal|Float))/, ['number']],
  [/^(textString|truncateSpecifiedLengthString)/, ['string']],
  [/^(text|binary)Boolean/, ['boolean']],
  [/^(calendar|(text|binary)Calendar)/, ['calendar']],
  [/^(input|output)ValueCalc$/, ['string', 'number', 'boolean', 'calendar', 'opaque']],
];

/** The family of an element's or a simple type's type. Nothing while that is not written yet, or is a union. */
export function typeFamilyOf(index: SchemaIndex, component: OutlineNode): TypeFamily | undefined {
  const last = referenceChain(index, component).at(-1) ?? component;
  if (last.children.some(({ construct }) => construct === 'localComplexType')) return 'complex';
  const holder = last.children.find(({ construct }) => construct === 'restriction') ?? last;
  const type = attributeOf(holder, 'type') ?? attributeOf(holder, 'base');
  if (type === undefined) return undefined;
  if (index.find('type', type, holder)?.construct === 'globalComplexType') return 'complex';
  const { prefix, local } = splitName(type);
  if (namespaceOfPrefix(holder.element, prefix) !== XSD) return undefined;
  return FAMILIES.find(([types]) => types.test(local))?.[1];
}

export function isUsedBy(family: TypeFamily, property: string): boolean {
  return USERS.find(([properties]) => properties.test(property))?.[1].includes(family) ?? true;
}
