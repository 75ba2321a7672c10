import { expect, it } from 'vitest';
import { typeOfElement } from '../schema/simple-type';
import { facets, failure, load, namedType, restricted } from '../schema/testing/schemas';
import { parseLexical } from '../values/lexical';
import { facetChecker } from './facets';

function checker(body, options = {}) {
  const schemas = load(body, options);
  const type = typeOfElement(schemas, schemas.rootElement('e'));
  const check = facetChecker(type);
  return check && ((text) => check(parseLexical(type.primitive, text)));
}

it.each([
  ['string', { maxLength: 1 }, '😀', 'ab'],
  ['hexBinary', { minLength: 2 }, '0000', '00'],
  ['string', { pattern: ['a+', '[a-z-[a-x]]'] }, 'y', 'ay'],
  ['string', { pattern: '[&#xE000;-&#xE008;\\r]*' }, '\0\x08\r', '\x0b'],
  ['string', { enumeration: ['a', 'b '] }, 'b ', 'b'],
  ['decimal', { enumeration: '1.50' }, '1.5', '1.51'],
  ['unsignedLong', { maxInclusive: '18446744073709551614' }, '18446744073709551614', '18446744073709551615'],
  ['int', { minExclusive: 0 }, '1', '0'],
  ['double', { minInclusive: 0 }, 'INF', 'NaN'],
  ['date', { maxExclusive: '2020-01-01' }, '2019-12-31', '2020-01-01'],
  ['time', { maxInclusive: '15:00:00+01:00' }, '14:00:00', '14:00:01'],
  ['decimal', { totalDigits: 3 }, '-0.1230', '12.34'],
  ['int', { totalDigits: 2 }, '-99', '100'],
  ['decimal', { fractionDigits: 1 }, '100.10', '0.01'],
])('xs:%s with %j takes %j and not %j', (primitive, values, good, bad) => {
  const check = checker(restricted(`xs:${primitive}`, facets(values)));
  expect(check(good)).toBeUndefined();
  expect(check(bad)).toContain(Object.keys(values)[0]);
});

it('needs the pattern of every restriction to match', () => {
  const check = checker(
    namedType('t', 'xs:string', facets({ pattern: 'a.' })) + restricted('t', facets({ pattern: '.b' })),
  );
  expect(['ab', 'ax', 'xb'].map((text) => check(text) === undefined)).toEqual([true, false, false]);
});

it('needs one member of a union to fit', () => {
  const members =
    namedType('low', 'xs:int', facets({ maxInclusive: 1 })) + namedType('high', 'xs:int', facets({ minInclusive: 9 }));
  const check = checker(
    `${members}<xs:element name="e"><xs:simpleType><xs:union memberTypes="low high"/></xs:simpleType></xs:element>`,
  );
  expect([check('1'), check('9')]).toEqual([undefined, undefined]);
  expect(check('5')).toContain('union');
});

it('treats a pattern on a number as the tunable says', () => {
  const body = restricted('xs:int', facets({ pattern: '.*5' }));
  expect(checker(body, { tunables: { invalidRestrictionPolicy: 'ignore' } })).toBeUndefined();
  expect(checker(body, { tunables: { invalidRestrictionPolicy: 'validate' } })('14')).toContain('pattern');
});

it('blames the schema for a pattern that is malformed', () => {
  expect(failure(() => checker(restricted('xs:string', facets({ pattern: '(' })))('a')).id).toBe('invalid-facet');
});
