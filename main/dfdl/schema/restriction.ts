import type { Decimal } from 'decimal.js';
import { compareValues } from '../values/compare';
import { formatLexical, parseLexical } from '../values/lexical';
import { isCalendarType, isIntegerType, isNumericType } from '../values/primitives';
import { Invalid, type PrimitiveType, type Value } from '../values/types';
import { schemaError } from './errors';
import { patternOf } from './pattern-facet';
import type { SchemaSet } from './schema-set';
import type { SimpleType } from './simple-type';
import type { XmlNode } from './xml';

export interface Bound {
  /** Such as `minInclusive`. */
  readonly facet: string;
  readonly value: Value;
  readonly inclusive: boolean;
}

export interface Facets {
  /** `xs:length` sets both limits. */
  readonly minLength: number | undefined;
  readonly maxLength: number | undefined;
  readonly lower: Bound | undefined;
  readonly upper: Bound | undefined;
  readonly totalDigits: number | undefined;
  readonly fractionDigits: number | undefined;
  /** The `xs:enumeration` nodes of the nearest restriction that has any. */
  readonly enumerations: XmlNode[];
  /** The `xs:pattern` nodes of each restriction. A value must match one from every list. */
  readonly patterns: readonly (readonly XmlNode[])[];
}

export const NO_FACETS: Facets = {
  minLength: undefined,
  maxLength: undefined,
  lower: undefined,
  upper: undefined,
  totalDigits: undefined,
  fractionDigits: undefined,
  enumerations: [],
  patterns: [],
};

/** The facets of one restriction that it can have only one of, by name. */
type SingleFacets = ReadonlyMap<string, XmlNode>;

/** The facets in effect once `restriction` narrows `base`. Facets that contradict or widen are errors. */
export function restrictFacets(schemas: SchemaSet, base: SimpleType, restriction: XmlNode): Facets {
  const single = new Map<string, XmlNode>();
  const enumerations: XmlNode[] = [];
  const patterns: XmlNode[] = [];
  for (const facet of restriction.children) {
    if (facet.name === 'annotation' || facet.name === 'simpleType') continue;
    if (facet.name === 'pattern') {
      if (usesPattern(schemas, base.primitive, facet)) patterns.push(facet);
      continue;
    }
    if (!isApplicable(facet.name, base)) {
      invalid(
        facet,
        `The facet ${facet.name} does not apply to ${base.unionMembers.length > 0 ? 'a union' : `xs:${base.primitive}`}.`,
      );
    }
    if (single.has(facet.name)) invalid(facet, `A restriction can have only one ${facet.name}.`);
    if (facet.name === 'enumeration') enumerations.push(facet);
    else single.set(facet.name, facet);
  }
  checkEnumerations(schemas, base, enumerations);
  for (const facet of patterns) patternOf(facet);
  return {
    ...restrictLengths(base, single, restriction),
    ...restrictBounds(base, single, restriction),
    ...restrictDigits(base, single, restriction),
    enumerations: enumerations.length > 0 ? enumerations : base.enumerations,
    patterns: patterns.length > 0 ? [...base.patterns, patterns] : base.patterns,
  };
}

/** The value of an enumeration or a bound. */
export function facetValue(primitive: PrimitiveType, facet: XmlNode): Value {
  const text = facet.attributes.get('value') ?? '';
  const value = parseLexical(primitive, text);
  return value instanceof Invalid
    ? invalid(facet, `The ${facet.name} "${text}" is not a valid xs:${primitive}: ${value.reason}`)
    : value;
}

function isApplicable(facet: string, { primitive, unionMembers }: SimpleType): boolean {
  if (facet === 'enumeration') return primitive !== 'boolean';
  if (unionMembers.length > 0) return false;
  if (/length$/i.test(facet)) return primitive === 'string' || primitive === 'hexBinary' || primitive === 'anyURI';
  if (facet.endsWith('Digits')) return primitive === 'decimal' || isIntegerType(primitive);
  return isNumericType(primitive) || isCalendarType(primitive);
}

function usesPattern(schemas: SchemaSet, primitive: PrimitiveType, facet: XmlNode): boolean {
  if (primitive === 'string') return true;
  const policy = schemas.tunables.text('invalidRestrictionPolicy');
  if (policy === 'error') {
    invalid(
      facet,
      `DFDL allows the facet pattern only on strings, not on xs:${primitive}. See the tunable invalidRestrictionPolicy.`,
    );
  }
  return policy === 'validate';
}

function checkEnumerations(schemas: SchemaSet, base: SimpleType, enumerations: readonly XmlNode[]): void {
  if (enumerations.length === 0) return;
  const canonical = (facet: XmlNode): string => formatLexical(base.primitive, facetValue(base.primitive, facet));
  const inherited = new Set(base.enumerations.map(canonical));
  const seen = new Set<string>();
  for (const facet of enumerations) {
    const value = canonical(facet);
    if (seen.has(value)) schemas.warn('duplicateEnumeration', `The enumeration "${value}" is listed twice.`, facet);
    if (inherited.size > 0 && !inherited.has(value))
      invalid(facet, `The enumeration "${value}" is not among those of the base type.`);
    seen.add(value);
  }
}

