import { DFDL, isExtensionNamespace, XSD } from '../../../shared/vocabulary/dfdl/namespaces';
import { schemaError } from './errors';
import { refuseDepth } from './limits';
import type { SchemaFiles } from './schema-files';
import { parseXml, type XmlNode } from './xml';

export interface SchemaDocument {
  readonly file: string;
  readonly text: string;
  readonly root: XmlNode;
  /** Empty for none. A chameleon has that of the document which includes it. */
  readonly targetNamespace: string;
  readonly elementsQualified: boolean;
}

export interface LoadedDocuments {
  /** The main document first. A file that is included into two namespaces appears twice. */
  readonly documents: SchemaDocument[];
  /** The includes and imports that were left out because they do not lead to a DFDL schema. */
  readonly ignored: XmlNode[];
}

/** Loads a schema document and all that it includes and imports. */
export function loadDocuments(mainFile: string, files: SchemaFiles): LoadedDocuments {
  const loaded: LoadedDocuments = { documents: [], ignored: [] };
  const seen = new Set<string>();

  const follow = (reference: XmlNode, from: SchemaDocument, depth: number): void => {
    const namespace = namespaceExpectedBy(reference, from);
    if (reference.name === 'import' && isLanguageNamespace(namespace)) return;
    const location = reference.attributes.get('schemaLocation')?.trim();
    if (location === undefined) return;
    const file =
      files.locate(location, from.file) ??
      schemaError(
        'schema-not-found',
        `The schema "${location}" is not beside this file, on the search path or built in.`,
        reference.location,
      );
    const key = `${reference.name === 'import' ? 'import' : 'include'} {${namespace}}${file}`;
    if (seen.has(key)) return;
    seen.add(key);
    refuseDepth(depth, reference);

    const known = loaded.documents.find((document) => document.file === file && document.targetNamespace === namespace);
    const document = known ?? readDocument(file, files, namespace);
    if (!isDfdlSchema(document.root)) {
      loaded.ignored.push(reference);
      return;
    }
    checkNamespace(reference, document, namespace);
    if (!known) add(document, depth + 1);
  };

  const add = (document: SchemaDocument, depth: number): void => {
    loaded.documents.push(document);
    for (const child of document.root.children) {
      if (child.namespace === XSD && (child.name === 'include' || child.name === 'import'))
        follow(child, document, depth);
    }
  };

  const main = readDocument(mainFile, files, '');
  if (!isDfdlSchema(main.root)) {
    schemaError(
      'not-a-dfdl-schema',
      `This is not a DFDL schema: xs:schema does not declare the namespace ${DFDL}.`,
      main.root.location,
    );
  }
  add(main, 0);
  return loaded;
}

export function readDocument(file: string, files: SchemaFiles, adoptedNamespace: string): SchemaDocument {
  const text = files.read(file);
  const root = parseXml(text, file);
  if (root.namespace !== XSD || root.name !== 'schema') {
    schemaError('not-a-schema', `The root of a schema must be "schema" in the namespace ${XSD}.`, root.location);
  }
  const declared = root.attributes.get('targetNamespace')?.trim();
  if (declared === '') {
    schemaError(
      'empty-target-namespace',
      'targetNamespace must not be empty. Leave it out for no namespace.',
      root.location,
    );
  }
  const elementsQualified = root.attributes.get('elementFormDefault')?.trim() === 'qualified';
  return { file, text, root, targetNamespace: declared ?? adoptedNamespace, elementsQualified };
}

export function describeNamespace(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace ${namespace}`;
}

function isDfdlSchema(root: XmlNode): boolean {
  return [...root.bindings.values()].includes(DFDL);
}

/** Schemas import these only to help XML editors; the engine knows them already. */
function isLanguageNamespace(namespace: string): boolean {
  return (
    namespace === DFDL ||
    namespace === XSD ||
    isExtensionNamespace(namespace) ||
    namespace === 'http://www.w3.org/XML/1998/namespace'
  );
}

function namespaceExpectedBy(reference: XmlNode, from: SchemaDocument): string {
  if (reference.name === 'include') return from.targetNamespace;
  const namespace = reference.attributes.get('namespace')?.trim() ?? '';
  if (namespace === (from.root.attributes.get('targetNamespace')?.trim() ?? '')) {
    schemaError(
      'import-of-own-namespace',
      `This schema and the one it imports are both in ${describeNamespace(namespace)}. Use xs:include.`,
      reference.location,
    );
  }
  return namespace;
}

function checkNamespace(reference: XmlNode, document: SchemaDocument, expected: string): void {
  const declared = document.root.attributes.get('targetNamespace')?.trim() ?? '';
  if (declared === expected || (declared === '' && reference.name === 'include')) return;
  schemaError(
    'namespace-mismatch',
    `The ${reference.name} expects a schema in ${describeNamespace(expected)}, but ${document.file} is in ${describeNamespace(declared)}.`,
    reference.location,
  );
}
