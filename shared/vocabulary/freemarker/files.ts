import { textSource } from '../../markup/text';
import { parseJson, VocabularyError } from '../list-format';
import { readConstructs } from './constructs';
import { outlineOf, type TemplateReference } from './outline';
import { isHash } from './scope';

/** The markup around the directives of a template file, or nothing if the name is not a template's. */
export function templateHost(fileName: string): 'html' | 'xml' | undefined {
  if (!/\.ftl[hx]?$/i.test(fileName)) return undefined;
  return /(\.ftlx|\.xml\.ftl)$/i.test(fileName) ? 'xml' : 'html';
}

/** Where a template's data model is: `NAME_dmodel.json` beside it. */
export function dataModelPath(templatePath: string): string {
  return `${templatePath.replace(/\.ftl[hx]?$/i, '')}_dmodel.json`;
}

/** Reads a data model file's text. A `VocabularyError` says what is wrong with it, and where. */
export function parseDataModel(text: string, fileName: string): unknown {
  const model = parseJson(text, fileName);
  if (!isHash(model)) throw new VocabularyError(`${fileName}: a data model must be a JSON object`);
  return model;
}

/** The templates that a template imports or includes, with their paths as written. */
export function templateReferences(text: string): readonly TemplateReference[] {
  return outlineOf(readConstructs(textSource(text))).references;
}
