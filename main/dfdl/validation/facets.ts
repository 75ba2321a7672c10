import { fromXmlSafe } from '../infoset/xml-characters';
import { shortened } from '../run/errors';
import { patternOf } from '../schema/pattern-facet';
import { type Bound, facetValue } from '../schema/restriction';
import type { SimpleType } from '../schema/simple-type';
import type { XmlNode } from '../schema/xml';
import { compareValues } from '../values/compare';
import { formatLexical } from '../values/lexical';
import { isCalendarType } from '../values/primitives';
import type { CalendarValue, PrimitiveType, Value } from '../values/types';

/** Gives the message of the first facet that a value violates. */
export type FacetChecker = (value: Value) => string | undefined;

/** Says what is wrong with a value, as the rest of a sentence that starts with it. */
type Rule = (value: Value) => string | undefined;

const MAX_SHOWN_LENGTH = 60;
const MAX_SHOWN_VALUES = 8;

const checkers = new WeakMap<SimpleType, FacetChecker | undefined>();

/** Checks values against a type's facets. There is no checker for a type that every value satisfies. */
export function facetChecker(type: SimpleType): FacetChecker | undefined {
  if (checkers.has(type)) return checkers.get(type);
  const rule = ruleOf(type);
  const checker: FacetChecker | undefined =
    rule &&
    ((value) => {
      const fault = rule(value);
      return fault && `The value "${shorten(formatLexical(type.primitive, value))}" ${fault}.`;
    });
  checkers.set(type, checker);
  return checker;
}

function ruleOf(type: SimpleType): Rule | undefined {
  const rules = [
    ...type.patterns.map((alternatives) => patternRule(type, alternatives)),
    enumerationRule(type),
    lengthRule(type),
    type.lower && boundRule(type, type.lower, 1),
    type.upper && boundRule(type, type.upper, -1),
    digitsRule(type),
    unionRule(type),
  ].filter((rule) => rule !== undefined);
  if (rules.length <= 1) return rules[0];
  return (value) => {
    for (const rule of rules) {
      const fault = rule(value);
      if (fault) return fault;
    }
    return undefined;
  };
}

function patternRule({ primitive }: SimpleType, alternatives: readonly XmlNode[]): Rule {
  const patterns = alternatives.map(patternOf);
  const fault = `does not match the facet pattern ${alternatives.map((facet) => facet.attributes.get('value')).join(' or ')}`;
  return (value) => {
    const text = formatLexical(primitive, value);
    return patterns.some((pattern) => pattern.matchLength(text, 0) >= 0) ? undefined : fault;
  };
}

function enumerationRule({ primitive, enumerations }: SimpleType): Rule | undefined {
  if (enumerations.length === 0) return undefined;
  const shown = enumerations.slice(0, MAX_SHOWN_VALUES).map((facet) => facet.attributes.get('value'));
  const fault = `is not in the facet enumeration: ${shown.join(', ')}${enumerations.length > shown.length ? ', …' : ''}`;
  const allowed = enumerations.map((facet) => facetValue(primitive, facet));
  if (typeof allowed[0] === 'object') {
    return (value) => (allowed.some((member) => compareWithFacet(primitive, value, member) === 0) ? undefined : fault);
  }
  const members = new Set(allowed);
  if (primitive === 'string') for (const member of allowed) members.add(fromXmlSafe(member as string));
  return (value) => (members.has(value) ? undefined : fault);
}

function lengthRule({ minLength, maxLength }: SimpleType): Rule | undefined {
  if (minLength === undefined && maxLength === undefined) return undefined;
  return (value) => {
    const length = typeof value === 'string' ? countCharacters(value) : (value as Uint8Array).length;
    if (minLength !== undefined && length < minLength)
      return `has length ${length}, below the facet minLength (${minLength})`;
    if (maxLength !== undefined && length > maxLength)
      return `has length ${length}, above the facet maxLength (${maxLength})`;
    return undefined;
  };
}

function countCharacters(text: string): number {
  return /[\ud800-\udbff]/.test(text) ? [...text].length : text.length;
}

/** `inward` is the sign of a comparison with the bound that lies inside the range. */
function boundRule({ primitive }: SimpleType, bound: Bound, inward: 1 | -1): Rule {
  const fault = `is outside the facet ${bound.facet} (${formatLexical(primitive, bound.value)})`;
  return (value) => {
    const order = compareWithFacet(primitive, value, bound.value) * inward;
    return order > 0 || (order === 0 && bound.inclusive) ? undefined : fault;
  };
}

/** Data seldom has a time zone, and XSD would leave it unordered against a facet that has one. It counts as UTC. */
function compareWithFacet(primitive: PrimitiveType, value: Value, facet: Value): number {
  if (!isCalendarType(primitive)) return compareValues(primitive, value, facet);
  const [a, b] = ([value, facet] as CalendarValue[]).map((each) => ({
    ...each,
    offsetMinutes: each.offsetMinutes ?? 0,
  }));
  return compareValues(primitive, a, b);
}

function digitsRule({ primitive, totalDigits, fractionDigits }: SimpleType): Rule | undefined {
  if (totalDigits === undefined && fractionDigits === undefined) return undefined;
  return (value) => {
    const [whole, decimals = ''] = formatLexical(primitive, value).split('.');
    const fraction = decimals.replace(/0+$/, '').length;
    const total = whole.replace(/^-?0*/, '').length + fraction;
    if (totalDigits !== undefined && total > totalDigits)
      return `has ${total} digits, above the facet totalDigits (${totalDigits})`;
    if (fractionDigits !== undefined && fraction > fractionDigits) {
      return `has ${fraction} digits after the point, above the facet fractionDigits (${fractionDigits})`;
    }
    return undefined;
  };
}

function unionRule({ unionMembers }: SimpleType): Rule | undefined {
  const rules = unionMembers.map(ruleOf).filter((rule) => rule !== undefined);
  if (rules.length === 0 || rules.length < unionMembers.length) return undefined;
  return (value) => {
    if (rules.some((rule) => rule(value) === undefined)) return undefined;
    return `fits no member of the union: it ${rules.map((rule) => rule(value)).join('; it ')}`;
  };
}

function shorten(text: string): string {
  return shortened(text, MAX_SHOWN_LENGTH);
}
