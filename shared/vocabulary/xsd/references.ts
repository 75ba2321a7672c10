import { MarkupDocument } from '../../markup/document';
import { unescapeXml } from '../../markup/escaping';
import { bindingsOf, isNamespaceDeclaration, splitName, XML_NAMESPACE } from '../../markup/namespaces';
import type { ScannedElement } from '../../markup/scanner';
import { type Syntax, xmlSyntax } from '../../markup/syntax';
import type { Range, TextSource } from '../../markup/text';
import { editorSetting, parseSchemaTree, type SchemaNode, XSI_NAMESPACE } from './schema-tree';

/** A namespace that a document uses. The range is that of the attribute value that names it. */
export interface DocumentReference extends Range {
  /** `''` for `xsi:noNamespaceSchemaLocation`. */
  readonly namespace: string;
  /** Where the document says that the schema is, as written. */
  readonly location?: string;
}

export interface SchemaReference {
  readonly kind: 'include' | 'import' | 'redefine';
  /** The namespace that the referenced schema is to define. */
  readonly namespace: string;
  /** As written. An import may have none. */
  readonly location: string | undefined;
}

export interface SchemaSummary {
  readonly targetNamespace: string;
  readonly friendlyName: string | undefined;
  readonly references: readonly SchemaReference[];
  /** The local names of its global elements. */
  readonly elements: readonly string[];
}

/** Each namespace that a document declares on any element or gives a schema location for, once. */
export function documentReferences(text: string | TextSource, syntax: Syntax = xmlSyntax): DocumentReference[] {
  const found = new Map<string, DocumentReference>();
  const add = (reference: DocumentReference): void => {
    const known = found.get(reference.namespace);
    if (!known || (reference.location && !known.location)) found.set(reference.namespace, reference);
  };
  for (const { token, after } of new MarkupDocument(text, syntax).steps()) {
    if (token.kind !== 'start-tag') continue;
    for (const { name, value, valueRange } of token.attributes) {
      if (!value?.trim() || !valueRange) continue;
      const { prefix, local } = splitName(name);
      if (isNamespaceDeclaration(name)) {
        const namespace = unescapeXml(value);
        if (namespace !== XSI_NAMESPACE && namespace !== XML_NAMESPACE) add({ namespace, ...valueRange });
      } else if (prefix && bindingsOf(after.previous ?? after.parent).get(prefix) === XSI_NAMESPACE) {
        const written = unescapeXml(value).trim();
        if (local === 'noNamespaceSchemaLocation') add({ namespace: '', location: written, ...valueRange });
        if (local !== 'schemaLocation') continue;
        for (const [, namespace, location] of written.matchAll(/(\S+)\s+(\S+)/g)) {
          add({ namespace, location, ...valueRange });
        }
      }
    }
  }
  return [...found.values()];
}

/** The start tag of a text's first element. */
export function rootElementOf(text: string, syntax: Syntax = xmlSyntax): ScannedElement | undefined {
  for (const { token, after } of new MarkupDocument(text, syntax).steps()) {
    if (token.kind === 'start-tag') return after.previous ?? after.parent;
  }
  return undefined;
}

/** What a schema defines and which others it needs; nothing if the text is not a schema. */
export function summarizeSchema(text: string): SchemaSummary | undefined {
  const root = parseSchemaTree(text);
  return (
    root && {
      targetNamespace: root.attributes.targetNamespace ?? '',
      friendlyName: editorSetting(root, 'friendlyname'),
      references: referencesOf(root),
      elements: root.children.flatMap(({ kind, attributes }) => (kind === 'element' && attributes.name) || []),
    }
  );
}

export function referencesOf(root: SchemaNode): SchemaReference[] {
  return root.children.flatMap(({ kind, attributes }) => {
    if (kind !== 'include' && kind !== 'import' && kind !== 'redefine') return [];
    const namespace = (kind === 'import' ? attributes.namespace : root.attributes.targetNamespace) ?? '';
    return [{ kind, namespace, location: attributes.schemaLocation }];
  });
}
