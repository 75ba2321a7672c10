import { upwardReach } from '../expression/reach';
import { noteGrowth, TERM_BYTES } from '../run/heap';
import { schemaError } from '../schema/errors';
import { refuseDepth } from '../schema/limits';
import { type Properties, type Property, resolveProperties } from '../schema/properties';
import { type ComplexType, type SimpleType, simpleTypeNamed, typeOfElement } from '../schema/simple-type';
import { statementsOf } from '../schema/statements';
import type { XmlNode } from '../schema/xml';
import { checkContentModel } from '../validation/content-model';
import { GroupSizes } from './group-size';
import { type Compilation, type ElementTerm, elementsIn, type GroupTerm, type Term } from './term';

const PARTICLES = new Set(['element', 'sequence', 'choice', 'group']);

interface Place {
  readonly parent: ElementTerm | undefined;
  readonly hidden: boolean;
  readonly slot: number;
}

interface Content {
  readonly group: GroupTerm;
  readonly childElements: readonly ElementTerm[];
}

function occursBound(node: XmlNode, name: string): number {
  const text = node.attributes.get(name)?.trim() ?? '1';
  return text === 'unbounded' ? Number.POSITIVE_INFINITY : Number(text);
}

function modelGroupOf(definition: XmlNode): XmlNode {
  const group = definition.children.find(({ name }) => name === 'sequence' || name === 'choice');
  return group ?? schemaError('empty-group', 'A group definition needs a sequence or a choice.', definition.location);
}

/** How many levels above its context element the expressions of a term can look. */
function reachOf(properties: Properties, statements: Term['statements']): number {
  const { asserts, discriminator, setVariables, newInstances } = statements;
  const tests = discriminator ? [...asserts, discriminator] : asserts;
  const texts = [
    ...properties.expressions().map(({ value }) => value),
    ...tests.flatMap(({ test, testKind, message }) => [testKind === 'expression' ? test : '', message ?? '']),
    ...setVariables.map(({ value }) => value),
    ...newInstances.map(({ defaultValue }) => defaultValue ?? ''),
  ];
  let reach = 0;
  for (const text of texts) if (text.includes('{')) reach = Math.max(reach, upwardReach(text));
  return reach;
}

function namespaceOfDeclaration({ schemas }: Compilation, declaration: XmlNode): string {
  const { targetNamespace, elementsQualified, root } = schemas.documentOf(declaration);
  const form = declaration.attributes.get('form');
  const isQualified = declaration.parent === root || (form ? form === 'qualified' : elementsQualified);
  return isQualified ? targetNamespace : '';
}

function createElement(
  compilation: Compilation,
  node: XmlNode,
  declaration: XmlNode,
  simpleType: SimpleType | undefined,
  place: Place,
  detached: boolean,
): ElementTerm {
  const declarations = node === declaration ? [node] : [node, declaration];
  const chain = [...(detached ? [] : declarations), ...(simpleType?.chain ?? [])];
  const properties = resolveProperties(compilation.schemas, chain);
  const minOccurs = occursBound(node, 'minOccurs');
  const maxOccurs = occursBound(node, 'maxOccurs');
  const isScalar = minOccurs === 1 && maxOccurs === 1;
  const element: ElementTerm = {
    kind: 'element',
    id: compilation.elements.length,
    compilation,
    node,
    declaration,
    location: node.location,
    properties,
    statements: statementsOf(compilation.schemas, chain),
    parent: place.parent,
    hidden: place.hidden,
    slot: place.slot,
    endSlot: place.slot + 1,
    name: declaration.attributes.get('name') ?? '',
    namespace: namespaceOfDeclaration(compilation, declaration),
    minOccurs,
    maxOccurs,
    isArray: maxOccurs > 1,
    isOptional: minOccurs === 0 && maxOccurs <= 1,
    occursCountKind: isScalar
      ? undefined
      : properties.choice('occursCountKind', 'fixed', 'implicit', 'parsed', 'expression', 'stopValue'),
    nillable: ['true', '1'].includes(declaration.attributes.get('nillable')?.trim() ?? ''),
    simpleType,
    primitive: simpleType?.primitive,
    detached,
    calculated: properties.findLocal('inputValueCalc') !== undefined,
    group: undefined,
    childElements: [],
    referenced: false,
    measured: false,
  };
  compilation.elements.push(element);
  return element;
}

