import { DAF, DAF_NCSA, DFDLX, type ExpandedName, splitExpandedName } from '../../../shared/vocabulary/dfdl/namespaces';
import type { DefinitionKind } from '../../../shared/vocabulary/dfdl/properties';
import type { CompileOptions } from '../api';
import type { Diagnostic } from '../diagnostics';
import { annotationsOf } from './annotations';
import { PREDEFINED_VARIABLES_FILE } from './builtin-schemas';
import { isTopLevelReference } from './declaration-check';
import { checkDocuments } from './document-check';
import { describeNamespace, loadDocuments, readDocument, type SchemaDocument } from './documents';
import { schemaError } from './errors';
import { isQName, splitList } from './names';
import { decodeSaved, encodeSaved, RecordingFiles, replayFiles } from './saved-schemas';
import { type SchemaFiles, SchemaFinder } from './schema-files';
import { Tunables } from './tunables';
import type { XmlNode } from './xml';

export type { DefinitionKind, SchemaDocument };

const KIND_OF_TAG: ReadonlyMap<string, DefinitionKind> = new Map([
  ['element', 'element'],
  ['simpleType', 'type'],
  ['complexType', 'type'],
  ['group', 'group'],
  ['defineFormat', 'format'],
  ['defineEscapeScheme', 'escapeScheme'],
  ['defineVariable', 'variable'],
]);

const SUPPRESSION_ATTRIBUTES = [DAF, DAF_NCSA, DFDLX].map(
  (namespace) => `{${namespace}}suppressSchemaDefinitionWarnings`,
);

/** The documents of one schema, with their global definitions. */
export class SchemaSet {
  readonly tunables: Tunables;
  /** The main document comes first. */
  readonly documents: SchemaDocument[];
  readonly warnings: Diagnostic[] = [];
  private readonly files: RecordingFiles;
  private readonly documentsByRoot = new Map<XmlNode, SchemaDocument>();
  private readonly warned = new Set<string>();
  /** Each map is keyed by `{namespace}name`. */
  private readonly definitions: Record<DefinitionKind, Map<string, XmlNode>> = {
    element: new Map(),
    type: new Map(),
    group: new Map(),
    format: new Map(),
    escapeScheme: new Map(),
    variable: new Map(),
  };

  constructor(
    file: string,
    files: SchemaFiles,
    private readonly options: Pick<CompileOptions, 'root' | 'tunables'>,
  ) {
    this.tunables = new Tunables(options.tunables);
    this.files = new RecordingFiles(files);
    const { documents, ignored } = loadDocuments(file, this.files);
    this.documents = documents;
    const withPredefined = [readDocument(PREDEFINED_VARIABLES_FILE, this.files, ''), ...documents];
    for (const document of withPredefined) this.documentsByRoot.set(document.root, document);
    for (const reference of ignored) {
      const location = reference.attributes.get('schemaLocation');
      this.warn('ignoreImport', `"${location}" is ignored, because it does not declare the DFDL namespace.`, reference);
    }
    for (const document of withPredefined) this.define(document);
    checkDocuments(this);
  }

  documentOf(node: XmlNode): SchemaDocument {
    let root = node;
    while (root.parent) root = root.parent;
    const document = this.documentsByRoot.get(root);
    if (!document) throw new Error(`The node in ${node.location.file} is not part of this schema set.`);
    return document;
  }

  resolveQName(text: string, at: XmlNode): ExpandedName {
    const qname = text.trim();
    if (!isQName(qname)) schemaError('invalid-qname', `"${text}" is not a QName, such as prefix:name.`, at.location);
    const colon = qname.indexOf(':');
    if (colon < 0) return { namespace: at.namespaceOf('') ?? this.adoptedNamespace(at), name: qname };
    const prefix = qname.slice(0, colon);
    const namespace =
      at.namespaceOf(prefix) ??
      schemaError('undeclared-prefix', `The prefix of "${qname}" is not declared.`, at.location);
    return { namespace, name: qname.slice(colon + 1) };
  }

  /** The definition that a QName written at `at` refers to. */
  find(kind: DefinitionKind, qname: string, at: XmlNode): XmlNode {
    const name = this.resolveQName(qname, at);
    return (
      this.lookUp(kind, name) ?? schemaError('definition-not-found', this.describeMissing(kind, name), at.location)
    );
  }

  lookUp(kind: DefinitionKind, { namespace, name }: ExpandedName): XmlNode | undefined {
    return this.definitions[kind].get(`{${namespace}}${name}`);
  }

  all(kind: DefinitionKind): XmlNode[] {
    return [...this.definitions[kind].values()];
  }

