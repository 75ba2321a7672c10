import type { XmlNode } from '../schema/xml';
import { type Bindings, declarations, escapeXml, prefixFor, XmlWriter } from './xml-writer';

const TARGET_NAMESPACE = 'http://example.com';
const XSD = 'http://www.w3.org/2001/XMLSchema';
const DFDL = 'http://www.ogf.org/dfdl/dfdl-1.0/';

/** Prefixes that an embedded schema may use without declaring them. */
export const IMPLIED_BINDINGS: Bindings = new Map([
  ['xs', XSD],
  ['xsd', XSD],
  ['xsi', 'http://www.w3.org/2001/XMLSchema-instance'],
  ['dfdl', DFDL],
  ['dfdlx', 'http://www.ogf.org/dfdl/dfdl-1.0/extensions'],
  ['daf', 'urn:ogf:dfdl:2013:imp:daffodil.apache.org:2018:ext'],
  ['fn', 'http://www.w3.org/2005/xpath-functions'],
  ['math', 'http://www.w3.org/2005/xpath-functions/math'],
  ['ex', TARGET_NAMESPACE],
  ['tns', TARGET_NAMESPACE],
]);

/** The schema that a `defineSchema` stands for. Its lines are those of the TDML file, so diagnostics point there. */
export function embeddedSchemaText(definition: XmlNode): string {
  const bindingsOf = (node: XmlNode): Map<string, string> =>
    new Map([...node.bindings, ...missingBindings(node), ['', defaultNamespaceOf(node, definition)]]);
  const writer = new XmlWriter(bindingsOf);
  const bindings = bindingsOf(definition);
  const xs = prefixFor(XSD, bindings);
  const form = escapeXml(definition.attributes.get('elementFormDefault') ?? 'qualified');
  writer.moveTo(definition);
  writer.write(`<${xs}:schema${declarations(bindings)} targetNamespace="${TARGET_NAMESPACE}"`);
  writer.write(` elementFormDefault="${form}">`);

  // XSD wants includes first, which TDML does not. One that moves up must not push the others off their lines.
  const components = definition.children.filter((child) => !isInclusion(child));
  const firstLine = components[0]?.location.line ?? Number.POSITIVE_INFINITY;
  for (const inclusion of definition.children.filter(isInclusion)) {
    writer.writeElement(inclusion, bindings, inclusion.location.line <= firstLine);
  }
  for (const component of components) {
    const isAnnotation = component.namespace.startsWith(DFDL);
    if (isAnnotation) writer.write(`<${xs}:annotation><${xs}:appinfo source="http://www.ogf.org/dfdl/">`);
    writer.writeElement(component, bindings);
    if (isAnnotation) writer.write(`</${xs}:appinfo></${xs}:annotation>`);
  }
  writer.write(`</${xs}:schema>`);
  return writer.toString();
}

function isInclusion({ namespace, name }: XmlNode): boolean {
  return namespace === XSD && (name === 'include' || name === 'import');
}

function missingBindings(node: XmlNode): [string, string][] {
  return [...IMPLIED_BINDINGS].filter(([prefix]) => !node.bindings.has(prefix));
}

/** A name with no prefix is in the target namespace, unless the schema's author has said otherwise. */
function defaultNamespaceOf(node: XmlNode, definition: XmlNode): string {
  const own = node.namespaceOf('') ?? '';
  const isChosen = own === XSD || own !== (definition.namespaceOf('') ?? '');
  return isChosen || definition.attributes.get('useDefaultNamespace') === 'false' ? own : TARGET_NAMESPACE;
}
