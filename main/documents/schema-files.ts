import { basename, dirname, join, resolve } from 'node:path';
import type { SchemaFile } from '../../shared/vocabulary/xsd/schema-set';
import { isFile } from './disk';
import { SourceText } from './source-text';

const REFERENCE = /<(?:[\w.-]+:)?(?:include|import|redefine)\s[^<>]*?schemaLocation\s*=\s*["']([^"']+)/g;

/** A schema and, after it, those of its includes and imports that are on the disk. Nothing is fetched. */
export function readSchemaFiles(file: string, searchPath: readonly string[] = []): SchemaFile[] {
  const texts = new Map([[resolve(file), SourceText.read(file).text]]);
  for (const [path, text] of texts) {
    for (const [, location] of text.matchAll(REFERENCE)) {
      const local = /^\w+:\/\//.test(location) ? basename(location) : location;
      const candidates = [resolve(dirname(path), local), ...searchPath.map((folder) => join(folder, local))];
      const found = candidates.find(isFile);
      if (found && !texts.has(found)) texts.set(found, SourceText.read(found).text);
    }
  }
  return Array.from(texts, ([location, text]) => ({ location, text }));
}
