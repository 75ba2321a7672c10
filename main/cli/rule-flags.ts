import { openProject } from '../documents/project-file';
import type { RuleOptions } from '../documents/rules';
import { isCatalog } from '../documents/schema-library';
import { SourceText } from '../documents/source-text';
import type { SearchFlags } from './flags';
import { superviseIfLarge } from './supervision';

/** The flags that decide how a file is completed and checked. */
export interface RuleFlags extends Partial<SearchFlags> {
  readonly vocabulary?: string;
  readonly schema?: string;
  readonly project?: string;
  readonly catalog?: string;
}

/** Throws if the project or the catalog cannot be read. */
export function ruleOptionsOf({ vocabulary, schema, project, catalog, path, plugin }: RuleFlags): RuleOptions {
  superviseIfLarge([vocabulary, schema, project, catalog]);
  if (catalog !== undefined && !isCatalog(SourceText.read(catalog).text)) {
    throw new Error(`${catalog} is not an OASIS catalog, which is XML with the root element catalog.`);
  }
  const opened = project === undefined ? undefined : openProject(project);
  if (opened) superviseIfLarge([...opened.schemas, ...opened.vocabularies]);
  return {
    vocabulary,
    schema,
    project: opened,
    catalogs: catalog === undefined ? [] : [catalog],
    searchPath: path,
    plugins: plugin,
  };
}
