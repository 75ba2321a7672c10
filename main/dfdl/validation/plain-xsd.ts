import { XSD } from '../../../shared/vocabulary/dfdl/namespaces';
import { splitList } from '../schema/names';
import type { SchemaSet } from '../schema/schema-set';
import type { XmlNode } from '../schema/xml';

const QNAME_ATTRIBUTES = new Set(['type', 'ref', 'base', 'memberTypes']);
/** An id need only be unique within its document, so it could clash once documents are merged. */
const DROPPED_ATTRIBUTES = new Set(['id', 'form']);

/**
 * Writes a root element and the definitions that it uses as plain XSD without annotations: one document for each
 * namespace, by file name, the root's first. Includes and chameleons are resolved, so a validator needs no other file.
 */
export function toPlainXsd(schemas: SchemaSet, root: XmlNode, folder: string): Map<string, string> {
  const used = new Set([root]);
  const namespaces = [schemas.documentOf(root).targetNamespace];

  const writeQName = (qname: string, key: string, at: XmlNode): string => {
    const { namespace, name } = schemas.resolveQName(qname, at);
    if (namespace === XSD) return `xs:${name}`;
    used.add(schemas.find(key !== 'ref' ? 'type' : at.name === 'group' ? 'group' : 'element', qname, at));
    if (!namespaces.includes(namespace)) namespaces.push(namespace);
    return namespace === '' ? name : `n${namespaces.indexOf(namespace)}:${name}`;
  };
  const write = (node: XmlNode): string => {
    if (node.name === 'annotation') return '';
    let attributes = '';
    for (const [key, value] of node.attributes) {
      if (key.startsWith('{') || DROPPED_ATTRIBUTES.has(key)) continue;
      const parts = QNAME_ATTRIBUTES.has(key) ? splitList(value).map((qname) => writeQName(qname, key, node)) : [value];
      attributes += attribute(key, parts.join(' '));
    }
    if (node.name === 'element' && node.attributes.has('name') && node.parent?.name !== 'schema') {
      const byDefault = schemas.documentOf(node).elementsQualified ? 'qualified' : 'unqualified';
      attributes += attribute('form', node.attributes.get('form') ?? byDefault);
    }
    return `<xs:${node.name}${attributes}>${node.children.map(write).join('')}</xs:${node.name}>`;
  };

  // Writing a definition adds those that it refers to, so the set grows until all are written.
  const bodies = new Map<string, string>();
  for (const definition of used) {
    const { targetNamespace } = schemas.documentOf(definition);
    bodies.set(targetNamespace, `${bodies.get(targetNamespace) ?? ''}${write(definition)}\n`);
  }

  const fileOf = (namespace: string): string => `${folder}${namespaces.indexOf(namespace)}.xsd`;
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
    const start = `<xs:schema xmlns:xs="${XSD}"${declarations}${target && attribute('targetNamespace', target)}>`;
    return [start, ...imports, bodies.get(target), '</xs:schema>'].join('\n');
  };
  return new Map(namespaces.map((namespace) => [fileOf(namespace), writeDocument(namespace)]));
}

function attribute(name: string, value: string): string {
  return ` ${name}="${value.replace(/[&<"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}
