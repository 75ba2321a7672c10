import { delimiter, dirname, relative, resolve, sep } from 'node:path';
import { projectSearchPath } from '../dfdl/tdml/files';
import type { RuleInputs } from './rule-inputs';

const GENERAL_FORMAT = '/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd';

/** Deep enough for a package's folders, such as `com/example/formats/csv/xsd`. */
const SEARCH_PATH_DEPTH = 5;

/** The folders that the settings name, then those of the environment and of the project that the file lies in. */
export function searchPathOf(file: string, ...settings: { readonly searchPath?: readonly string[] }[]): string[] {
  // In Daffodil's usual layout, schemas include each other by their path from these folders.
  const src = /^.*[\\/]src(?=[\\/](?:main|test)[\\/]resources[\\/])/.exec(resolve(file))?.[0];
  const layout = src ? ['main', 'test'].map((set) => resolve(src, set, 'resources')) : [];
  const classPath = process.env.DAFFODIL_CLASSPATH?.split(delimiter).filter(Boolean) ?? [];
  const suite = /\.tdml$/i.test(file) ? projectSearchPath(file) : [];
  const folders = [...settings.flatMap(({ searchPath = [] }) => searchPath), ...classPath, ...layout, ...suite];
  return [...new Set(folders.map((folder) => resolve(folder)))];
}

/** The schemas beside a file and on its search path, as it would name them. */
export function schemaLocations(file: string, searchPath: readonly string[], inputs: RuleInputs): string[] {
  const under = (folder: string, depth: number): string[] =>
    inputs
      .list(folder, depth)
      .filter((path) => /\.xsd$/i.test(path) && path !== file)
      .map((path) => relative(folder, path).split(sep).join('/'));
  // A project's own folder is on the path too, and holds the others along with much else.
  const holdsAnother = (folder: string): boolean => searchPath.some((other) => other.startsWith(folder + sep));
  const searched = searchPath.flatMap((folder) => under(folder, holdsAnother(folder) ? 0 : SEARCH_PATH_DEPTH));
  return [...under(dirname(file), 0), ...searched.map((path) => `/${path}`), GENERAL_FORMAT];
}
