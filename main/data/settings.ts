import { resolve } from 'node:path';
import type { SchemaSettings } from '../../shared/data/schema-settings';
import type { Project } from '../../shared/documents/project';
import { bindingFor } from '../documents/bindings';
import { readBytes } from '../documents/disk';
import { documentSyntaxOf, stringFormatOf } from '../documents/file-kind';
import { hasStringHeader } from '../documents/formats/csv';
import { isDfdlSchema, schemaChoice } from '../documents/rules';
import { SourceText } from '../documents/source-text';

export interface DataRequest {
  readonly path: string;
  /** `data` where the user has asked for the file as data, whatever its name. */
  readonly kind?: string;
  /** These three take precedence over the project. */
  readonly schema?: string;
  readonly root?: string;
  readonly searchPath?: readonly string[];
  readonly project?: Project;
}

/** How to parse a file, or nothing if it is not data that a DFDL schema describes. */
export function dataSettingsOf({ path, kind, project, searchPath, ...named }: DataRequest): SchemaSettings | undefined {
  const bound = project && bindingFor(project, resolve(path));
  const schema = named.schema ?? bound?.schema;
  if (schema === undefined) return undefined;
  if (
    kind !== 'data' &&
    !(isDataFile(path) && isDfdlSchema(readBytes(schema).toString('latin1').replaceAll('\0', '')))
  ) {
    return undefined;
  }
  // A root that is bound along with another schema means nothing in this one.
  const isOwnRoot = bound?.schema === undefined || bound.schema === schema;
  return schemaChoice(schema, { ...bound, root: named.root ?? (isOwnRoot ? bound?.root : undefined) }, { searchPath });
}

/** With a DFDL schema, a file that is neither strings nor markup is what the schema describes. */
export function isDataFile(path: string): boolean {
  const format = stringFormatOf(path, () => '');
  if (format === 'csv') return !hasStringHeader(SourceText.read(path));
  return !format && !documentSyntaxOf(path, () => '');
}