/** The stand-in element for a simple type that a property names: a length prefix or a `repType`. */
export function detachedElement(user: ElementTerm, reference: Property): ElementTerm {
  const { compilation } = user;
  const type = simpleTypeNamed(compilation.schemas, reference.value, reference.node);
  const [definition] = type.chain;
  if (!definition) {
    const message = `${reference.name} must name a simple type of the schema, not the built-in ${reference.value}.`;
    schemaError('built-in-type', message, reference.node.location, reference.name);
  }
  return createElement(compilation, definition, definition, type, user, true);
}

/**
 * Expands the schema's components into a tree of terms. The content of a complex type is built once and shared by the
 * elements of that type, unless an expression in it looks outside it and so means something else in each place.
 */
class TermBuilder {
  private readonly visibleContent = new Map<XmlNode, Content>();
  private readonly hiddenContent = new Map<XmlNode, Content>();
  private readonly openDefinitions = new Set<XmlNode>();
  /** How far above the element being built the expressions met so far can look. */
  private reach = 0;
  private readonly groupSizes: GroupSizes;

  constructor(private readonly compilation: Compilation) {
    this.groupSizes = new GroupSizes(compilation.schemas);
  }

  element(node: XmlNode, place: Place): ElementTerm {
    const { schemas } = this.compilation;
    const reference = node.attributes.get('ref');
    const declaration = reference === undefined ? node : schemas.find('element', reference, node);
    const type = typeOfElement(schemas, declaration);
    const simpleType = type.kind === 'simple' ? type : undefined;
    const element = createElement(this.compilation, node, declaration, simpleType, place, false);
    const outerReach = this.reach;
    this.reach = 0;
    if (type.kind === 'complex') Object.assign(element, this.content(type, element));
    // A repType's expressions are not looked at here, so the worst is assumed of the element that has one.
    const ownReach = element.properties.findLocal('repType') ? 2 : reachOf(element.properties, element.statements);
    this.reach = Math.max(outerReach, this.reach - 1, ownReach - 1);
    return element;
  }

  private content(type: ComplexType, owner: ElementTerm): Content {
    const shared = owner.hidden ? this.hiddenContent : this.visibleContent;
    const known = shared.get(type.node);
    if (known) return known;
    const place = { parent: owner, hidden: owner.hidden, slot: 0 };
    const group = this.within(type.node, () => this.group(type.group, place));
    checkContentModel(this.compilation.schemas, type.node);
    const content = { group, childElements: elementsIn(group) };
    if (this.reach === 0) shared.set(type.node, content);
    return content;
  }

  private within<T>(definition: XmlNode, build: () => T): T {
    if (this.openDefinitions.has(definition)) {
      schemaError(
        'recursive-definition',
        'This definition contains itself. DFDL has no recursion.',
        definition.location,
      );
    }
    refuseDepth(this.openDefinitions.size, definition);
    this.openDefinitions.add(definition);
    const built = build();
    this.openDefinitions.delete(definition);
    return built;
  }

  private group(node: XmlNode, place: Place): GroupTerm {
    const { schemas } = this.compilation;
    if (node.name === 'group') {
      const definition = schemas.find('group', node.attributes.get('ref') ?? '', node);
      this.groupSizes.check(definition);
      return this.within(definition, () => this.modelGroup([node, modelGroupOf(definition)], place));
    }
    const hiddenReference = resolveProperties(schemas, [node]).findLocal('hiddenGroupRef');
    if (!hiddenReference) return this.modelGroup([node], place);
    const definition = schemas.find('group', hiddenReference.value, hiddenReference.node);
    return this.within(definition, () => this.modelGroup([node, modelGroupOf(definition)], { ...place, hidden: true }));
  }

  private modelGroup(chain: XmlNode[], place: Place): GroupTerm {
    const { compilation } = this;
    const model = chain[chain.length - 1];
    const kind = model.name === 'choice' ? 'choice' : 'sequence';
    const properties = resolveProperties(compilation.schemas, chain);
    const statements = statementsOf(compilation.schemas, chain);
    this.reach = Math.max(this.reach, reachOf(properties, statements));
    const children: Term[] = [];
    let endSlot = place.slot;
    for (const particle of model.children.filter(({ name }) => PARTICLES.has(name))) {
      noteGrowth(TERM_BYTES);
      const childPlace = { ...place, slot: kind === 'choice' ? place.slot : endSlot };
      const child = particle.name === 'element' ? this.element(particle, childPlace) : this.group(particle, childPlace);
      endSlot = Math.max(endSlot, child.endSlot);
      children.push(child);
    }
    const [node] = chain;
    return { kind, compilation, node, location: node.location, properties, statements, ...place, endSlot, children };
  }
}

export function buildRoot(compilation: Compilation, declaration: XmlNode): ElementTerm {
  return new TermBuilder(compilation).element(declaration, { parent: undefined, hidden: false, slot: 0 });
}
