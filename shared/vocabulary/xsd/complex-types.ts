import { type Model, Models } from './content-model';
import { type Declarations, derivationStep, type ElementDeclaration, type TypeReference } from './declarations';
import { type ExpandedName, nameKeyOf, type SchemaSet } from './schema-set';
import { childOf, isTrue, type SchemaNode } from './schema-tree';
import { ANYTHING, combineWildcards, type Wildcard, wildcardOf } from './wildcard';

export type Term = ElementDeclaration | Wildcard;

export interface AttributeUse extends ExpandedName {
  /** The `attribute` node in the type, which says whether it is required. */
  readonly use: SchemaNode;
  /** The same node, or the global one that it refers to. */
  readonly declaration: SchemaNode;
}

/** What a type allows, with all that it inherits. */
export interface TypeModel {
  readonly content: Model<Term>;
  readonly allowsText: boolean;
  readonly attributes: readonly AttributeUse[];
  readonly anyAttribute: Wildcard | undefined;
}

const MODEL_GROUPS = ['sequence', 'choice', 'all', 'group'];

/** Compiles types as they are first needed. */
export class ComplexTypes {
  readonly models = new Models<Term>();
  private readonly cache = new Map<SchemaNode, TypeModel>();
  private readonly groups = new Map<SchemaNode, Model<Term>>();
  private readonly simple: TypeModel;
  private readonly any: TypeModel;

  constructor(
    private readonly schemas: SchemaSet,
    private readonly declarations: Declarations,
  ) {
    const { models } = this;
    this.simple = { content: models.empty, allowsText: true, attributes: [], anyAttribute: undefined };
    this.any = { ...this.simple, content: models.repeat(models.term(ANYTHING), 0, Infinity), anyAttribute: ANYTHING };
  }

  of(type: TypeReference): TypeModel {
    if (type === 'any') return this.any;
    if (type === 'built-in' || type.kind === 'simpleType') return this.simple;
    let model = this.cache.get(type);
    if (!model) {
      // Set first, so that a type which is derived from itself comes to an end.
      this.cache.set(type, this.simple);
      model = this.compile(type);
      this.cache.set(type, model);
    }
    return model;
  }

  attributeUse(use: SchemaNode): AttributeUse {
    const declaration = this.schemas.resolve('attribute', use, use.attributes.ref) ?? use;
    return { use, declaration, ...this.schemas.nameOf(use) };
  }

  private compile(type: SchemaNode): TypeModel {
    const step = derivationStep(type);
    const body = step ?? type;
    const base = step && this.of(this.declarations.namedType(step, step.attributes.base));
    const extended = step?.kind === 'extension' ? base : undefined;
    const particle = childOf(body, ...MODEL_GROUPS);
    const own = particle ? this.particle(particle) : this.models.empty;

    const uses = new Map(base?.attributes.map((use) => [nameKeyOf(use), use]));
    const wildcards: Wildcard[] = [];
    for (const node of this.attributeNodes(body, new Set())) {
      if (node.kind === 'anyAttribute') {
        wildcards.push(wildcardOf(node, this.schemas.targetNamespace(node)));
      } else {
        const use = this.attributeUse(node);
        uses.set(nameKeyOf(use), use);
      }
    }
    const mixed = isTrue(step?.parent?.attributes.mixed ?? type.attributes.mixed);
    return {
      content: extended ? this.models.group('sequence', [extended.content, own]) : own,
      allowsText: mixed || step?.parent?.kind === 'simpleContent' || (extended?.allowsText ?? false),
      attributes: [...uses.values()].filter(({ use }) => use.attributes.use !== 'prohibited'),
      anyAttribute: combineWildcards(
        [combineWildcards(wildcards, 'every'), extended?.anyAttribute].filter((each) => each !== undefined),
        'some',
      ),
    };
  }

  /** The `attribute` and `anyAttribute` nodes of a type or a group, through the groups that it refers to. */
  private attributeNodes(holder: SchemaNode, seen: Set<SchemaNode>): SchemaNode[] {
    seen.add(holder);
    return holder.children.flatMap((node) => {
      if (node.kind === 'attribute' || node.kind === 'anyAttribute') return [node];
      const group = node.kind === 'attributeGroup' && this.schemas.resolve(node.kind, node, node.attributes.ref);
      return group && !seen.has(group) ? this.attributeNodes(group, seen) : [];
    });
  }

  private particle(node: SchemaNode): Model<Term> {
    const { minOccurs, maxOccurs } = node.attributes;
    const min = occurrences(minOccurs);
    return this.models.repeat(this.term(node), min, Math.max(min, occurrences(maxOccurs)));
  }

  private term(node: SchemaNode): Model<Term> {
    const { models, declarations } = this;
    switch (node.kind) {
      case 'element': {
        const substitutes = declarations.substitutes(declarations.of(node)).map((each) => models.term(each));
        // An abstract head whose members are in a schema that is not loaded must not hide what follows it.
        return substitutes.length > 0 ? models.group('choice', substitutes) : models.term(declarations.of(node));
      }
      case 'any':
        return models.term(wildcardOf(node, this.schemas.targetNamespace(node)));
      case 'group':
        return this.namedGroup(node);
      case 'sequence':
      case 'choice':
      case 'all': {
        const present = node.children.filter(({ attributes }) => attributes.maxOccurs !== '0');
        const parts = present.map((child) => this.particle(child));
        return parts.length > 0 ? models.group(node.kind, parts) : models.empty;
      }
      default:
        return models.empty;
    }
  }

  private namedGroup(reference: SchemaNode): Model<Term> {
    const definition = this.schemas.resolve('group', reference, reference.attributes.ref);
    const group = definition && childOf(definition, ...MODEL_GROUPS);
    if (!group) return this.models.empty;
    if (!this.groups.has(group)) {
      this.groups.set(group, this.models.empty);
      this.groups.set(group, this.term(group));
    }
    return this.groups.get(group) ?? this.models.empty;
  }
}

function occurrences(value: string | undefined): number {
  if (value === 'unbounded') return Infinity;
  return value !== undefined && /^\+?\d+$/.test(value) ? Number(value) : 1;
}