  /** The global element called `name` or `{namespace}name`, or else the first one. Of namesakes, the main document's wins. */
  rootElement(root: string | undefined): XmlNode {
    const { location } = this.documents[0].root;
    const elements = this.all('element');
    if (root === undefined) return elements[0] ?? schemaError('no-root', 'The schema has no global element.', location);
    const wanted = splitExpandedName(root);
    const matches = root.startsWith('{')
      ? [this.lookUp('element', wanted) ?? schemaError('no-root', this.describeMissing('element', wanted), location)]
      : elements.filter((element) => element.attributes.get('name')?.trim() === root);
    if (matches.length === 0) schemaError('no-root', `The schema has no global element "${root}".`, location);
    if (matches.length === 1) return matches[0];
    const own = matches.find(
      (element) => this.documentOf(element).targetNamespace === this.documents[0].targetNamespace,
    );
    if (own) return own;
    const names = matches.map((element) => `{${this.documentOf(element).targetNamespace}}${root}`);
    return schemaError(
      'ambiguous-root',
      `The root "${root}" could be ${names.join(' or ')}. Give its namespace.`,
      location,
    );
  }

  /** Records a Schema Definition Warning once, unless it is suppressed. A tunable makes it an error. */
  warn(id: string, message: string, at: XmlNode): void {
    if (this.isSuppressed(id, at)) return;
    const { location } = at;
    if (this.tunables.flag('escalateWarningsToErrors')) {
      schemaError(id, `${message} (escalateWarningsToErrors makes this warning an error.)`, location);
    }
    const key = `${id} ${location.file}:${location.line}:${location.column} ${message}`;
    if (this.warned.has(key)) return;
    this.warned.add(key);
    this.warnings.push({ kind: 'Schema Definition Warning', id, message, location });
  }

  /** The set in the form that `restoreSchemaSet` reads. */
  save(): Uint8Array {
    const { root, tunables = {} } = this.options;
    const { texts, resolutions } = this.files;
    return encodeSaved({ main: this.documents[0].file, root, tunables, texts: [...texts], resolutions });
  }

  private define(document: SchemaDocument): void {
    for (const node of [...document.root.children, ...annotationsOf(document.root)]) {
      const kind = KIND_OF_TAG.get(node.name);
      const name = node.attributes.get('name')?.trim();
      if (!kind || name === undefined || isTopLevelReference(node)) continue;
      const key = `{${document.targetNamespace}}${name}`;
      const earlier = this.definitions[kind].get(key)?.location;
      if (earlier) {
        schemaError(
          'duplicate-definition',
          `The ${describeKind(kind)} "${name}" is already defined at ${earlier.file}:${earlier.line}.`,
          node.location,
        );
      }
      this.definitions[kind].set(key, node);
    }
  }

  /** In a chameleon, a name in no namespace moves along with the definitions into the including namespace. */
  private adoptedNamespace(at: XmlNode): string {
    const { root, targetNamespace } = this.documentOf(at);
    return root.attributes.has('targetNamespace') ? '' : targetNamespace;
  }

  private describeMissing(kind: DefinitionKind, { namespace, name }: ExpandedName): string {
    const namesake = [...this.definitions[kind].keys()].map(splitExpandedName).find((other) => other.name === name);
    const hint = namesake ? ` There is one in ${describeNamespace(namesake.namespace)}; check the prefix.` : '';
    return `There is no ${describeKind(kind)} "${name}" in ${describeNamespace(namespace)}.${hint}`;
  }

  private isSuppressed(id: string, at: XmlNode): boolean {
    const lists: (string | undefined)[] = [this.tunables.text('suppressSchemaDefinitionWarnings')];
    for (let node: XmlNode | undefined = at; node; node = node.parent) {
      for (const attribute of SUPPRESSION_ATTRIBUTES) lists.push(node.attributes.get(attribute));
    }
    return lists.flatMap(splitList).some((word) => word === id || word === 'all');
  }
}

function describeKind(kind: DefinitionKind): string {
  if (kind === 'element') return 'global element';
  return kind === 'escapeScheme' ? 'escape scheme' : kind;
}

/** Loads a schema and makes the checks that do not depend on where a component is used. */
export function loadSchemaSet(file: string, options: CompileOptions = {}): SchemaSet {
  return new SchemaSet(file, new SchemaFinder(file, options), options);
}

export function restoreSchemaSet(bytes: Uint8Array): { schemas: SchemaSet; root: string | undefined } {
  const saved = decodeSaved(bytes);
  return { schemas: new SchemaSet(saved.main, replayFiles(saved), saved), root: saved.root };
}
