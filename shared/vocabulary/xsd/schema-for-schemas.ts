import { XSD_NAMESPACE } from './schema-tree';

const FORMS = 'qualified|unqualified';
const OCCURS = 'minOccurs:0|1|* maxOccurs:unbounded|1|*';
const WILDCARD = 'namespace:##any|##other|##local|##targetNamespace|* processContents:strict|lax|skip';
const DERIVATIONS = '#all|extension|restriction|*';
const VALUE = 'type default fixed';
const ELEMENT = `${VALUE} nillable:boolean block:#all|extension|restriction|substitution|*`;

const MODEL_GROUP = '(sequence|choice|all|group=groupReference)?';
const ATTRIBUTES = '(attribute|attributeGroup=attributeGroupReference)* anyAttribute?';
const FACETS = `simpleType? (enumeration=plainFacet|pattern=plainFacet|length=facet|minLength=facet|maxLength=facet|${[
  'minInclusive=facet',
  'maxInclusive=facet',
  'minExclusive=facet',
  'maxExclusive=facet',
  'totalDigits=facet',
  'fractionDigits=facet',
  'whiteSpace',
].join('|')})*`;
const PARTICLES = '(element|sequence|choice|group=groupReference|any)*';
const ELEMENT_CONTENT = '(complexType|simpleType)? (unique|key|keyref)*';
const TYPE_CONTENT = `(sequence|choice|all|group=groupReference|complexContent|simpleContent)? ${ATTRIBUTES}`;
const DERIVATION = '(restriction|list|union)';
const DEFINITIONS = 'complexType=namedComplexType|simpleType=namedSimpleType|group|attributeGroup';
const OTHERS = 'element=globalElement|attribute=globalAttribute|notation|annotation';

type Row = readonly [attributes: string, content: string, documentation: string];

/**
 * The tags of XSD 1.0, by role. An attribute is `name`, with `!` if it is required and `:` before its values, of which
 * `*` means any other. Content is as in a DTD, and `=` gives a tag's role where that is not its name.
 */
const ROLES: Readonly<Record<string, Row>> = {
  schema: [
    `targetNamespace elementFormDefault:${FORMS} attributeFormDefault:${FORMS} version blockDefault finalDefault`,
    `(include|import|redefine|annotation)* (${OTHERS}|${DEFINITIONS})*`,
    'The declarations and definitions of one namespace.',
  ],
  include: ['schemaLocation!', '', 'Adds another file of the same namespace.'],
  import: ['namespace schemaLocation', '', "Makes another namespace's components available."],
  redefine: ['schemaLocation!', `(${DEFINITIONS}|annotation)*`, 'Includes a file, and changes some of its types.'],
  annotation: ['', '(documentation=free|appinfo=free)*', 'Notes for people and for tools.'],
  globalElement: [
    `name! ${ELEMENT} substitutionGroup abstract:boolean final:${DERIVATIONS}`,
    ELEMENT_CONTENT,
    'An element that can be a root, and that others can refer to.',
  ],
  element: [`name ref ${OCCURS} ${ELEMENT} form:${FORMS}`, ELEMENT_CONTENT, 'A child element.'],
  globalAttribute: [`name! ${VALUE}`, 'simpleType?', 'An attribute that types can refer to.'],
  attribute: [`name ref use:optional|required|prohibited ${VALUE} form:${FORMS}`, 'simpleType?', 'An attribute.'],
  namedComplexType: [
    `name! mixed:boolean abstract:boolean block:${DERIVATIONS} final:${DERIVATIONS}`,
    TYPE_CONTENT,
    'A named type with children or attributes.',
  ],
  complexType: ['mixed:boolean', TYPE_CONTENT, "The element's children and attributes."],
  namedSimpleType: ['name! final', DERIVATION, 'A named type of text.'],
  simpleType: ['', DERIVATION, 'A type of text.'],
  complexContent: ['mixed:boolean', '(extension=derived|restriction=derived)', 'Derives from a type with children.'],
  simpleContent: ['', '(extension=textExtension|restriction=textRestriction)', 'Text with attributes.'],
  derived: ['base!', `${MODEL_GROUP} ${ATTRIBUTES}`, 'An extension adds to the base; a restriction restates less.'],
  textExtension: ['base!', ATTRIBUTES, 'Adds attributes to the base.'],
  textRestriction: ['base!', `${FACETS} ${ATTRIBUTES}`, "Narrows the base's text and attributes."],
  restriction: ['base', FACETS, "Narrows the base's values."],
  list: ['itemType', 'simpleType?', 'Values with spaces between them.'],
  union: ['memberTypes', 'simpleType*', 'A value of any one of several types.'],
  facet: ['value! fixed:boolean', '', 'A limit on the values.'],
  plainFacet: ['value!', '', 'A value or a pattern that is allowed.'],
  whiteSpace: ['value!:preserve|replace|collapse fixed:boolean', '', 'What is done to white space before checking.'],
  sequence: [OCCURS, PARTICLES, 'Children in this order.'],
  choice: [OCCURS, PARTICLES, 'One of these.'],
  all: [OCCURS, 'element*', 'Children in any order, each at most once.'],
  any: [`${WILDCARD} ${OCCURS}`, '', 'Any element of some namespaces.'],
  anyAttribute: [WILDCARD, '', 'Any attributes of some namespaces.'],
  group: ['name!', '(sequence|choice|all)', 'Named content, for use in several types.'],
  groupReference: [`ref! ${OCCURS}`, '', 'The content of a named group.'],
  attributeGroup: ['name!', ATTRIBUTES, 'Named attributes, for use in several types.'],
  attributeGroupReference: ['ref!', '', 'The attributes of a named group.'],
  unique: ['name!', 'selector=path field=path+', 'Values that must differ.'],
  key: ['name!', 'selector=path field=path+', 'Values that must be present and differ.'],
  keyref: ['name! refer!', 'selector=path field=path+', 'Values that must be among those of a key.'],
  path: ['xpath!', '', 'A selector finds the elements, and a field a value in each.'],
  notation: ['name! public system', '', 'Names a format that is not XML.'],
};

