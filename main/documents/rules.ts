import { dirname, resolve } from 'node:path';
import type { FileRules, SchemaChoice, VocabularySource } from '../../shared/checking/rules';
import type { Project } from '../../shared/documents/project';
import { htmlSyntax } from '../../shared/markup/html-syntax';
import { namespaceOf, splitName } from '../../shared/markup/namespaces';
import { xmlSyntax } from '../../shared/markup/syntax';
import { templateHost } from '../../shared/vocabulary/freemarker/files';
import { VocabularyError } from '../../shared/vocabulary/list-format';
import { rootElementOf } from '../../shared/vocabulary/xsd/references';
import { collectDfdlSources } from '../dfdl/schema/editor-sources';
import { type BoundSettings, bindingFor } from './bindings';
import { isFile } from './disk';
import { documentSyntaxOf, stringFormatOfFile } from './file-kind';
import { isBuiltInVocabulary } from './project-format';
import { RuleInputs } from './rule-inputs';
import { SchemaBundle } from './schema-files';
import { SchemaLibrary } from './schema-library';
import { schemaLocations, searchPathOf } from './schema-search';
import { SourceText } from './source-text';
import { templateFiles } from './template-files';

export interface RuleOptions {
  readonly project?: Project;
  /** These three take precedence over the project. */
  readonly vocabulary?: string;
  readonly schema?: string;
  readonly root?: string;
  readonly searchPath?: readonly string[];
  /** OASIS catalogs, which are asked before the project's and the user's. */
  readonly catalogs?: readonly string[];
  /** Plug-ins that the user has agreed to run. A project's own are never taken unasked. */
  readonly plugins?: readonly string[];
  /** Text by absolute path, used in place of the disk: the file's own, and that of its schemas and libraries. */
  readonly unsaved?: Readonly<Record<string, string>>;
  /** The file is data, and the rules are wanted for its infoset, which the schema describes as an XSD. */
  readonly infoset?: boolean;
}

/** What each kind of rules is made from. */
interface Setting {
  readonly file: string;
  readonly options: RuleOptions;
  readonly bound: BoundSettings;
  readonly schema: string | undefined;
  readonly searchPath: readonly string[];
  readonly inputs: RuleInputs;
  readonly library: SchemaLibrary;
}

const DFDL_NAMESPACE = 'http://www.ogf.org/dfdl/';
const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** The vocabularies and the schema for a file: from the options, else from the project, else from the file itself. */
export function rulesFor(path: string, options: RuleOptions = {}): FileRules {
  const { project, catalogs = [], root } = options;
  const file = resolve(path);
  const bound = { ...(project && bindingFor(project, file)), ...(root && { root }) };
  const schema = options.schema ?? bound.schema;
  const searchPath = searchPathOf(schema ?? path, options, bound);
  const inputs = new RuleInputs(options.unsaved);
  const files = [...catalogs.map((catalog) => resolve(catalog)), ...(project?.schemas ?? [])];
  const library = new SchemaLibrary(inputs, { files, searchPath });
  const setting = { file, options, bound, schema, searchPath, inputs, library };
  const rules = options.infoset ? infosetRules(setting) : markupRules(setting);
  const { [file]: _own, ...stamps } = inputs.stamps;
  return { ...rules, inputs: stamps };
}

function infosetRules({ schema, library, bound }: Setting): FileRules {
  if (schema === undefined) return { syntax: 'xml', vocabularies: [{ kind: 'xml' }] };
  return { syntax: 'xml', vocabularies: new SchemaBundle(library).add(schema).sources(localName(bound.root)) };
}

function markupRules(setting: Setting): FileRules {
  const { file, options, bound, schema, inputs, searchPath } = setting;
  let ownText = inputs.unsaved[file];
  const text = (): string => {
    ownText ??= isFile(file) ? SourceText.read(file).text : '';
    return ownText;
  };
  const vocabulary = options.vocabulary ?? bound.vocabulary;
  const isDfdlBound = schema !== undefined && isDfdlSchema(inputs.read(schema));
  const stringFormat = stringFormatOfFile(file);
  const guessSyntax = (): FileRules['syntax'] =>
    (schema === undefined ? hasXmlRoot(text()) : !isDfdlBound) ? 'xml' : 'html';
  const syntax = stringFormat ? 'html' : (documentSyntaxOf(file, text) ?? guessSyntax());
  if (schema === undefined && vocabulary === undefined && /\.(tdml|xsd)$/i.test(file))
    return schemaRules(setting, text());

  // For an XML document a DFDL schema is an XSD like any other: it describes the infoset.
  const runsInEngine = isDfdlBound && syntax !== 'xml';
  const named = [runsInEngine ? undefined : schema, vocabulary].filter((name) => name !== undefined);
  const bundle = new SchemaBundle(setting.library);
  for (const name of named.filter((each) => isXsd(each, inputs))) bundle.add(name);
  const lists = named.filter((name) => !isXsd(name, inputs)).flatMap((name) => sourcesOf(name, setting));
  // A schema that HTML declares by its namespace adds to HTML. Any other that is named takes its place.
  const namespace = bundle.files[0] && setting.library.namespaceOf(bundle.files[0].location);
  const addsToHtml =
    syntax === 'html' && !stringFormat && lists.length === 0 && namespace && text().includes(namespace);
  const usual: VocabularySource[] = [{ kind: stringFormat === 'android' ? 'android' : syntax }];
  const hasUsual = !runsInEngine && (named.length === 0 || addsToHtml);
  const isMainNamed = bundle.files.length > 0 && !hasUsual;
  if (!runsInEngine && stringFormat) bundle.addKnown((known) => text().includes(known) || isInProject(known, setting));
  else if (!runsInEngine) bundle.addReferenced(file, text(), syntax === 'xml' ? xmlSyntax : htmlSyntax);
  const schemas = bundle.sources(isDfdlBound ? localName(bound.root) : undefined);

  const { vocabularies = [], bindings = [] } = options.project ?? {};
  const unbound = vocabularies.filter((path) => !bindings.some((each) => each.vocabulary === path));
  const libraries = unbound.filter(templateHost);
  const isUnbound = syntax === 'xml' && named.length + schemas.length + unbound.length === 0 && !templateHost(file);
  const namespaces = isUnbound ? setting.library.knownNamespaces() : [];
  return {
    syntax,
    ...(namespaces.length > 0 && { namespaces }),
    vocabularies: [
      ...(hasUsual ? usual : []),
      ...(isMainNamed && lists.every(({ kind }) => kind === 'file') ? [...schemas, ...lists] : [...lists, ...schemas]),
      ...unbound.filter((path) => !templateHost(path)).flatMap((path) => sourcesOf(path, setting)),
    ],
    ...(stringFormat && { stringFormat }),
    ...(runsInEngine && { schema: engineSchema(schema, setting) }),
    ...(templateHost(file) && { template: templateFiles(file, text(), { libraries, searchPath }, inputs) }),
    ...(bundle.missing.length > 0 && { missing: bundle.missing }),
  };
}

