import { delimiter, resolve } from 'node:path';
import type { FileRules, SchemaChoice, VocabularySource } from '../../shared/checking/rules';
import type { Project } from '../../shared/documents/project';
import { templateHost } from '../../shared/vocabulary/freemarker/files';
import { collectDfdlSources } from '../dfdl/schema/editor-sources';
import { type BoundSettings, bindingFor } from './bindings';
import { isFile } from './disk';
import { documentSyntaxOf, stringFormatOfFile } from './file-kind';
import { isBuiltInVocabulary } from './project-format';
import { readSchemaFiles, referencedSchemas } from './schema-files';
import { SourceText } from './source-text';
import { templateFiles } from './template-files';

export interface RuleOptions {
  readonly project?: Project;
  /** These two take precedence over the project. */
  readonly vocabulary?: string;
  readonly schema?: string;
  readonly searchPath?: readonly string[];
  /** Plug-ins that the user has agreed to run. A project's own are never taken unasked. */
  readonly plugins?: readonly string[];
}

const DFDL_NAMESPACE = 'http://www.ogf.org/dfdl/';

/** The vocabularies and the schema for a file: from the options, else from the project, else from its kind. */
export function rulesFor(path: string, options: RuleOptions = {}): FileRules {
  const { project } = options;
  const bound = project ? bindingFor(project, resolve(path)) : {};
  const stringFormat = stringFormatOfFile(path);
  const syntax = stringFormat ? 'html' : (documentSyntaxOf(path, () => (isFile(path) ? textOf(path) : '')) ?? 'html');
  const schemaFile = options.schema ?? bound.schema;
  // For an XML document a DFDL schema is an XSD like any other: it describes the infoset.
  const runsInEngine = schemaFile !== undefined && syntax !== 'xml' && isDfdlSchema(textOf(schemaFile));
  const named = [runsInEngine ? undefined : schemaFile, options.vocabulary ?? bound.vocabulary];
  const chosen = named.filter((name) => name !== undefined);
  const usual = runsInEngine ? [] : [stringFormat === 'android' ? 'android' : syntax];
  const unbound = project?.vocabularies.filter((file) => !project.bindings.some((each) => each.vocabulary === file));
  const searchPath = searchPathOf(schemaFile ?? path, bound, options);
  const sourcesOf = (names: readonly string[]): VocabularySource[] =>
    names.map((name) => vocabularySource(name, searchPath));
  const isDescribed = chosen.length > 0 || runsInEngine;
  const text = !stringFormat && isFile(path) && documentSyntaxOf(path, () => '') ? textOf(path) : '';
  const isDfdl = !isDescribed && (/\.(tdml|dfdl\.xsd)$/i.test(path) || (/\.xsd$/i.test(path) && isDfdlSchema(text)));
  const referenced = isDescribed || isDfdl ? [] : referencedSchemas(path, text, project?.schemas ?? [], searchPath);
  return {
    syntax,
    vocabularies: [...sourcesOf(chosen.length > 0 ? chosen : usual), ...referenced, ...sourcesOf(unbound ?? [])],
    ...(stringFormat && { stringFormat }),
    ...(runsInEngine && { schema: schemaChoice(schemaFile, bound, options) }),
    ...(isDfdl && { dfdl: collectDfdlSources(resolve(path), text, { searchPath }) }),
    ...(templateHost(path) && { template: templateFiles(resolve(path), text, searchPath) }),
  };
}

export function isDfdlSchema(text: string): boolean {
  return text.includes(DFDL_NAMESPACE);
}

export function schemaChoice(file: string, bound: BoundSettings, options: RuleOptions): SchemaChoice {
  const { root, variables, tunables, validation } = bound;
  const searchPath = searchPathOf(file, bound, options);
  return { file: resolve(file), root, variables, tunables, validation, searchPath, plugins: options.plugins };
}

function searchPathOf(file: string, bound: BoundSettings, options: RuleOptions): string[] {
  // In Daffodil's usual layout, schemas include each other by their path from these folders.
  const src = /^.*[\\/]src(?=[\\/](?:main|test)[\\/]resources[\\/])/.exec(resolve(file))?.[0];
  const layout = src ? ['main', 'test'].map((set) => resolve(src, set, 'resources')) : [];
  const classPath = process.env.DAFFODIL_CLASSPATH?.split(delimiter).filter(Boolean) ?? [];
  return [...(options.searchPath ?? []), ...(bound.searchPath ?? []), ...classPath, ...layout].map((folder) =>
    resolve(folder),
  );
}

function vocabularySource(name: string, searchPath: readonly string[]): VocabularySource {
  if (isBuiltInVocabulary(name)) return { kind: name };
  const [{ location, text }, ...includes] = readSchemaFiles(name, searchPath);
  return { kind: 'file', path: location, text, ...(includes.length > 0 && { includes }) };
}

function textOf(path: string): string {
  return SourceText.read(path).text;
}