function countOf(facets: SingleFacets, name: string): number | undefined {
  const facet = facets.get(name);
  return facet && Number(facet.attributes.get('value'));
}

function restrictLengths(base: Facets, facets: SingleFacets, at: XmlNode): Pick<Facets, 'minLength' | 'maxLength'> {
  const length = countOf(facets, 'length');
  if (length !== undefined && (facets.has('minLength') || facets.has('maxLength'))) {
    invalid(at, 'A restriction with the facet length cannot also have minLength or maxLength.');
  }
  const minLength = length ?? countOf(facets, 'minLength') ?? base.minLength;
  const maxLength = length ?? countOf(facets, 'maxLength') ?? base.maxLength;
  requireOrder(at, "The base type's least length", base.minLength, 'that of this type', minLength);
  requireOrder(at, "This type's greatest length", maxLength, 'that of its base', base.maxLength);
  requireOrder(at, 'minLength', minLength, 'maxLength', maxLength);
  return { minLength, maxLength };
}

function restrictDigits(
  base: SimpleType,
  facets: SingleFacets,
  at: XmlNode,
): Pick<Facets, 'totalDigits' | 'fractionDigits'> {
  const totalDigits = countOf(facets, 'totalDigits') ?? base.totalDigits;
  const fractionDigits = countOf(facets, 'fractionDigits') ?? base.fractionDigits;
  if (fractionDigits && base.primitive !== 'decimal') invalid(at, `fractionDigits must be 0 on xs:${base.primitive}.`);
  requireOrder(at, 'totalDigits', totalDigits, 'that of the base type', base.totalDigits);
  requireOrder(at, 'fractionDigits', fractionDigits, 'that of the base type', base.fractionDigits);
  requireOrder(at, 'fractionDigits', fractionDigits, 'totalDigits', totalDigits);
  return { totalDigits, fractionDigits };
}

function requireOrder(
  at: XmlNode,
  lowName: string,
  low: number | undefined,
  highName: string,
  high: number | undefined,
): void {
  if (low !== undefined && high !== undefined && low > high) {
    invalid(at, `${lowName} (${low}) must not be greater than ${highName} (${high}).`);
  }
}

function readBound(primitive: PrimitiveType, facet: XmlNode): Bound {
  const text = facet.attributes.get('value') ?? '';
  if (isIntegerType(primitive) && /^[+-]?\d*\.\d*[1-9]\d*$/.test(text)) {
    // Daffodil compares bounds as decimals, so schemas have fractions here. The nearest integer inside means the same.
    const decimal = facetValue('decimal', facet) as Decimal;
    const value = parseLexical(primitive, (facet.name.startsWith('min') ? decimal.ceil() : decimal.floor()).toFixed());
    if (!(value instanceof Invalid)) return { facet: facet.name.replace('Ex', 'In'), value, inclusive: true };
  }
  return { facet: facet.name, value: facetValue(primitive, facet), inclusive: facet.name.endsWith('Inclusive') };
}

function restrictBounds(base: SimpleType, facets: SingleFacets, at: XmlNode): Pick<Facets, 'lower' | 'upper'> {
  const { primitive } = base;
  const describe = (bound: Bound): string => `${bound.facet} (${formatLexical(primitive, bound.value)})`;
  const narrow = (side: 'min' | 'max', inherited: Bound | undefined): Bound | undefined => {
    const [inclusive, exclusive] = [facets.get(`${side}Inclusive`), facets.get(`${side}Exclusive`)];
    if (inclusive && exclusive) invalid(at, `A restriction cannot have both ${inclusive.name} and ${exclusive.name}.`);
    const facet = inclusive ?? exclusive;
    if (!facet) return inherited;
    const bound = readBound(primitive, facet);
    if (!inherited) return bound;
    const outward = compareValues(primitive, bound.value, inherited.value) * (side === 'min' ? -1 : 1);
    if (outward > 0 || (outward === 0 && bound.inclusive && !inherited.inclusive)) {
      invalid(facet, `${describe(bound)} allows more than the base type's ${describe(inherited)}.`);
    }
    return bound;
  };
  const lower = narrow('min', base.lower);
  const upper = narrow('max', base.upper);
  if (lower && upper) {
    const order = compareValues(primitive, lower.value, upper.value);
    if (order > 0 || (order === 0 && lower.inclusive !== upper.inclusive)) {
      invalid(at, `No value satisfies both ${describe(lower)} and ${describe(upper)}.`);
    }
  }
  return { lower, upper };
}

function invalid(node: XmlNode, message: string): never {
  return schemaError('invalid-facet', message, node.location);
}
