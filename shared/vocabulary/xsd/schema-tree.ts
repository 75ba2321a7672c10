import { MarkupDocument } from '../../markup/document';
import type { MarkupElement } from '../../markup/element';
import { unescapeXml } from '../../markup/escaping';
import { type Bindings, bindingsOf, namespaceOf, splitName } from '../../markup/namespaces';
import type { ScannedElement } from '../../markup/scanner';
import { xmlSyntax } from '../../markup/syntax';

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const VISUAL_STUDIO_NAMESPACE = 'http://schemas.microsoft.com/Visual-Studio-Intellisense';

/** An element of a schema document. Annotations are left out, but for the text of their documentation. */
export interface SchemaNode {
  /** The local name in the XSD namespace. */
  readonly kind: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly bindings: Bindings;
  /** The offset of its start tag. */
  readonly from: number;
  readonly parent: SchemaNode | undefined;
  readonly children: SchemaNode[];
  documentation: string;
}

/**
 * The `schema` element of a text, if it has one. The tolerant scanner reads it, so a schema that is being edited
 * still gives what it can.
 */
export function parseSchemaTree(text: string): SchemaNode | undefined {
  const nodes = new Map<MarkupElement | undefined, SchemaNode>();
  /** For each `documentation` element and those inside it, the node that it describes. */
  const described = new Map<MarkupElement | undefined, SchemaNode>();
  let root: SchemaNode | undefined;
  for (const { token, before, after } of new MarkupDocument(text, xmlSyntax).steps()) {
    if (token.kind === 'text' || token.kind === 'cdata') {
      const node = described.get(before.parent);
      if (!node) continue;
      const run = text.slice(token.from, token.to);
      node.documentation +=
        token.kind === 'text' ? run : run.replace(/^<!\[CDATA\[|\]\]>$/g, '').replaceAll('&', '&amp;');
    }
    const element = token.kind === 'start-tag' ? (after.previous ?? after.parent) : undefined;
    if (element?.from !== token.from) continue;
    const kind = namespaceOf(element) === XSD_NAMESPACE ? splitName(element.name).local : undefined;
    const parent = nodes.get(element.parent);
    const owner = described.get(element.parent);
    if (owner) {
      described.set(element, owner);
    } else if (kind === 'documentation' && !parent) {
      const annotated = nodes.get(element.parent?.parent);
      if (annotated) {
        annotated.documentation += '\n\n';
        described.set(element, annotated);
      }
    } else if (kind && kind !== 'annotation' && (parent || (kind === 'schema' && !root))) {
      const node = nodeOf(kind, element, parent);
      nodes.set(element, node);
      parent?.children.push(node);
      root ??= node;
    }
  }
  return root;
}

function nodeOf(kind: string, element: ScannedElement, parent: SchemaNode | undefined): SchemaNode {
  const attributes: Record<string, string> = Object.create(null);
  for (const { name, value = '' } of element.attributes) {
    attributes[name] = /^(value|default|fixed)$/.test(name) ? unescapeXml(value) : unescapeXml(value).trim();
  }
  return {
    kind,
    attributes,
    bindings: bindingsOf(element),
    from: element.from,
    parent,
    children: [],
    documentation: '',
  };
}

export function childOf(node: SchemaNode, ...kinds: string[]): SchemaNode | undefined {
  return node.children.find(({ kind }) => kinds.includes(kind));
}

export function rootOf(node: SchemaNode): SchemaNode {
  return node.parent ? rootOf(node.parent) : node;
}

export function isTrue(value: string | undefined): boolean {
  return value === 'true' || value === '1';
}

/** A node's documentation as plain paragraphs. */
export function documentationOf(node: SchemaNode | undefined): string | undefined {
  if (!node?.documentation) return undefined;
  const paragraphs = unescapeXml(node.documentation).split(/\n\s*\n/);
  return (
    paragraphs
      .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
      .filter(Boolean)
      .join('\n\n') || undefined
  );
}

/** One of Visual Studio's settings on the schema that a node is in, under whatever prefix. */
export function editorSetting(
  node: SchemaNode,
  setting: 'friendlyname' | 'ishtmlschema' | 'iscasesensitive' | 'requireattributequotes',
): string | undefined {
  const { attributes, bindings } = rootOf(node);
  const name = Object.keys(attributes).find((each) => {
    const { prefix, local } = splitName(each);
    return local === setting && bindings.get(prefix) === VISUAL_STUDIO_NAMESPACE;
  });
  return name && attributes[name];
}
