import { XML_ENTITIES } from '../markup/escaping';
import { isNamespaceDeclaration } from '../markup/namespaces';
import { xmlSyntax } from '../markup/syntax';
import type { Vocabulary } from './vocabulary';

/** XML with no schema: any tag is fine and none is offered. */
export const xmlVocabulary: Vocabulary = {
  name: 'XML',
  syntax: xmlSyntax,
  entities: [...XML_ENTITIES].map(([name, text]) => ({ name, text })),
  words: [],
  children: () => [],
  tag: () => undefined,
  attributes: () => [],
  values: () => undefined,
  tolerates: () => true,
};

/** Plain XML, whose root is offered the namespaces for which there are schemas. */
export function unboundXmlVocabulary(namespaces: readonly string[]): Vocabulary {
  const known = { values: namespaces.map((value) => ({ value })), closed: false };
  return {
    ...xmlVocabulary,
    attributes: ({ parent }) => (parent ? [] : [{ name: 'xmlns' }]),
    values: (_element, attribute) => (attribute && isNamespaceDeclaration(attribute) ? known : undefined),
  };
}
