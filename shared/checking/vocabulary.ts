import { builtInVocabularies, vocabularyFromList } from '../vocabulary/built-in';
import { createDfdlVocabulary } from '../vocabulary/dfdl/vocabulary';
import { freeMarkerVocabulary } from '../vocabulary/freemarker/freemarker-vocabulary';
import { parseVocabularyList } from '../vocabulary/list-format';
import { ListVocabulary } from '../vocabulary/list-vocabulary';
import type { Vocabulary } from '../vocabulary/vocabulary';
import { xsdVocabulary } from '../vocabulary/xsd/xsd-vocabulary';
import type { FileRules, VocabularySource } from './rules';

/** Builds a file's vocabulary. A `VocabularyError` says what is wrong with a list, and where. */
export function vocabularyOf({ syntax, vocabularies, dfdl, template }: FileRules): Vocabulary {
  if (dfdl) return createDfdlVocabulary(dfdl);
  let vocabulary: Vocabulary | undefined;
  for (const source of vocabularies) vocabulary = layer(source, vocabulary, syntax);
  const host = vocabulary ?? builtInVocabularies[syntax];
  return template ? freeMarkerVocabulary({ host, ...template }) : host;
}

function layer(source: VocabularySource, base: Vocabulary | undefined, syntax: FileRules['syntax']): Vocabulary {
  if (source.kind !== 'file') return builtInVocabularies[source.kind];
  const { path, text, includes = [] } = source;
  if (text.trimStart().startsWith('<')) return xsdVocabulary([{ location: path, text }, ...includes], { host: base });
  const list = parseVocabularyList(text, path);
  return base ? new ListVocabulary(list, base) : vocabularyFromList({ syntax, ...list });
}
