import { splitName } from '../../markup/namespaces';
import type { ConstructName } from './grammar';
import type { ExpandedName } from './namespaces';
import { annotationsOn, attributeOf, closest, type OutlineNode } from './outline';
import type { DefinitionKind } from './properties';
import { EMBEDDED_NAMESPACE, namespaceOfPrefix } from './roles';

export interface Definition extends ExpandedName {
  readonly node: OutlineNode;
}

const KINDS: Readonly<Partial<Record<ConstructName, DefinitionKind>>> = {
  globalElement: 'element',
  globalComplexType: 'type',
  globalSimpleType: 'type',
  groupDefinition: 'group',
  defineFormat: 'format',
  defineEscapeScheme: 'escapeScheme',
  defineVariable: 'variable',
};

export function schemaOf(node: OutlineNode): OutlineNode | undefined {
  return closest(node, ({ construct }) => construct === 'schema');
}

/** The global definitions of a schema and of all that it includes and imports. */
export class SchemaIndex {
  /** Each schema document with its target namespace, which a chameleon takes from where it is first included. */
  private readonly namespaces = new Map<OutlineNode, string>();
  private readonly visited = new Set<string>();
  /** By kind and `{namespace}name`. */
  private readonly definitions = new Map<DefinitionKind, Map<string, Definition>>();

  constructor(
    schema: OutlineNode,
    private readonly follow: (reference: OutlineNode) => OutlineNode | undefined,
  ) {
    this.add(schema, '');
  }

  get schemas(): OutlineNode[] {
    return [...this.namespaces.keys()];
  }

  all(kind: DefinitionKind): Definition[] {
    return [...(this.definitions.get(kind)?.values() ?? [])];
  }

  /** The definition that a QName written at a node refers to. */
  find(kind: DefinitionKind, qname: string | undefined, at: OutlineNode): OutlineNode | undefined {
    if (qname === undefined) return undefined;
    const { prefix, local } = splitName(qname.trim());
    const bound = namespaceOfPrefix(at.element, prefix);
    const namespace = bound === '' ? this.adoptedNamespace(at) : bound;
    return this.definitions.get(kind)?.get(`{${namespace}}${local}`)?.node;
  }

  /** The namespace that a name in no namespace ends up in. */
  adoptedNamespace(at: OutlineNode): string {
    const schema = schemaOf(at);
    return schema && declaredNamespace(schema) === undefined ? (this.namespaces.get(schema) ?? '') : '';
  }

  /** The name that an element declaration has in an infoset. */
  nameOf(declaration: OutlineNode): ExpandedName {
    const schema = schemaOf(declaration);
    const byDefault = schema && (attributeOf(schema, 'elementFormDefault') ?? (schema.tdml && 'qualified'));
    const form =
      declaration.construct === 'globalElement' ? 'qualified' : (attributeOf(declaration, 'form') ?? byDefault);
    const namespace = schema && form === 'qualified' ? (this.namespaces.get(schema) ?? '') : '';
    return { namespace, name: attributeOf(declaration, 'name') ?? '' };
  }

  private add(schema: OutlineNode, adopted: string): void {
    const namespace = declaredNamespace(schema) ?? adopted;
    const visit = `{${namespace}}${schema.outline.file}`;
    if (this.visited.has(visit)) return;
    this.visited.add(visit);
    if (!this.namespaces.has(schema)) this.namespaces.set(schema, namespace);

    for (const node of [...schema.children, ...annotationsOn(schema)]) {
      const kind = node.construct && KINDS[node.construct];
      const name = attributeOf(node, 'name');
      if (!kind || !name) continue;
      const ofKind = this.definitions.get(kind) ?? new Map<string, Definition>();
      this.definitions.set(kind, ofKind.set(`{${namespace}}${name}`, { namespace, name, node }));
    }
    for (const child of schema.children) {
      const target = (child.construct === 'include' || child.construct === 'import') && this.follow(child);
      if (target) this.add(target, child.construct === 'include' ? namespace : '');
    }
  }
}

function declaredNamespace(schema: OutlineNode): string | undefined {
  return schema.tdml ? EMBEDDED_NAMESPACE : attributeOf(schema, 'targetNamespace');
}
