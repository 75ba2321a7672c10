import { htmlSyntax } from '../markup/html-syntax';
import { xmlSyntax } from '../markup/syntax';
import { androidVocabulary } from './android';
import { htmlVocabulary } from './html';
import { parseVocabularyList, type VocabularyList } from './list-format';
import { ListVocabulary } from './list-vocabulary';
import type { Vocabulary } from './vocabulary';
import { xmlVocabulary } from './xml';

export const builtInVocabularies = { html: htmlVocabulary, android: androidVocabulary, xml: xmlVocabulary } as const;

/** The vocabulary that a project's list describes. */
export function vocabularyFromList(list: VocabularyList): Vocabulary {
  if (list.extends) return new ListVocabulary(list, builtInVocabularies[list.extends]);
  const xml = list.syntax === 'xml';
  return new ListVocabulary(list, {
    ...xmlVocabulary,
    name: 'Custom',
    syntax: xml ? xmlSyntax : htmlSyntax,
    entities: xml ? xmlVocabulary.entities : htmlVocabulary.entities,
    // A list of words alone says nothing about tags.
    tolerates: () => list.tags.length === 0,
  });
}

/** The vocabulary in a JSON file's text. A `VocabularyError` says what is wrong with it, and where. */
export function parseVocabulary(text: string, fileName = 'vocabulary'): Vocabulary {
  return vocabularyFromList(parseVocabularyList(text, fileName));
}
