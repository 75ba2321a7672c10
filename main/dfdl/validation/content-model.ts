import { schemaError } from '../schema/errors';
import { resolveProperties } from '../schema/properties';
import type { SchemaSet } from '../schema/schema-set';
import { typeOfElement } from '../schema/simple-type';
import type { XmlNode } from '../schema/xml';

/** One place where an element may stand. A group that is used twice gives two for each of its elements. */
interface Particle {
  readonly node: XmlNode;
  readonly declaration: XmlNode;
  /** `{namespace}name`. */
  readonly name: string;
}

/** What a term can begin and end with, which is all that its neighbours need to know. */
interface Outline {
  readonly first: readonly Particle[];
  /** The particles that could still match once the term could also be over. */
  readonly open: readonly Particle[];
  readonly optional: boolean;
}

const checked = new WeakSet<XmlNode>();

/**
 * Checks two rules of XSD on a complex type: elements of one name have one type, and an element in an infoset always
 * belongs to one particle without looking ahead. Hidden groups are not part of the infoset, so they do not count.
 */
export function checkContentModel(schemas: SchemaSet, complexType: XmlNode): void {
  if (checked.has(complexType)) return;
  new ContentModel(schemas).outlineOf(complexType);
  checked.add(complexType);
}

class ContentModel {
  private readonly firstByName = new Map<string, Particle>();
  private readonly openGroups = new Set<XmlNode>();

  constructor(private readonly schemas: SchemaSet) {}

  outlineOf(term: XmlNode): Outline {
    if (term.name === 'element') return this.outlineOfElement(term);
    const ref = term.attributes.get('ref');
    if (ref !== undefined) return this.outlineOfGroup(this.schemas.find('group', ref, term), term);
    const members = term.children.filter((child) => child.name !== 'annotation').map((child) => this.outlineOf(child));
    return term.name === 'choice'
      ? outlineOfChoice(members)
      : members.reduce(concatenate, { first: [], open: [], optional: true });
  }

  private outlineOfGroup(definition: XmlNode, reference: XmlNode): Outline {
    if (this.openGroups.has(definition)) {
      schemaError(
        'recursive-schema',
        `The group "${definition.attributes.get('name')}" contains itself.`,
        reference.location,
      );
    }
    this.openGroups.add(definition);
    const outline = this.outlineOf(definition);
    this.openGroups.delete(definition);
    return outline;
  }

  private outlineOfElement(node: XmlNode): Outline {
    const min = Number(node.attributes.get('minOccurs') ?? 1);
    const max = Number(node.attributes.get('maxOccurs')?.replace('unbounded', 'Infinity') ?? 1);
    if (max === 0) return { first: [], open: [], optional: true };
    const ref = node.attributes.get('ref');
    const declaration = ref === undefined ? node : this.schemas.find('element', ref, node);
    const particle = { node, declaration, name: this.nameOf(declaration) };
    this.checkConsistent(particle);
    // A calculated element has no data, so it does not matter which of two such particles it is taken for.
    const isCalculated = resolveProperties(this.schemas, [declaration]).findLocal('inputValueCalc') !== undefined;
    if (isCalculated) return { first: [], open: [], optional: false };
    return { first: [particle], open: max > min ? [particle] : [], optional: min === 0 };
  }

  private nameOf(declaration: XmlNode): string {
    const document = this.schemas.documentOf(declaration);
    const form = declaration.attributes.get('form')?.trim();
    const qualified =
      declaration.parent === document.root || (form ? form === 'qualified' : document.elementsQualified);
    return `{${qualified ? document.targetNamespace : ''}}${declaration.attributes.get('name')}`;
  }

  private checkConsistent(particle: Particle): void {
    const earlier = this.firstByName.get(particle.name);
    if (!earlier) this.firstByName.set(particle.name, particle);
    else if (!this.haveLikeTypes(earlier.declaration, particle.declaration)) {
      schemaError(
        'inconsistent-declarations',
        `Elements of one name in a complex type must have the same type, but ${describe(particle, earlier)} do not.`,
        particle.node.location,
      );
    }
  }

  /** XSD asks for one named type. Schemas written for Daffodil are looser, so only what confuses an infoset is refused. */
  private haveLikeTypes(first: XmlNode, second: XmlNode): boolean {
    const [a, b] = [typeOfElement(this.schemas, first), typeOfElement(this.schemas, second)];
    return a === b || (a.kind === 'simple' && b.kind === 'simple' && a.primitive === b.primitive);
  }
}

function outlineOfChoice(branches: readonly Outline[]): Outline {
  const first: Particle[] = [];
  for (const branch of branches) {
    checkDistinct(first, branch.first);
    first.push(...branch.first);
  }
  const optional = branches.some((branch) => branch.optional);
  const open = branches.flatMap((branch) => branch.open);
  return { first, open: optional ? [...open, ...first] : open, optional };
}

function concatenate(before: Outline, after: Outline): Outline {
  checkDistinct(before.open, after.first);
  return {
    first: before.optional ? [...before.first, ...after.first] : before.first,
    open: after.optional ? [...before.open, ...after.open] : after.open,
    optional: before.optional && after.optional,
  };
}

function checkDistinct(earlier: readonly Particle[], later: readonly Particle[]): void {
  for (const particle of later) {
    const rival = earlier.find((other) => other.name === particle.name);
    if (!rival) continue;
    schemaError(
      'ambiguous-content',
      `An element of the infoset could be either of ${describe(particle, rival)}, which breaks the rule of unique particle attribution.`,
      particle.node.location,
    );
  }
}

function describe(particle: Particle, other: Particle): string {
  return `this "${particle.declaration.attributes.get('name')}" and the one on line ${other.node.location.line}`;
}
