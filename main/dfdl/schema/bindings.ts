import { DFDL, isExtensionNamespace, splitExpandedName } from '../../../shared/vocabulary/dfdl/namespaces';
import { looksLikeExpression, type PropertyFacts, propertyIn } from '../../../shared/vocabulary/dfdl/properties';
import { schemaError } from './errors';
import type { XmlNode } from './xml';

export interface Property {
  readonly name: string;
  /** As written, with entities not expanded. */
  readonly value: string;
  readonly isExpression: boolean;
  /** Where it is written, for prefixes and for the location. */
  readonly node: XmlNode;
}

export interface WrittenName {
  readonly namespace: string;
  readonly name: string;
  /** Missing where there is no such property. */
  readonly facts: PropertyFacts | undefined;
}

/** The kinds of value in which surrounding space means nothing. */
const TRIMMED_KINDS = new Set(['enum', 'count', 'integer', 'reference', 'encoding']);

/** The property that an attribute sets: it has DFDL's prefix on an XSD tag, and none on a DFDL tag. */
export function propertyNameOfAttribute(node: XmlNode, key: string): WrittenName | undefined {
  const written = splitExpandedName(key);
  const isStandard = written.namespace === (node.namespace === DFDL ? '' : DFDL);
  if (!isStandard && !isExtensionNamespace(written.namespace)) return undefined;
  const namespace = isStandard ? DFDL : written.namespace;
  return { namespace, name: written.name, facts: propertyIn(namespace, written.name) };
}

/** The property that a `dfdl:property` sets. */
export function propertyOfElement(node: XmlNode): PropertyFacts {
  const written = node.attributes.get('name')?.trim() ?? '';
  const colon = written.indexOf(':');
  const namespace = colon < 0 ? node.namespace : (node.namespaceOf(written.slice(0, colon)) ?? '');
  return (
    propertyIn(namespace, written.slice(colon + 1)) ??
    schemaError('unknown-property', `There is no DFDL property "${written}".`, node.location)
  );
}

/** The properties written on the tags of one annotation point, in any of the three forms. */
export function readBindings(tags: readonly XmlNode[]): Map<string, Property> {
  const bindings = new Map<string, Property>();
  const outdated: Property[] = [];
  const bind = (facts: PropertyFacts, text: string, node: XmlNode): void => {
    const property = createProperty(facts, text, node);
    if (facts.replacedBy) {
      outdated.push(property);
    } else if (bindings.has(facts.name)) {
      schemaError(
        'duplicate-property',
        `The property ${facts.name} is set twice on the same component.`,
        node.location,
        facts.name,
      );
    } else {
      bindings.set(facts.name, property);
    }
  };
  for (const tag of tags) {
    for (const [key, text] of tag.attributes) {
      const facts = propertyNameOfAttribute(tag, key)?.facts;
      if (facts) bind(facts, text, tag);
    }
    if (tag.namespace === DFDL) for (const child of tag.children) bind(propertyOfElement(child), child.body, child);
  }
  for (const property of outdated) if (!bindings.has(property.name)) bindings.set(property.name, property);
  return bindings;
}

function createProperty(facts: PropertyFacts, text: string, node: XmlNode): Property {
  const isExpression = facts.allowsExpression && looksLikeExpression(text);
  const value = isExpression || TRIMMED_KINDS.has(facts.kind) ? text.trim() : text;
  const { replacedBy } = facts;
  return { name: replacedBy?.name ?? facts.name, value: replacedBy?.values?.[value] ?? value, isExpression, node };
}