/** For a file that is itself a schema or a TDML suite. */
function schemaRules(setting: Setting, text: string): FileRules {
  const { file, options, inputs, library } = setting;
  // A schema is compiled as the first binding that uses it would compile it.
  const bound = { ...setting.bound, ...options.project?.bindings.find(({ schema }) => schema === file) };
  const compiles = schemaChoice(file, bound, options);
  const rules = { syntax: 'xml', vocabularies: [{ kind: 'xml' }] } as const;
  if (/\.(tdml|dfdl\.xsd)$/i.test(file) || isDfdlSchema(text)) {
    const dfdl = collectDfdlSources(file, text, { searchPath: compiles.searchPath, sources: inputs.unsaved });
    // An include that is missing may yet appear beside the file.
    for (const path of [dirname(file), ...Object.keys(dfdl.texts)]) inputs.note(path);
    return {
      ...rules,
      dfdl: { ...dfdl, locations: schemaLocations(file, compiles.searchPath ?? [], inputs) },
      compiles,
    };
  }
  if (!isFile(file)) return rules;
  const { files, missing } = new SchemaBundle(library).add(file);
  const included = files.slice(1);
  return { ...rules, xsd: { file, resolved: files[0].resolved, included }, ...(missing.length > 0 && { missing }) };
}

function engineSchema(schema: string, { bound, options, library, inputs }: Setting): SchemaChoice {
  const paths = new SchemaBundle(library).add(schema).files.map(({ location }) => location);
  const unsaved = Object.entries(inputs.unsaved).filter(([path]) => paths.includes(path));
  return {
    ...schemaChoice(schema, bound, options),
    ...(unsaved.length > 0 && { sources: Object.fromEntries(unsaved) }),
    revision: paths.map((path) => inputs.stamps[path]).join(),
  };
}

/** A file that neither its name nor a declaration gives away is XML if its root is in a namespace or names a schema. */
function hasXmlRoot(text: string): boolean {
  const root = text.trimStart().startsWith('<') ? rootElementOf(text) : undefined;
  if (!root) return false;
  const namesSchema = root.attributes.some(({ name }) => /:(noNamespaceS|s)chemaLocation$/.test(name));
  return namesSchema || !['', XHTML_NAMESPACE].includes(namespaceOf(root) ?? '');
}

export function isDfdlSchema(text: string): boolean {
  return text.includes(DFDL_NAMESPACE);
}

export function schemaChoice(file: string, bound: BoundSettings, options: RuleOptions): SchemaChoice {
  const { root, variables, tunables, validation } = bound;
  const searchPath = searchPathOf(file, options, bound);
  return { file: resolve(file), root, variables, tunables, validation, searchPath, plugins: options.plugins };
}

function sourcesOf(name: string, { library, inputs }: Setting): VocabularySource[] {
  if (isBuiltInVocabulary(name)) return [{ kind: name }];
  if (!isXsd(name, inputs)) inputs.readJson(name);
  return new SchemaBundle(library).add(name).sources();
}

/** Throws `VocabularyError` for a file that can be neither a schema nor a list. */
function isXsd(name: string, inputs: RuleInputs): boolean {
  if (isBuiltInVocabulary(name)) return false;
  const text = inputs.read(name);
  const isXml = text.trimStart().startsWith('<');
  const root = isXml ? rootElementOf(text) : undefined;
  // Taken for a schema or a list with nothing in it, the wrong file would let every document pass.
  if (root ? splitName(root.name).local !== 'schema' : !isXml && /\.xsd$/i.test(name)) {
    const cause = root ? `its root is ${root.name}, not schema` : text.trim() ? 'it is not XML' : 'it is empty';
    throw new VocabularyError(`${resolve(name)}: not an XML schema: ${cause}`);
  }
  return isXml;
}

function isInProject(namespace: string, { options, library }: Setting): boolean {
  return options.project?.schemas.some((file) => library.namespaceOf(file) === namespace) ?? false;
}

function localName(root: string | undefined): string | undefined {
  return root?.replace(/^\{.*\}/, '');
}
