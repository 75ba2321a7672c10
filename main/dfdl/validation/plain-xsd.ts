import { XSD } from '../../../shared/vocabulary/dfdl/namespaces';
import { isTopLevelReference } from '../schema/declaration-check';
import { splitList } from '../schema/names';
import type { SchemaSet } from '../schema/schema-set';
import type { XmlNode } from '../schema/xml';

const QNAME_ATTRIBUTES = new Set(['type', 'ref', 'base', 'memberTypes']);
/** An id need only be unique within its document, so it could clash once documents are merged. */
const DROPPED_ATTRIBUTES = new Set(['id', 'form']);
const DEFINITIONS = new Set(['element', 'simpleType', 'complexType', 'group']);

/**
 * Writes a schema set as plain XSD without annotations: one document for each namespace, by file name, the main one
 * first. Includes and chameleons are already resolved, so a validator needs no other file.
 */
export function toPlainXsd(schemas: SchemaSet, folder: string): Map<string, string> {
  const namespaces = [...new Set(schemas.documents.map((document) => document.targetNamespace))];
  const fileOf = (namespace: string): string => `${folder}${namespaces.indexOf(namespace)}.xsd`;
  const prefixOf = (namespace: string): string => {
    if (namespace === XSD) return 'xs:';
    return namespace === '' ? '' : `n${namespaces.indexOf(namespace)}:`;
  };

  const writeQName = (qname: string, at: XmlNode): string => {
    const { namespace, name } = schemas.resolveQName(qname, at);
    return prefixOf(namespace) + name;
  };
  const write = (node: XmlNode): string => {
    if (node.name === 'annotation') return '';
    let attributes = '';
    for (const [key, value] of node.attributes) {
      if (key.startsWith('{') || DROPPED_ATTRIBUTES.has(key)) continue;
      const text = QNAME_ATTRIBUTES.has(key)
        ? splitList(value)
            .map((qname) => writeQName(qname, node))
            .join(' ')
        : value;
      attributes += attribute(key, text);
    }
    if (node.name === 'element' && node.attributes.has('name') && node.parent?.name !== 'schema') {
      const byDefault = schemas.documentOf(node).elementsQualified ? 'qualified' : 'unqualified';
      attributes += attribute('form', node.attributes.get('form') ?? byDefault);
    }
    return `<xs:${node.name}${attributes}>${node.children.map(write).join('')}</xs:${node.name}>`;
  };

  const declarations = namespaces
    .map((namespace, index) => namespace && attribute(`xmlns:n${index}`, namespace))
    .join('');
  const writeDocument = (target: string): string => {
    const imports = namespaces
      .filter((namespace) => namespace !== target)
      .map(
        (namespace) =>
          `<xs:import${namespace && attribute('namespace', namespace)} schemaLocation="${fileOf(namespace)}"/>`,
      );
    const definitions = schemas.documents
      .filter((document) => document.targetNamespace === target)
      .flatMap((document) =>
        document.root.children.filter((child) => DEFINITIONS.has(child.name) && !isTopLevelReference(child)).map(write),
      );
    const start = `<xs:schema xmlns:xs="${XSD}"${declarations}${target && attribute('targetNamespace', target)}>`;
    return [start, ...imports, ...definitions, '</xs:schema>'].join('\n');
  };
  return new Map(namespaces.map((namespace) => [fileOf(namespace), writeDocument(namespace)]));
}

function attribute(name: string, value: string): string {
  return ` ${name}="${value.replace(/[&<"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}
