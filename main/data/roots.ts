import type { SchemaSettings } from '../../shared/data/schema-settings';
import { loadSchemaSet } from '../dfdl/schema/schema-set';

/** The global elements of a schema, its own file's first. Namesakes come with their namespaces. */
export function rootsOf({ file, searchPath, tunables, sources }: SchemaSettings): string[] {
  const schemas = loadSchemaSet(file, { searchPath, tunables, sources });
  const elements = schemas.all('element');
  const names = elements.map(({ attributes }) => attributes.get('name')?.trim() ?? '');
  return names.map((name, at) =>
    names.indexOf(name) === names.lastIndexOf(name)
      ? name
      : `{${schemas.documentOf(elements[at]).targetNamespace}}${name}`,
  );
}
