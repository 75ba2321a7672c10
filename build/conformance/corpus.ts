import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { findSuiteFiles } from '../../main/dfdl/tdml/files';
import { TDML_NAMESPACE } from '../../main/dfdl/tdml/suite';
import { escapeXml } from '../../main/dfdl/tdml/xml-writer';

export interface CorpusSuite {
  readonly file: string;
  readonly text?: string;
  readonly searchPath: readonly string[];
}

/** The names of a corpus's two parts: Apache Daffodil's test resources, and a folder of schema projects. */
const ROOT_NAMES = ['daffodil', 'formats'];

/** The suites at a path, which may be a whole corpus or any folder or file within it. */
export function corpusSuites(path: string): CorpusSuite[] {
  // The corpus counts only these, and not the tutorials that end in .tdml.xml.
  const suites = findSuiteFiles(path)
    .filter((file) => file.endsWith('.tdml'))
    .map((file) => ({ file }));
  return [...suites, ...sampleSuites(path)].map((suite) => ({ ...suite, searchPath: searchPathFor(suite.file, path) }));
}

/** The runner adds a project's own folders. Here a project also gets the schemas of the projects beside it. */
function searchPathFor(file: string, given: string): string[] {
  const root = ancestorsOf(file).find((folder) => ROOT_NAMES.includes(basename(folder))) ?? resolve(given);
  const projects = subfoldersOf(root).map((project) => join(project, 'src/main/resources'));
  return [root, ...projects.filter((folder) => existsSync(folder))];
}

/**
 * IBM's projects have no TDML: each file in TestData parses to its namesake in TestInfosets, with the schema of
 * messages beside them. This states that as TDML, and asks that unparsing give equivalent data.
 */
function sampleSuites(folder: string): { file: string; text: string }[] {
  const [data, infosets] = [join(folder, 'TestData'), join(folder, 'TestInfosets')];
  if (!existsSync(data) || !existsSync(infosets)) return subfoldersOf(folder).flatMap(sampleSuites);
  const model = readdirSync(folder).find((name) => /Messages.*\.xsd$/.test(name)) ?? '';
  const cases = readdirSync(data).map((sample) => {
    const name = escapeXml(parse(sample).name);
    return `<parserTestCase name="${name}" model="${escapeXml(model)}" roundTrip="twoPass">
      <document><documentPart type="file">TestData/${escapeXml(sample)}</documentPart></document>
      <infoset><dfdlInfoset type="file">TestInfosets/${name}.xml</dfdlInfoset></infoset>
    </parserTestCase>`;
  });
  return [{ file: data, text: `<testSuite xmlns="${TDML_NAMESPACE}">${cases.join('')}</testSuite>` }];
}

/** Outermost first. */
function ancestorsOf(path: string): string[] {
  const parent = dirname(resolve(path));
  return parent === resolve(path) ? [] : [...ancestorsOf(parent), parent];
}

function subfoldersOf(path: string): string[] {
  if (!existsSync(join(path, '/'))) return [];
  const entries = readdirSync(path, { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => join(path, name));
}
