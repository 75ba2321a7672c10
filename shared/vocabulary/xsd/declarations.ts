import type { ValueSet } from '../vocabulary';
import type { ExpandedName, SchemaSet } from './schema-set';
import { childOf, isTrue, rootOf, type SchemaNode, XSD_NAMESPACE } from './schema-tree';
import type { SimpleValues } from './simple-values';

export interface ElementDeclaration extends ExpandedName {
  readonly kind: 'element';
  /** The declaration itself; the reference, if what it refers to is missing. */
  readonly node: SchemaNode;
}

/** A type definition, one of XSD's own simple types, or `anyType` (which a missing type is taken for too). */
export type TypeReference = SchemaNode | 'built-in' | 'any';

/** Element declarations, and how they and their types stand in for each other. */
export class Declarations {
  readonly globals: readonly ElementDeclaration[];
  private readonly cache = new Map<SchemaNode, ElementDeclaration>();
  private readonly members = new Map<SchemaNode, SchemaNode[]>();
  private readonly derived = new Map<SchemaNode, readonly SchemaNode[]>();

  constructor(private readonly schemas: SchemaSet) {
    this.globals = schemas.globals('element').map((node) => this.of(node));
    for (const { node } of this.globals) {
      const head = this.headOf(node);
      if (head) this.members.set(head, [...(this.members.get(head) ?? []), node]);
    }
  }

  /** What an `element` node declares or refers to. */
  of(particle: SchemaNode): ElementDeclaration {
    const node = this.schemas.resolve('element', particle, particle.attributes.ref) ?? particle;
    const declaration = this.cache.get(node) ?? { kind: 'element', node, ...this.schemas.nameOf(node) };
    this.cache.set(node, declaration);
    return declaration;
  }

  /** The elements that may stand where a declaration does: itself and its substitution group, none abstract. */
  substitutes({ node: head }: ElementDeclaration): ElementDeclaration[] {
    const blocked = blockedBy(head);
    const group = new Set([head]);
    if (!blocked.has('substitution')) {
      for (const node of group) for (const member of this.members.get(node) ?? []) group.add(member);
    }
    const headType = this.typeOf(head);
    return [...group]
      .filter((node) => !isTrue(node.attributes.abstract))
      .filter((node) => !this.derivation(this.typeOf(node), headType)?.some(blocking(head, headType)))
      .map((node) => this.of(node));
  }

  typeOf(element: SchemaNode): TypeReference {
    const typed = this.typedNode(element);
    return childOf(typed, 'complexType', 'simpleType') ?? this.namedType(typed, typed.attributes.type);
  }

  valuesOf(element: SchemaNode, values: SimpleValues): ValueSet | undefined {
    return values.declaredBy(this.typedNode(element), 'type');
  }

  namedType(node: SchemaNode, qualifiedName: string | undefined): TypeReference {
    if (!qualifiedName) return 'any';
    const { namespace, local } = this.schemas.expand(node, qualifiedName);
    const builtIn = namespace === XSD_NAMESPACE && local !== 'anyType';
    return this.schemas.resolve('type', node, qualifiedName) ?? (builtIn ? 'built-in' : 'any');
  }

  /** The types besides its own that `xsi:type` may give an element. */
  alternativeTypes(element: SchemaNode): readonly SchemaNode[] {
    const base = this.typeOf(element);
    if (typeof base === 'string' || !base.attributes.name) return [];
    const types =
      this.derived.get(element) ??
      this.schemas.globals('type').filter((type) => {
        const steps = isTrue(type.attributes.abstract) ? undefined : this.derivation(type, base);
        return steps !== undefined && steps.length > 0 && !steps.some(blocking(element, base));
      });
    this.derived.set(element, types);
    return types;
  }

  /** The methods by which one type is derived from another, or nothing if it is not. */
  private derivation(type: TypeReference, base: TypeReference): string[] | undefined {
    const steps = new Set<SchemaNode>();
    for (let current = type; current !== base; ) {
      const step = typeof current === 'string' ? undefined : derivationStep(current);
      if (!step || steps.has(step)) return undefined;
      steps.add(step);
      current = this.namedType(step, step.attributes.base);
    }
    return [...steps].map(({ kind }) => kind);
  }

  /** A member of a substitution group that names no type has that of its head. */
  private typedNode(element: SchemaNode): SchemaNode {
    const chain = new Set([element]);
    for (const node of chain) {
      if (node.attributes.type || childOf(node, 'complexType', 'simpleType')) return node;
      chain.add(this.headOf(node) ?? node);
    }
    return element;
  }

  private headOf(node: SchemaNode): SchemaNode | undefined {
    return this.schemas.resolve('element', node, node.attributes.substitutionGroup);
  }
}

/** A type's `extension` or `restriction`. */
export function derivationStep(type: SchemaNode): SchemaNode | undefined {
  return childOf(childOf(type, 'complexContent', 'simpleContent') ?? type, 'extension', 'restriction');
}

function blockedBy(node: SchemaNode): Set<string> {
  const block = node.attributes.block ?? rootOf(node).attributes.blockDefault ?? '';
  return new Set(block === '#all' ? ['extension', 'restriction', 'substitution'] : block.split(/\s+/));
}

/** Tests whether an element or its type forbids a method of derivation. */
function blocking(element: SchemaNode, type: TypeReference): (method: string) => boolean {
  return (method) => blockedBy(element).has(method) || (typeof type !== 'string' && blockedBy(type).has(method));
}
