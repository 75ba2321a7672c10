import type { SchemaNode } from './schema-tree';

/** An `any` or `anyAttribute`. */
export interface Wildcard {
  readonly kind: 'wildcard';
  /** Whether the schema's global declarations are worth offering: they are not where nothing is validated. */
  readonly offersGlobals: boolean;
  allows(namespace: string): boolean;
}

export const ANYTHING: Wildcard = { kind: 'wildcard', offersGlobals: false, allows: () => true };

export function wildcardOf({ attributes }: SchemaNode, targetNamespace: string): Wildcard {
  const tokens = (attributes.namespace ?? '##any').split(/\s+/).filter(Boolean);
  const allows = (namespace: string): boolean =>
    tokens.some((token) => {
      if (token === '##other') return namespace !== targetNamespace && namespace !== '';
      if (token === '##targetNamespace') return namespace === targetNamespace;
      return token === '##any' || namespace === (token === '##local' ? '' : token);
    });
  return { kind: 'wildcard', offersGlobals: attributes.processContents !== 'skip', allows };
}

/** A type's own wildcards narrow each other, and an extension widens its base's. */
export function combineWildcards(wildcards: readonly Wildcard[], how: 'every' | 'some'): Wildcard | undefined {
  if (wildcards.length < 2) return wildcards[0];
  return { ...wildcards[0], allows: (namespace) => wildcards[how]((wildcard) => wildcard.allows(namespace)) };
}
