import { readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isSuiteFile } from '../../../shared/debug/tests';
import { SchemaFinder } from '../schema/schema-files';

/** The layouts of DFDL schema projects: the folders that together are a project's search path. */
export const PROJECT_LAYOUTS = [
  ['src/main/resources', 'src/test/resources'],
  ['src', 'test'],
];

/** The file itself, or every TDML file under the folder. */
export function findSuiteFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      if (entry.isDirectory()) return findSuiteFiles(join(path, entry.name));
      return isSuiteFile(entry.name) ? [join(path, entry.name)] : [];
    });
}

/** Where a TDML file lies in a schema project's test folder, that project and its folders. */
export function projectSearchPath(suiteFile: string): string[] {
  const file = resolve(suiteFile);
  for (const layout of PROJECT_LAYOUTS) {
    for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
      const [sources, tests] = layout.map((part) => join(folder, part, '/'));
      if (file.startsWith(tests)) return [sources, tests, folder];
    }
  }
  return [];
}

/** Data, infosets and configurations are found as a schema's includes are. */
export function locateFile(location: string, suiteFile: string, searchPath: readonly string[]): string | undefined {
  return new SchemaFinder(suiteFile, { searchPath }).locate(location, suiteFile);
}

/** As `locateFile`, but a model that is not found is tried again without its leading folders, as IBM's suites need. */
export function locateModel(location: string, suiteFile: string, searchPath: readonly string[]): string | undefined {
  const found = locateFile(location, suiteFile, searchPath);
  if (found !== undefined || !location.includes('/')) return found;
  return locateModel(location.slice(location.indexOf('/') + 1), suiteFile, searchPath);
}
