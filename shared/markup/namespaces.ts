import { lineage, type MarkupElement } from './element';
import { unescapeXml } from './escaping';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** Namespace names by prefix. The default namespace has the prefix `''`, and no namespace has the name `''`. */
export type Bindings = ReadonlyMap<string, string>;

const PREDEFINED: Bindings = new Map([
  ['', ''],
  ['xml', XML_NAMESPACE],
]);

/** Holds only parents and elements that declare something, since a `WeakMap` of millions takes seconds to grow. */
const cache = new WeakMap<MarkupElement, Bindings>();

export function splitName(name: string): { prefix: string; local: string } {
  const colon = name.indexOf(':');
  return { prefix: name.slice(0, Math.max(colon, 0)), local: name.slice(colon + 1) };
}

export function isNamespaceDeclaration(attributeName: string): boolean {
  return attributeName === 'xmlns' || attributeName.startsWith('xmlns:');
}

/** The bindings in scope on an element, its own declarations included. */
export function bindingsOf(element: MarkupElement | undefined): Bindings {
  if (!element) return PREDEFINED;
  const declares = element.attributes.some(({ name }) => isNamespaceDeclaration(name));
  const holder = declares ? element : element.parent;
  return holder ? cachedBindings(holder) : PREDEFINED;
}

function cachedBindings(element: MarkupElement): Bindings {
  const known = cache.get(element);
  if (known) return known;
  const inherited = element.parent && cache.get(element.parent);
  let bindings = inherited ?? PREDEFINED;
  for (const each of inherited ? [element] : lineage(element)) {
    bindings = cache.get(each) ?? withDeclarations(bindings, each);
    cache.set(each, bindings);
  }
  return bindings;
}

function withDeclarations(inherited: Bindings, element: MarkupElement): Bindings {
  const declarations = element.attributes.filter(({ name }) => isNamespaceDeclaration(name));
  if (declarations.length === 0) return inherited;
  const bindings = new Map(inherited);
  for (const { name, value } of declarations) bindings.set(name.slice('xmlns:'.length), unescapeXml(value ?? ''));
  return bindings;
}

/** The namespace of an element's name, or nothing if its prefix is not declared. */
export function namespaceOf(element: MarkupElement): string | undefined {
  return bindingsOf(element).get(splitName(element.name).prefix);
}

/** A prefix bound to a namespace, the default one if it will do. Attributes never use the default. */
export function prefixFor(bindings: Bindings, namespace: string, use: 'element' | 'attribute'): string | undefined {
  if (namespace === (use === 'element' ? bindings.get('') : '')) return '';
  for (const [prefix, bound] of bindings) {
    if (prefix !== '' && bound === namespace) return prefix;
  }
  return undefined;
}
