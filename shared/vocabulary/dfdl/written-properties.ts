import type { MarkupElement } from '../../markup/element';
import { splitName } from '../../markup/namespaces';
import { CONSTRUCTS, isAnnotationName } from './grammar';
import { DFDL } from './namespaces';
import { type PropertyFacts, propertyIn } from './properties';
import { attributeText, namespaceOfPrefix, roleOf } from './roles';

/** The property that an attribute sets, or that the text of a `dfdl:property` sets if no attribute is named. */
export function propertyAt(element: MarkupElement, attribute: string | undefined): PropertyFacts | undefined {
  const { construct } = roleOf(element);
  if (!construct) return undefined;
  if (attribute === undefined) {
    return construct === 'property' ? propertyNamed(element, attributeText(element, 'name') ?? '') : undefined;
  }
  if (!CONSTRUCTS[construct].component && construct !== 'enumeration') return undefined;
  return attribute.includes(':') || isAnnotationName(construct) ? propertyNamed(element, attribute) : undefined;
}

function propertyNamed(element: MarkupElement, written: string): PropertyFacts | undefined {
  const { prefix, local } = splitName(written.trim());
  return propertyIn(prefix === '' ? DFDL : (namespaceOfPrefix(element, prefix) ?? ''), local);
}
