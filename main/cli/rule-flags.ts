import { readBytes } from '../documents/disk';
import { openProject } from '../documents/project-file';
import type { RuleOptions } from '../documents/rules';
import type { SearchFlags } from './flags';

/** The flags that decide how a file is completed and checked. */
export interface RuleFlags extends Partial<SearchFlags> {
  readonly vocabulary?: string;
  readonly schema?: string;
  readonly project?: string;
  readonly catalog?: string;
}

/** Throws if the project or the catalog cannot be read. */
export function ruleOptionsOf({ vocabulary, schema, project, catalog, path, plugin }: RuleFlags): RuleOptions {
  if (catalog !== undefined) readBytes(catalog);
  return {
    vocabulary,
    schema,
    project: project === undefined ? undefined : openProject(project),
    catalogs: catalog === undefined ? [] : [catalog],
    searchPath: path,
    plugins: plugin,
  };
}
