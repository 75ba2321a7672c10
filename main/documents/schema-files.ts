import { basename, dirname, join, resolve } from 'node:path';
import type { VocabularySource } from '../../shared/checking/rules';
import { documentReferences, summarizeSchema } from '../../shared/vocabulary/xsd/references';
import type { SchemaFile } from '../../shared/vocabulary/xsd/schema-set';
import { isFile } from './disk';
import { SourceText } from './source-text';

/** A schema and, after it, those of its includes and imports that are on the disk. Nothing is fetched. */
export function readSchemaFiles(file: string, searchPath: readonly string[] = []): SchemaFile[] {
  const texts = new Map([[resolve(file), SourceText.read(file).text]]);
  for (const [path, text] of texts) {
    for (const { location } of summarizeSchema(text)?.references ?? []) {
      const found = location && locate(location, path, searchPath);
      if (found && !texts.has(found)) texts.set(found, SourceText.read(found).text);
    }
  }
  return Array.from(texts, ([location, text]) => ({ location, text }));
}

/** The schemas that a document names by location, or by a namespace that one of the project's schemas defines. */
export function referencedSchemas(
  path: string,
  text: string,
  projectSchemas: readonly string[],
  searchPath: readonly string[],
): VocabularySource[] {
  const references = text.includes('xmlns') ? documentReferences(text) : [];
  if (references.length === 0) return [];
  const namespaces = projectSchemas.map(
    (file) => isFile(file) && summarizeSchema(SourceText.read(file).text)?.targetNamespace,
  );
  const found = references.flatMap(
    ({ namespace, location }) =>
      (location && locate(location, resolve(path), searchPath)) ||
      (projectSchemas[namespaces.indexOf(namespace)] ?? []),
  );
  const files = new Map(
    found.flatMap((file) => readSchemaFiles(file, searchPath)).map((file) => [file.location, file]),
  );
  const [first, ...includes] = files.values();
  return first && summarizeSchema(first.text)
    ? [{ kind: 'file', path: first.location, text: first.text, includes }]
    : [];
}

/** An address on the web stands for a local file of the same name. */
function locate(location: string, from: string, searchPath: readonly string[]): string | undefined {
  const local = /^(\w+:)?[\\/]{2}/.test(location) ? basename(location.replaceAll('\\', '/')) : location;
  return [resolve(dirname(from), local), ...searchPath.map((folder) => join(folder, local))].find(isFile);
}
