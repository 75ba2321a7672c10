import type { MarkupElement } from '../../markup/element';
import { unescapeXml } from '../../markup/escaping';
import { type Bindings, bindingsOf, splitName } from '../../markup/namespaces';
import { FUNCTION_NAMESPACES } from './functions';
import { CONSTRUCTS, type ConstructName, childConstruct, isAnnotationName } from './grammar';
import { DAF, DFDL, isDfdlSource, isExtensionNamespace, TDML, XSD } from './namespaces';
import { TDML_TAGS, type TdmlTagName } from './tdml-grammar';

/** What a tag is, given where it stands. A `defineSchema` is both a TDML tag and a schema. */
export interface Role {
  readonly construct?: ConstructName | undefined;
  readonly tdml?: TdmlTagName | undefined;
}

/** The target namespace of every schema that is embedded in TDML. */
export const EMBEDDED_NAMESPACE = 'http://example.com';

/** The prefixes that people use by habit. They are assumed until they are declared. */
export const USUAL_PREFIXES: Bindings = new Map([
  ...Object.entries(FUNCTION_NAMESPACES),
  ['xsd', XSD],
  ['xsi', 'http://www.w3.org/2001/XMLSchema-instance'],
  ['daf', DAF],
  ['tdml', TDML],
]);

const UNKNOWN: Role = {};
const roles = new WeakMap<MarkupElement, Role>();

export function roleOf(element: MarkupElement | undefined): Role {
  if (!element) return UNKNOWN;
  // A loop, not recursion: a document that is being typed can nest without limit.
  const pending: MarkupElement[] = [];
  for (let each: MarkupElement | undefined = element; each && !roles.has(each); each = each.parent) pending.push(each);
  for (const each of pending.reverse()) roles.set(each, deriveRole(each));
  return roles.get(element) ?? UNKNOWN;
}

function deriveRole(element: MarkupElement): Role {
  const { prefix, local } = splitName(element.name);
  const { parent } = element;
  if (!parent) {
    if (local === 'testSuite') return { tdml: local };
    return local === 'schema' ? { construct: 'schema' } : UNKNOWN;
  }
  const { construct, tdml } = roles.get(parent) ?? UNKNOWN;
  const child = tdml && TDML_TAGS[tdml].children?.find((name) => name === local);
  if (child) return { tdml: child, construct: child === 'defineSchema' ? 'schema' : undefined };
  if (!construct) return UNKNOWN;
  const namespace = namespaceOfPrefix(element, prefix) ?? '';
  if (namespace === DFDL && holdsAnnotations(parent)) return isAnnotationName(local) ? { construct: local } : UNKNOWN;
  const fits = isAnnotationName(construct) ? namespace === DFDL || isExtensionNamespace(namespace) : namespace === XSD;
  return fits ? { construct: childConstruct(CONSTRUCTS[construct], local) } : UNKNOWN;
}

/** Whether DFDL annotations stand directly in the element. */
export function holdsAnnotations(element: MarkupElement): boolean {
  const { construct, tdml } = roleOf(element);
  return tdml === 'defineSchema' || (construct === 'appinfo' && isDfdlSource(attributeText(element, 'source')));
}

/** An attribute's value with its references replaced. */
export function attributeText(element: MarkupElement, name: string): string | undefined {
  const value = element.attributes.find((attribute) => attribute.name === name)?.value;
  return value === undefined ? undefined : unescapeXml(value);
}

function embeddingOf(element: MarkupElement): MarkupElement | undefined {
  let outer = element;
  while (outer.parent?.parent) outer = outer.parent;
  return splitName(outer.name).local === 'defineSchema' ? outer : undefined;
}

/** The prefixes in scope, with those that TDML gives to an embedded schema. */
export function prefixesAt(element: MarkupElement): Bindings {
  const declared = bindingsOf(element);
  const embedding = embeddingOf(element);
  if (!embedding) return declared;
  const all = new Map([
    ...declared,
    ['ex', EMBEDDED_NAMESPACE],
    ['tns', EMBEDDED_NAMESPACE],
    ...USUAL_PREFIXES,
    ...declared,
  ]);
  const isChosen = declared.get('') === XSD || declared.get('') !== bindingsOf(embedding).get('');
  if (!isChosen && attributeText(embedding, 'useDefaultNamespace') !== 'false') all.set('', EMBEDDED_NAMESPACE);
  return all;
}

export function namespaceOfPrefix(element: MarkupElement, prefix: string): string | undefined {
  const declared = prefix === '' ? undefined : bindingsOf(element).get(prefix);
  return declared ?? prefixesAt(element).get(prefix) ?? USUAL_PREFIXES.get(prefix);
}

/** Every way to write a name at an element, the prefix that the element itself has first. */
export function spellings(at: MarkupElement, namespace: string, name: string, use: 'qname' | 'prefixed'): string[] {
  const own = splitName(at.name).prefix;
  const prefixes = [...prefixesAt(at)]
    .filter(([prefix, bound]) => bound === namespace && (prefix !== '' || use === 'qname'))
    .map(([prefix]) => prefix)
    .sort((a, b) => Number(b === own) - Number(a === own) || Number(a === '') - Number(b === ''));
  if (prefixes.length === 0 && (namespace === XSD || namespace === DFDL))
    prefixes.push(namespace === XSD ? 'xs' : 'dfdl');
  return prefixes.map((prefix) => (prefix === '' ? name : `${prefix}:${name}`));
}
