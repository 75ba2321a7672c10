import type { MarkupElement } from '../../markup/element';
import type { ValueInfo } from '../vocabulary';
import { DFDL, XSD } from './namespaces';
import { attributeOf, type OutlineNode } from './outline';
import type { DefinitionKind } from './properties';
import { spellings } from './roles';
import { attributeTypeAt } from './schema-attributes';
import type { Definition, SchemaIndex } from './schema-index';
import { propertyAt } from './written-properties';

const BUILT_IN_TYPES = (
  'string int unsignedInt long unsignedLong short unsignedShort byte unsignedByte integer nonNegativeInteger ' +
  'decimal double float boolean hexBinary date time dateTime anyURI'
).split(' ');

const PREDEFINED_VARIABLES = ['encoding', 'byteOrder', 'binaryFloatRep', 'outputNewLine'];

/** The kind of definition that an attribute names, if it names one. */
export function referenceKindAt(element: MarkupElement, attribute: string): DefinitionKind | undefined {
  const type = attributeTypeAt(element, attribute);
  if (type === 'types') return 'type';
  if (type === 'element' || type === 'type' || type === 'group' || type === 'variable') return type;
  return propertyAt(element, attribute)?.refersTo;
}

/** The QNames that an attribute can hold, as they are written at `node`. */
export function referenceValues(
  index: SchemaIndex,
  node: OutlineNode,
  attribute: string,
  kind: DefinitionKind,
): ValueInfo[] {
  if (kind === 'variable') return variableNames(index, node);
  // A property must name a type that carries properties itself, and a variable a type that is built in.
  const allowsBuiltIn = kind === 'type' && !propertyAt(node.element, attribute);
  const allowsComplex = attribute === 'type';
  const defined = index
    .all(kind)
    .filter((definition) => allowsComplex || definition.node.construct !== 'globalComplexType')
    .filter((definition) => node.construct !== 'defineVariable' && definition.node !== node.parent)
    .map((definition) => namesOf(index, node, definition, definition.node.outline.file.split(/[\\/]/).pop()));
  const builtIn = (allowsBuiltIn ? BUILT_IN_TYPES : []).map((name) =>
    spellings(node.element, XSD, name, 'qname').map((value) => ({ value, detail: 'built in' })),
  );
  const none = kind === 'escapeScheme' ? [{ value: '', detail: 'no escaping' }] : [];
  const variants = [...builtIn, ...defined];
  return [...variants.flatMap((each) => each.slice(0, 1)), ...none, ...variants.flatMap((each) => each.slice(1))];
}

export function variableNames(index: SchemaIndex, node: OutlineNode): ValueInfo[] {
  return [
    ...index
      .all('variable')
      .flatMap((each) => namesOf(index, node, each, attributeOf(each.node, 'type') ?? 'xs:string')),
    ...PREDEFINED_VARIABLES.flatMap((name) => spellings(node.element, DFDL, name, 'prefixed')).map((value) => ({
      value,
      detail: 'predefined',
    })),
  ];
}

function namesOf(
  index: SchemaIndex,
  at: OutlineNode,
  { namespace, name }: Definition,
  detail: string | undefined,
): ValueInfo[] {
  const adopted =
    namespace !== '' && namespace === index.adoptedNamespace(at) ? spellings(at.element, '', name, 'qname') : [];
  return [...spellings(at.element, namespace, name, 'qname'), ...adopted].map((value) => ({ value, detail }));
}
