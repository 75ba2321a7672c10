import { DFDL, isExtensionNamespace } from './namespaces';
import type { Component, PropertyFacts } from './properties-facts';
import { EXTENSION_PROPERTIES, STRUCTURE_PROPERTIES } from './properties-structure';
import { VALUE_PROPERTIES } from './properties-values';

export type { Component, DefinitionKind, PropertyFacts, ValueKind } from './properties-facts';

/** Every DFDL property, the most used first. The engine checks by this table and the editor completes from it. */
export const PROPERTIES: readonly PropertyFacts[] = [
  ...STRUCTURE_PROPERTIES,
  ...VALUE_PROPERTIES,
  ...EXTENSION_PROPERTIES,
];

const BY_NAME = new Map(PROPERTIES.map((facts) => [facts.name, facts]));

/** The facts of a property by its local name, which is unique across DFDL and its extensions. */
export function propertyFacts(name: string): PropertyFacts | undefined {
  return BY_NAME.get(name);
}

/** The property that a name means when written in `namespace`. */
export function propertyIn(namespace: string, name: string): PropertyFacts | undefined {
  const facts = BY_NAME.get(name);
  if (!facts) return undefined;
  if (namespace === DFDL) return facts.namespace === DFDL ? facts : undefined;
  // emptyElementParsePolicy was an extension before the specification took it in.
  const isExtension = facts.namespace !== DFDL || name === 'emptyElementParsePolicy';
  return isExtension && isExtensionNamespace(namespace) ? facts : undefined;
}

export function appliesTo(facts: PropertyFacts, component: Component): boolean {
  return facts.components.includes(component);
}

/** Whether a property may be a `dfdl:property`. Those of the specification that hold a QName may not. */
export function hasElementForm(facts: PropertyFacts): boolean {
  return facts.kind !== 'reference' || facts.namespace !== DFDL;
}

/** A value that starts with a brace is an expression, unless the brace is doubled to stand for itself. */
export function looksLikeExpression(value: string): boolean {
  return /^\s*\{(?!\{)/.test(value);
}
