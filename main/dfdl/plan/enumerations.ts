import { schemaError } from '../schema/errors';
import type { XmlNode } from '../schema/xml';
import { splitList } from '../text/literal';
import { fitsType } from '../values/integers';
import { isIntegerType } from '../values/primitives';
import type { Integer, PrimitiveType } from '../values/types';
import { detachedElement } from './build-terms';
import { logicalValue } from './expressions';
import { type ElementTerm, perTerm } from './term';

export interface IntegerRange<T> {
  readonly min: Integer;
  readonly max: Integer;
  readonly target: T;
  readonly node: XmlNode;
}

/** Reads a list of pairs of integers, such as `dfdlx:repValueRanges` or `dfdlx:choiceBranchKeyRanges`. */
export function readRanges<T>(list: string, target: T, node: XmlNode): IntegerRange<T>[] {
  const bounds = splitList(list).map((item) => logicalValue(item, 'integer', node) as Integer);
  if (bounds.length % 2 !== 0) schemaError('invalid-range', `The ranges "${list}" must come in pairs.`, node.location);
  return Array.from({ length: bounds.length / 2 }, (_, index) => {
    const [min, max] = bounds.slice(index * 2);
    if (min > max) schemaError('invalid-range', `The range from ${min} to ${max} is backwards.`, node.location);
    return { min, max, target, node };
  });
}

/** Looks integers up in ranges that must not overlap. */
export function rangeLookup<T>(ranges: readonly IntegerRange<T>[]): (key: Integer) => T | undefined {
  const sorted = [...ranges].sort((left, right) => (left.min < right.min ? -1 : 1));
  sorted.forEach(({ min, node }, index) => {
    if (index > 0 && min <= sorted[index - 1].max) {
      schemaError('overlapping-ranges', `The value ${min} is claimed more than once.`, node.location);
    }
  });
  const singles = new Map(sorted.filter(({ min, max }) => min === max).map(({ min, target }) => [min, target]));
  const spans = sorted.filter(({ min, max }) => min !== max);
  return (key) => singles.get(key) ?? spans.find(({ min, max }) => key >= min && key <= max)?.target;
}

/** A string enumeration that is stored as an integer (`dfdlx:repType`). */
export interface Enumeration {
  readonly stored: ElementTerm;
  nameOf(code: Integer): string | undefined;
  readonly codes: ReadonlyMap<string, Integer>;
}

export function hasRepType(element: ElementTerm): boolean {
  return !element.calculated && !element.group && element.properties.findLocal('repType') !== undefined;
}

function extensionAttribute(node: XmlNode, name: string): string {
  return [...node.attributes].find(([key]) => key.endsWith(`}${name}`))?.[1] ?? '';
}

function rangesOf(facet: XmlNode, type: PrimitiveType): IntegerRange<string>[] {
  const name = facet.attributes.get('value') ?? '';
  const singles = splitList(extensionAttribute(facet, 'repValues')).map((code) => `${code} ${code}`);
  const ranges = readRanges([...singles, extensionAttribute(facet, 'repValueRanges')].join(' '), name, facet);
  if (ranges.length === 0) {
    schemaError('invalid-rep-type', `The enumeration "${name}" needs repValues or repValueRanges.`, facet.location);
  }
  if (ranges.some(({ min, max }) => !fitsType(type, min) || !fitsType(type, max))) {
    schemaError('invalid-rep-type', `The codes of "${name}" do not fit in an xs:${type}.`, facet.location);
  }
  return ranges;
}

export const enumerationOf = perTerm((element: ElementTerm): Enumeration => {
  const refuse = (message: string): never => schemaError('invalid-rep-type', message, element.location, 'repType');
  const facets = element.simpleType?.enumerations ?? [];
  if (element.primitive !== 'string' || facets.length === 0)
    refuse('Only an enumeration of strings can have a repType.');
  const stored = detachedElement(element, element.properties.get('repType'));
  const type = stored.primitive as PrimitiveType;
  if (!isIntegerType(type)) refuse(`A repType must be an integer type, and ${stored.name} is an xs:${type}.`);
  const ranges = facets.map((facet) => rangesOf(facet, type));
  return {
    stored,
    nameOf: rangeLookup(ranges.flat()),
    codes: new Map(ranges.map(([{ target, min }]) => [target, min])),
  };
});