const HOLDS_ANNOTATIONS_ANYWHERE = /^(schema|redefine|annotation)$/;
const OCCURRENCES: Readonly<Record<string, string>> = {
  '?': ' minOccurs="0"',
  '*': ' minOccurs="0" maxOccurs="unbounded"',
  '+': ' maxOccurs="unbounded"',
};
const FOREIGN_ATTRIBUTES = '<anyAttribute namespace="##other" processContents="skip"/>';

/** An XSD that describes XSDs, so that they are completed as any other document is. */
export function schemaForSchemas(): string {
  return `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${XSD_NAMESPACE}" elementFormDefault="qualified">
    <element name="schema" type="schema-role"/>
    <complexType name="free-role" mixed="true">
      <sequence><any processContents="skip"${OCCURRENCES['*']}/></sequence>
      <attribute name="source"/>${FOREIGN_ATTRIBUTES}
    </complexType>
    ${Object.entries(ROLES).map(typeOf).join('')}
  </schema>`;
}

function typeOf([role, [attributes, content, documentation]]: [string, Row]): string {
  const words = (text: string): string[] => text.split(' ').filter(Boolean);
  const particles = words(HOLDS_ANNOTATIONS_ANYWHERE.test(role) ? content : `annotation? ${content}`);
  return `<complexType name="${role}-role">
    <annotation><documentation>${documentation}</documentation></annotation>
    <sequence>${particles.map(particleOf).join('')}</sequence>
    ${words(`${attributes} id`).map(attributeOf).join('')}${FOREIGN_ATTRIBUTES}
  </complexType>`;
}

function particleOf(particle: string): string {
  const elements = (particle.match(/[\w=]+/g) ?? []).map((tag) => {
    const [name, role = name] = tag.split('=');
    return `<element name="${name}" type="${role}-role"/>`;
  });
  return `<choice${OCCURRENCES[particle.slice(-1)] ?? ''}>${elements.join('')}</choice>`;
}

function attributeOf(attribute: string): string {
  const [name, values] = attribute.split(':');
  const start = `<attribute name="${name.replace('!', '')}"${name.endsWith('!') ? ' use="required"' : ''}`;
  if (values === undefined || values === 'boolean') return `${start}${values ? ' type="boolean"' : ''}/>`;
  const listed = values.split('|').flatMap((value) => (value === '*' ? [] : `<enumeration value="${value}"/>`));
  const type = `<simpleType><restriction base="string">${listed.join('')}</restriction></simpleType>`;
  return `${start}><simpleType><union${values.endsWith('*') ? ' memberTypes="string"' : ''}>${type}</union></simpleType></attribute>`;
}
