import { applyChanges } from '../../shared/documents/text-changes';
import { MarkupDocument } from '../../shared/markup/document';
import { attributeValue } from '../../shared/markup/element';
import { escapeXml, unescapeXml } from '../../shared/markup/escaping';
import { splitName, XML_NAMESPACE } from '../../shared/markup/namespaces';
import { xmlSyntax } from '../../shared/markup/syntax';
import type { TextChange } from '../../shared/markup/text';
import { rootElementOf } from '../../shared/vocabulary/xsd/references';
import type { SchemaFile } from '../../shared/vocabulary/xsd/schema-set';
import { XSD_NAMESPACE } from '../../shared/vocabulary/xsd/schema-tree';

export interface Bundle {
  /** A schema that imports all the others. */
  readonly main: string;
  /** By the URL that they know each other by. One that stands for a file has its `location` and its lines. */
  readonly documents: ReadonlyMap<string, { readonly text: string; readonly location?: string }>;
}

const FOLDER = 'tagwright-xsd:/';

/** The attributes that XML itself defines, which schemas import from the web. */
const XML_ATTRIBUTES = `
  <xs:attribute name="lang" type="xs:string"/>
  <xs:attribute name="base" type="xs:anyURI"/>
  <xs:attribute name="id" type="xs:ID"/>
  <xs:attribute name="space">
    <xs:simpleType><xs:restriction base="xs:NCName">
      <xs:enumeration value="default"/><xs:enumeration value="preserve"/>
    </xs:restriction></xs:simpleType>
  </xs:attribute>
  <xs:attributeGroup name="specialAttrs">
    <xs:attribute ref="xml:lang"/><xs:attribute ref="xml:base"/><xs:attribute ref="xml:id"/><xs:attribute ref="xml:space"/>
  </xs:attributeGroup>`;

/**
 * Ties schema files together for a validator that can open no file. libxml2 follows only the first import of a
 * namespace, so all imports lose their locations, and each namespace gets one schema that includes its files.
 */
export function bundleSchemas(files: readonly SchemaFile[]): Bundle {
  const urls = new Map(files.map(({ location }, index) => [location, `${FOLDER}${index}.xsd`]));
  const documents = new Map<string, { text: string; location?: string }>();
  const included = new Set<string>();
  const imported = new Set([files[0].location]);
  for (const [index, file] of files.entries()) {
    const text = relink(file.text, (kind, written) => {
      const target = file.resolved?.[written];
      if (target) (kind === 'import' ? imported : included).add(target);
      return kind === 'import' ? undefined : (urls.get(target ?? '') ?? `${FOLDER}missing.xsd`);
    });
    documents.set(`${FOLDER}${index}.xsd`, { text, location: file.location });
  }

  const contents = new Map<string, string>();
  for (const { location, text } of files) {
    if (included.has(location) && !imported.has(location)) continue;
    const namespace = targetNamespaceOf(text);
    contents.set(namespace, `${contents.get(namespace) ?? ''}<xs:include schemaLocation="${urls.get(location)}"/>`);
  }
  if (!contents.has(XML_NAMESPACE)) contents.set(XML_NAMESPACE, XML_ATTRIBUTES);
  const imports = [...contents].map(([namespace, content], index) => {
    const url = `${FOLDER}namespace-${index}.xsd`;
    documents.set(url, { text: schemaText(namespace, content) });
    return `<xs:import${attribute('namespace', namespace)} schemaLocation="${url}"/>`;
  });
  return { main: schemaText(FOLDER, imports.join('')), documents };
}

/** Gives each reference another location or none, and drops the declared encoding. Lines stay where they are. */
function relink(text: string, urlFor: (kind: string, written: string) => string | undefined): string {
  const changes: TextChange[] = [];
  for (const { token, before } of new MarkupDocument(text, xmlSyntax).steps()) {
    if (token.kind !== 'start-tag' || !before.parent || before.parent.parent) continue;
    const written = token.attributes.find(({ name }) => name === 'schemaLocation');
    if (written?.value === undefined) continue;
    const url = urlFor(splitName(token.name).local, unescapeXml(written.value).trim());
    const lineEnds = text.slice(written.from, written.to).replace(/[^\n]/g, '');
    changes.push({ from: written.from, to: written.to, insert: attribute('schemaLocation', url ?? '') + lineEnds });
  }
  return applyChanges(text, changes).replace(/^(<\?xml[^>]*?)\sencoding\s*=\s*["'][^"']*["']/, '$1');
}

function targetNamespaceOf(text: string): string {
  const root = rootElementOf(text);
  return unescapeXml((root && attributeValue(root, 'targetNamespace')) ?? '').trim();
}

function schemaText(namespace: string, content: string): string {
  return `<xs:schema xmlns:xs="${XSD_NAMESPACE}"${attribute('targetNamespace', namespace)}>${content}</xs:schema>`;
}

function attribute(name: string, value: string): string {
  return value && ` ${name}="${escapeXml(value, '"')}"`;
}
