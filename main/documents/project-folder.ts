import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isSuiteFile } from '../../shared/debug/tests';
import { PROJECT_EXTENSION, type Project } from '../../shared/documents/project';
import { PROJECT_LAYOUTS } from '../dfdl/tdml/files';
import { isFolder } from './disk';

/** Dependencies and build output, which hold copies of the schemas. */
const FOREIGN_FOLDERS = ['node_modules', 'target', 'lib_managed'];

/** A folder's schemas and test suites as a project. Nothing is written until the user saves it. */
export function projectOfFolder(folder: string): Project {
  const layouts = PROJECT_LAYOUTS.map((parts) => parts.map((part) => join(folder, part)).filter(isFolder));
  const searchPath = layouts.find((folders) => folders.length > 0);
  const files = (searchPath ?? [folder]).flatMap(filesUnder);
  return {
    path: join(folder, (basename(folder) || 'Project') + PROJECT_EXTENSION),
    documents: files.filter(isSuiteFile),
    schemas: files.filter((file) => /\.xsd$/i.test(file)),
    vocabularies: [],
    bindings: [],
    ...(searchPath && { searchPath }),
  };
}

/** In the order of their names. A folder that cannot be read has none. */
export function filesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && !FOREIGN_FOLDERS.includes(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : join(folder, entry.name)));
  } catch {
    return [];
  }
}
