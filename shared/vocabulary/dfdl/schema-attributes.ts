import type { MarkupElement } from '../../markup/element';
import { splitName } from '../../markup/namespaces';
import type { AttributeInfo, ValueSet } from '../vocabulary';
import { type AttributeType, CONSTRUCTS, type ConstructName, isAnnotationName } from './grammar';
import { DAF, DFDL, DFDL_SOURCE, splitExpandedName } from './namespaces';
import { appliesTo, hasElementForm, PROPERTIES, type PropertyFacts } from './properties';
import { attributeText, namespaceOfPrefix, roleOf, spellings } from './roles';
import { propertyAt } from './written-properties';

const DESCRIPTIONS: Readonly<Record<string, string>> = {
  name: 'The name that it is known by.',
  ref: 'The global definition to use here.',
  type: 'The name of its type.',
  base: 'The type to derive from.',
  memberTypes: 'The names of the member types, separated by spaces.',
  minOccurs: 'The fewest occurrences that are valid. With 0 the element is optional.',
  maxOccurs: 'The most occurrences that are valid. Above 1 the element is an array.',
  nillable: 'Whether the element can be nil.',
  default: 'The value to use where the element is empty or missing.',
  fixed: 'The only valid value, which is also the default.',
  form: 'Whether the name is in the target namespace.',
  targetNamespace: "The namespace of this document's definitions.",
  elementFormDefault: 'Whether local elements are in the target namespace.',
  schemaLocation: 'The file: beside this one, on the search path or built in.',
  namespace: 'The target namespace of the imported schema.',
  source: 'The language of the annotations inside.',
  test: 'An expression that must be true.',
  testKind: 'Whether the test is an expression or a regular expression over the data.',
  testPattern: 'A regular expression that the data must start with.',
  message: 'What to report on failure: text or an expression.',
  failureType: 'Whether a failure stops the parse or is only reported.',
  defaultValue: 'The value until one is set: a literal or an expression.',
  external: 'Whether the value may be given from outside, as with -D.',
  direction: 'Whether the variable exists when parsing, unparsing or both.',
};

/** Attributes of other tools, offered where their namespace is declared. */
const ELEMENT_EXTRAS: readonly (readonly [namespace: string, name: string, description: string])[] = [
  ['http://www.ibm.com/schema/extensions', 'docRoot', "Marks a root element for IBM's tools."],
  ['http://www.ibm.com/dfdl/extensions', 'sampleValue', "An example value for IBM's tools."],
];

const NOT_BESIDE_REF = new Set(['name', 'type', 'nillable', 'default', 'fixed', 'form', 'block']);

/** The attributes of a construct: XSD's own, then the properties that apply to it. */
export function schemaAttributes(element: MarkupElement, construct: ConstructName): AttributeInfo[] {
  const { attributes, required = [], component } = CONSTRUCTS[construct];
  const has = (name: string): boolean => attributeText(element, name) !== undefined;
  const isRuledOut = (key: string): boolean =>
    construct === 'localElement' && (key === 'ref' ? has('name') : has('ref') && NOT_BESIDE_REF.has(key));
  const written = (namespace: string, name: string, documentation: string | undefined): AttributeInfo[] =>
    (namespace === '' ? [name] : spellings(element, namespace, name, 'prefixed').slice(0, 1)).map((each) => ({
      name: each,
      documentation,
      required: required.includes(each),
    }));

  const own = Object.keys(attributes)
    .filter((key) => has(key) || !isRuledOut(key))
    .map(splitExpandedName)
    .flatMap(({ namespace, name }) => written(namespace, name, DESCRIPTIONS[name]));
  const properties = propertiesOf(construct).flatMap((facts) => {
    const isBare = facts.namespace === DFDL && isAnnotationName(construct);
    const infos = written(isBare ? '' : facts.namespace, facts.name, facts.description);
    return facts.replacedBy ? infos.map((info) => ({ ...info, detail: 'deprecated' })) : infos;
  });
  if (!component || isAnnotationName(construct)) return [...own, ...properties];
  const extras = component === 'element' ? ELEMENT_EXTRAS.flatMap((extra) => written(...extra)) : [];
  const suppression = written(
    DAF,
    'suppressSchemaDefinitionWarnings',
    'The ids of the warnings not to report here, or "all".',
  );
  return [...own, ...properties, ...suppression, ...extras];
}

function propertiesOf(construct: ConstructName): PropertyFacts[] {
  if (construct === 'enumeration') return PROPERTIES.filter(({ name }) => name.startsWith('repValue'));
  const { component } = CONSTRUCTS[construct];
  const applicable = component ? PROPERTIES.filter((facts) => appliesTo(facts, component)) : [];
  return applicable.sort((a, b) => Number(a.replacedBy !== undefined) - Number(b.replacedBy !== undefined));
}

/** What the grammar says an attribute holds, unless it is a property. */
export function attributeTypeAt(element: MarkupElement, attribute: string): AttributeType | undefined {
  const { construct } = roleOf(element);
  const { prefix, local } = splitName(attribute);
  const key = prefix === '' ? local : `{${namespaceOfPrefix(element, prefix)}}${local}`;
  const attributes = construct && CONSTRUCTS[construct].attributes;
  return attributes && Object.hasOwn(attributes, key) ? attributes[key] : undefined;
}

/** The values that do not depend on what the schema defines. */
export function schemaValues(
  element: MarkupElement,
  attribute: string | undefined,
  encodings: readonly string[],
): ValueSet | undefined {
  const facts = propertyAt(element, attribute);
  if (facts) return valueSet(facts.kind === 'encoding' ? encodings : facts.values, facts.kind === 'enum');
  if (attribute === undefined) return undefined;
  const { construct } = roleOf(element);
  if (construct === 'property' && attribute === 'name') return propertyNames(element);
  if (construct === 'appinfo' && attribute === 'source') return valueSet([DFDL_SOURCE], false);
  const type = attributeTypeAt(element, attribute);
  if (typeof type === 'object') return valueSet(type, true);
  if (type === 'boolean') return { values: [{ value: 'true' }, { value: 'false' }], closed: true, alsoValid: /^[01]$/ };
  if (type === 'maxOccurs') return valueSet(['unbounded', '1'], false);
  return type === 'count' && attribute === 'minOccurs' ? valueSet(['0', '1'], false) : undefined;
}

function propertyNames(property: MarkupElement): ValueSet | undefined {
  const owner = roleOf(property.parent).construct;
  if (!owner) return undefined;
  const values = propertiesOf(owner)
    .filter(hasElementForm)
    .flatMap(({ namespace, name, description }) =>
      (namespace === DFDL ? [name] : spellings(property, namespace, name, 'prefixed')).map((value) => ({
        value,
        documentation: description,
      })),
    );
  return { values, closed: false };
}

export function valueSet(values: readonly string[], closed: boolean): ValueSet | undefined {
  return values.length === 0 ? undefined : { values: values.map((value) => ({ value })), closed };
}
