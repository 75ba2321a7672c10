import { builtInVocabularies, vocabularyFromList } from '../vocabulary/built-in';
import { createDfdlVocabulary } from '../vocabulary/dfdl/vocabulary';
import { freeMarkerVocabulary } from '../vocabulary/freemarker/freemarker-vocabulary';
import { parseVocabularyList } from '../vocabulary/list-format';
import { ListVocabulary } from '../vocabulary/list-vocabulary';
import type { Vocabulary } from '../vocabulary/vocabulary';
import { unboundXmlVocabulary } from '../vocabulary/xml';
import { xsdAuthoringVocabulary } from '../vocabulary/xsd/authoring';
import type { SchemaFile } from '../vocabulary/xsd/schema-set';
import { xsdVocabulary } from '../vocabulary/xsd/xsd-vocabulary';
import type { FileRules, VocabularySource } from './rules';

/** Builds a file's vocabulary. A `VocabularyError` says what is wrong with a list, and where. */
export function vocabularyOf({ syntax, vocabularies, dfdl, xsd, template, namespaces }: FileRules): Vocabulary {
  if (dfdl) return createDfdlVocabulary(dfdl);
  if (xsd) return xsdAuthoringVocabulary(xsd);
  if (namespaces) return unboundXmlVocabulary(namespaces);
  let vocabulary: Vocabulary | undefined;
  for (const source of vocabularies) vocabulary = layer(source, vocabulary, syntax);
  const host = vocabulary ?? builtInVocabularies[syntax];
  return template ? freeMarkerVocabulary({ host, ...template }) : host;
}

/** The schema files of a source, the main one first, if it is an XSD. */
export function schemasOf(source: VocabularySource): SchemaFile[] | undefined {
  if (source.kind !== 'file' || !source.text.trimStart().startsWith('<')) return undefined;
  const { path, text, resolved, includes = [] } = source;
  return [{ location: path, text, resolved }, ...includes];
}

function layer(source: VocabularySource, base: Vocabulary | undefined, syntax: FileRules['syntax']): Vocabulary {
  if (source.kind !== 'file') return builtInVocabularies[source.kind];
  const schemas = schemasOf(source);
  if (schemas) return xsdVocabulary(schemas, { host: base, root: source.root });
  const list = parseVocabularyList(source.text, source.path);
  return base ? new ListVocabulary(list, base) : vocabularyFromList({ syntax, ...list });
}
