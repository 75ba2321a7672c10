import type { ValueSet } from '../vocabulary';
import type { SchemaSet } from './schema-set';
import { childOf, documentationOf, type SchemaNode, XSD_NAMESPACE } from './schema-tree';

const BOOLEANS: ValueSet = { values: [{ value: 'true' }, { value: 'false' }], closed: true, alsoValid: /^[01]$/ };

/** The values that simple types, and complex types with simple content, can be said to have. */
export class SimpleValues {
  private readonly cache = new Map<SchemaNode, ValueSet | undefined>();

  constructor(private readonly schemas: SchemaSet) {}

  /** Those of the type that a node names in an attribute such as `type`, or else defines inside itself. */
  declaredBy(node: SchemaNode, attribute: string): ValueSet | undefined {
    const inline = childOf(node, 'simpleType', 'complexType');
    const name = node.attributes[attribute];
    return inline ? this.ofType(inline) : name ? this.named(node, name) : undefined;
  }

  ofType(type: SchemaNode): ValueSet | undefined {
    if (!this.cache.has(type)) {
      // Set first, so that a type which is derived from itself comes to an end.
      this.cache.set(type, undefined);
      this.cache.set(type, this.derive(childOf(type, 'simpleContent') ?? type));
    }
    return this.cache.get(type);
  }

  private named(node: SchemaNode, qualifiedName: string): ValueSet | undefined {
    const { namespace, local } = this.schemas.expand(node, qualifiedName);
    if (namespace === XSD_NAMESPACE && local === 'boolean') return BOOLEANS;
    const type = this.schemas.resolve('type', node, qualifiedName);
    return type && this.ofType(type);
  }

  private derive(type: SchemaNode): ValueSet | undefined {
    const step = childOf(type, 'restriction', 'extension', 'list', 'union');
    if (!step) return undefined;
    if (step.kind === 'union') return this.union(step);
    if (step.kind === 'list') {
      const items = this.declaredBy(step, 'itemType');
      return items && { ...items, list: true };
    }
    const values = step.children
      .filter(({ kind }) => kind === 'enumeration')
      .map((facet) => ({ value: facet.attributes.value ?? '', documentation: documentationOf(facet) }));
    return values.length > 0 ? { values, closed: true } : this.declaredBy(step, 'base');
  }

  private union(step: SchemaNode): ValueSet | undefined {
    const members = [
      ...(step.attributes.memberTypes?.match(/\S+/g) ?? []).map((name) => this.named(step, name)),
      ...step.children.map((inline) => this.ofType(inline)),
    ];
    const values = new Map(members.flatMap((member) => member?.values ?? []).map((info) => [info.value, info]));
    if (values.size === 0) return undefined;
    return {
      values: [...values.values()],
      closed: members.every((member) => member?.closed),
      alsoValid: members.find((member) => member?.alsoValid)?.alsoValid,
      list: members.some((member) => member?.list),
    };
  }
}

/** A type's values as a declaration's fixed or default value changes them. */
export function withValueConstraint(
  set: ValueSet | undefined,
  { fixed, default: preset }: SchemaNode['attributes'],
): ValueSet | undefined {
  if (fixed !== undefined) return { values: [{ value: fixed, detail: 'fixed' }], closed: true };
  if (preset === undefined) return set;
  const values = set?.values ?? [];
  const marked = values.some(({ value }) => value === preset)
    ? values.map((info) => (info.value === preset ? { ...info, detail: 'default' } : info))
    : [{ value: preset, detail: 'default' }, ...values];
  return { closed: false, ...set, values: marked };
}
