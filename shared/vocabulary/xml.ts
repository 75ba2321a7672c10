import { XML_ENTITIES } from '../markup/escaping';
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
