import { attributeValueItems } from '../../completion/value-items';
import { type CaretContext, caretContext } from '../../markup/caret-context';
import type { MarkupDocument } from '../../markup/document';
import { bindingsOf, namespaceOf, splitName } from '../../markup/namespaces';
import type { TagInfo, ValueInfo, Vocabulary } from '../vocabulary';
import { xmlVocabulary } from '../xml';
import { writtenName } from './attributes';
import { schemaForSchemas } from './schema-for-schemas';
import { type SchemaFile, SchemaSet, type SymbolSpace } from './schema-set';
import { documentationOf, XSD_NAMESPACE } from './schema-tree';
import { xsdVocabulary } from './xsd-vocabulary';

/** An XSD that is being edited, whose text comes from the editor, and the schemas that it includes and imports. */
export interface EditedSchema extends Pick<SchemaFile, 'resolved'> {
  readonly file: string;
  readonly included: readonly SchemaFile[];
}

const BUILT_IN_TYPES = (
  'string int boolean decimal date dateTime time integer long short byte double float anyURI token normalizedString ' +
  'nonNegativeInteger positiveInteger nonPositiveInteger negativeInteger unsignedLong unsignedInt unsignedShort ' +
  'unsignedByte duration gYear gYearMonth gMonth gMonthDay gDay hexBinary base64Binary QName NOTATION language Name ' +
  'NCName NMTOKEN NMTOKENS ID IDREF IDREFS ENTITY ENTITIES anySimpleType anyType'
).split(' ');

const ROOTS: readonly TagInfo[] = ['xs', 'xsd'].map((prefix) => ({
  name: `${prefix}:schema`,
  content: 'elements',
  takesAttributes: true,
  requiredAttributes: [{ name: `xmlns:${prefix}`, value: XSD_NAMESPACE }],
}));

/** They can hold an annotation, but hardly ever do. */
const USUALLY_EMPTY = /(^|:)(include|import|any|anyAttribute|selector|field|enumeration|pattern|length|(min|max)\w+)$/;

/** The vocabulary for writing an XSD: its own tags, and the names that it and its includes define. */
export function xsdAuthoringVocabulary({ file, resolved, included }: EditedSchema): Vocabulary {
  const tags = xsdVocabulary([{ location: 'builtin:schema-for-schemas', text: schemaForSchemas() }]);
  const sets = new WeakMap<MarkupDocument, SchemaSet>();
  const schemasOf = (document: MarkupDocument): SchemaSet => {
    const schemas =
      sets.get(document) ??
      new SchemaSet([{ location: file, text: document.slice(0, document.text.length), resolved }, ...included]);
    sets.set(document, schemas);
    return schemas;
  };
  return {
    ...xmlVocabulary,
    name: 'XML Schema',
    children: (position) => (position.parent || position.previous ? annotationLast(tags.children(position)) : ROOTS),
    tag: (element) => {
      const info = tags.tag(element);
      return info && USUALLY_EMPTY.test(info.name) ? { ...info, content: 'empty' } : info;
    },
    attributes: (element) => tags.attributes(element),
    values: (element, attribute) => tags.values(element, attribute),
    tolerates: (element, attribute) => tags.tolerates(element, attribute),
    completeEmbedded(request) {
      const { document, context, vocabulary } = request;
      const space = spaceAt(context);
      if (!space) return undefined;
      const list = context.attribute?.name === 'memberTypes';
      const set = { values: namesIn(schemasOf(document), space, context), closed: false, list };
      return attributeValueItems({ ...request, vocabulary: { ...vocabulary, values: () => set } });
    },
    definitionAt(document, offset) {
      const context = caretContext(document, offset);
      const { typed, to } = context.fragment;
      const space = spaceAt(context);
      if (!space) return undefined;
      const { prefix, local } = splitName(typed.replace(/.*\s/s, '') + document.slice(offset, to).replace(/\s.*/s, ''));
      const schemas = schemasOf(document);
      const node = schemas.global(space, { namespace: bindingsOf(context.element).get(prefix) ?? '', local });
      return node && { file: schemas.locationOf(node), from: node.from, to: node.from };
    },
  };
}

/** Annotations come first in a schema, but are not what is wanted most. The roles' names are nobody's business. */
function annotationLast(children: readonly TagInfo[]): TagInfo[] {
  const rank = ({ name }: TagInfo): number => Number(splitName(name).local === 'annotation');
  return children.map((info) => ({ ...info, detail: undefined })).sort((a, b) => rank(a) - rank(b));
}

/** The kind of component that the attribute value at the caret names, if it names one. */
function spaceAt({ place, element, attribute }: CaretContext): SymbolSpace | undefined {
  if (place !== 'attribute-value' || !element || !attribute || namespaceOf(element) !== XSD_NAMESPACE) return undefined;
  if (/^(type|base|itemType|memberTypes)$/.test(attribute.name)) return 'type';
  if (attribute.name === 'substitutionGroup') return 'element';
  const spaces = ['element', 'attribute', 'group', 'attributeGroup'] as const;
  return spaces.find((space) => attribute.name === 'ref' && space === splitName(element.name).local);
}

function namesIn(schemas: SchemaSet, space: SymbolSpace, { element }: CaretContext): ValueInfo[] {
  const defined = schemas.globals(space).map((node) => ({ name: schemas.nameOf(node), node }));
  const builtIn = BUILT_IN_TYPES.map((local) => ({ name: { namespace: XSD_NAMESPACE, local }, node: undefined }));
  return [...defined, ...(space === 'type' ? builtIn : [])].flatMap(({ name, node }) => {
    const value = writtenName(name, bindingsOf(element), 'element');
    return value ? { value, detail: node?.kind ?? 'built in', documentation: documentationOf(node) } : [];
  });
}
