import { appliesTo, type Component, propertyFacts } from '../../../shared/vocabulary/dfdl/properties';
import type { SchemaLocation } from '../diagnostics';
import { formatAnnotationOf, warnOfInexactSources } from './annotations';
import { type Property, readBindings } from './bindings';
import { schemaError } from './errors';
import { refuseDepth } from './limits';
import { checkPropertyPlacement } from './property-placement';
import type { SchemaSet } from './schema-set';
import type { XmlNode } from './xml';

export type { Property };

type Bindings = ReadonlyMap<string, Property>;

/** The properties in effect on a component. */
export class Properties {
  constructor(
    /** The components that combine, nearest first. */
    private readonly chain: readonly XmlNode[],
    private readonly explicit: Bindings,
    /** The default formats that apply, the one that wins first. */
    private readonly defaults: readonly Bindings[],
  ) {}

  get location(): SchemaLocation {
    return this.chain[0].location;
  }

  find(name: string): Property | undefined {
    let property = this.explicit.get(name);
    for (let index = 0; !property && index < this.defaults.length; index++) property = this.defaults[index].get(name);
    return property;
  }

  /** A property that is set on the component or through its `ref`, and not by a default format. */
  findLocal(name: string): Property | undefined {
    return this.explicit.get(name);
  }

  get(name: string): Property {
    return (
      this.find(name) ??
      schemaError(
        'missing-property',
        `The property ${name} is needed here, but it is set neither on ${describe(this.chain[0])} nor by a format.`,
        this.location,
        name,
      )
    );
  }

  text(name: string): string {
    return this.get(name).value;
  }

  choice<T extends string>(name: string, ...allowed: T[]): T {
    const property = this.get(name);
    return allowed.includes(property.value as T)
      ? (property.value as T)
      : this.reject(property, `one of ${allowed.join(', ')}`);
  }

  flag(name: string): boolean {
    return this.choice(name, 'yes', 'no') === 'yes';
  }

  integer(name: string): number {
    const property = this.get(name);
    const signed = propertyFacts(name)?.kind !== 'count';
    if ((signed ? /^[+-]?\d+$/ : /^\+?\d+$/).test(property.value.trim())) return Number(property.value);
    return this.reject(property, signed ? 'a whole number' : 'a whole number that is not negative');
  }

  /** The properties whose value is an expression, among those in effect that apply to this kind of component. */
  expressions(): Property[] {
    const component = (
      this.chain[0].name === 'element' ? 'element' : this.chain[this.chain.length - 1].name
    ) as Component;
    return [this.explicit, ...this.defaults]
      .flatMap(expressionsIn)
      .filter((property) => this.find(property.name) === property && applies(property.name, component));
  }

  private reject({ name, value, node }: Property, expected: string): never {
    return schemaError(
      'invalid-property',
      `${name} must be ${expected} on ${describe(this.chain[0])}, not "${value}".`,
      node.location,
      name,
    );
  }
}

const NONE: Bindings = new Map();
const flattened = new WeakMap<XmlNode, Bindings>();
const expressionLists = new WeakMap<Bindings, Property[]>();

/**
 * Combines the properties of components that refer to one another. The chain has the nearest first: an element
 * reference, its declaration, its simple type and that type's bases; or a group reference and its model group.
 */
export function resolveProperties(schemas: SchemaSet, chain: readonly XmlNode[]): Properties {
  let explicit = NONE;
  const defaults: Bindings[] = [];
  // From the far end, because the default format of the innermost component wins.
  for (let index = chain.length - 1; index >= 0; index--) {
    const component = chain[index];
    explicit = combine(bindingsOf(schemas, component), explicit, component, chain[index + 1]);
    const format = bindingsOf(schemas, schemas.documentOf(component).root);
    if (!defaults.includes(format)) defaults.push(format);
  }
  return new Properties(chain, explicit, defaults);
}

/** The properties of the escape scheme that an `escapeSchemeRef` names. No default format adds to them. */
export function escapeSchemeProperties(schemas: SchemaSet, reference: Property): Properties {
  const [scheme] = schemas.find('escapeScheme', reference.value, reference.node).children;
  return new Properties([scheme], readBindings([scheme]), []);
}

/** What a component, a schema's default format or a named format sets, with all that it takes through `ref`. */
function bindingsOf(schemas: SchemaSet, owner: XmlNode, referrers: readonly XmlNode[] = []): Bindings {
  const known = flattened.get(owner);
  if (known) return known;
  warnOfInexactSources(schemas, owner);
  const own = readBindings(tagsWithProperties(owner));
  checkPropertyPlacement(owner, own);
  const ref = own.get('ref');
  if (ref) {
    const format = schemas.find('format', ref.value, ref.node);
    const path = [...referrers, owner];
    if (path.includes(format)) {
      const names = [...path.slice(path.indexOf(format)), format].map((node) => node.attributes.get('name'));
      schemaError(
        'circular-format',
        `Formats refer to one another in a cycle: ${names.join(' → ')}.`,
        ref.node.location,
        'ref',
      );
    }
    refuseDepth(referrers.length, ref.node);
    own.delete('ref');
    const inherited = bindingsOf(schemas, format, path);
    if (own.size === 0) return remember(owner, inherited);
    for (const [name, property] of inherited) if (!own.has(name)) own.set(name, property);
  }
  return remember(owner, own.size === 0 ? NONE : own);
}

function remember(owner: XmlNode, bindings: Bindings): Bindings {
  flattened.set(owner, bindings);
  return bindings;
}

function tagsWithProperties(owner: XmlNode): XmlNode[] {
  if (owner.name === 'defineFormat') return owner.children;
  const annotation = formatAnnotationOf(owner);
  const shortForm = owner.name === 'schema' ? [] : [owner];
  return annotation ? [...shortForm, annotation] : shortForm;
}

function combine(outer: Bindings, inner: Bindings, component: XmlNode, referenced: XmlNode): Bindings {
  if (inner.size === 0) return outer;
  if (outer.size === 0) return inner;
  const combined = new Map(inner);
  for (const [name, property] of outer) {
    const other = inner.get(name)?.node.location;
    // A named format may hold properties for any kind of component; only those that apply to both sides can clash.
    if (other && applies(name, referenced.name as Component)) {
      schemaError(
        'overlapping-properties',
        `The property ${name} is set both on ${describe(component)} and on what it refers to, at ${other.file}:${other.line}. They must not overlap.`,
        component.location,
        name,
      );
    }
    combined.set(name, property);
  }
  return combined;
}

function applies(name: string, component: Component): boolean {
  const facts = propertyFacts(name);
  return facts !== undefined && appliesTo(facts, component);
}

function expressionsIn(bindings: Bindings): Property[] {
  let list = expressionLists.get(bindings);
  if (!list) {
    list = [...bindings.values()].filter((property) => property.isExpression);
    expressionLists.set(bindings, list);
  }
  return list;
}

function describe(component: XmlNode): string {
  const name = component.attributes.get('name') ?? component.attributes.get('ref');
  return name === undefined ? `this ${component.name}` : `the ${component.name} "${name}"`;
}
