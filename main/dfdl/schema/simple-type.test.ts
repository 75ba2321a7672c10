import { expect, it } from 'vitest';
import { typeOfElement } from './simple-type';
import { facets, failure, load, namedType, restricted } from './testing/schemas';

function typeOf(body) {
  const schemas = load(body);
  return typeOfElement(schemas, schemas.rootElement('e'));
}
const union = (members) =>
  `<xs:element name="e"><xs:simpleType><xs:union memberTypes="${members}"/></xs:simpleType></xs:element>`;

it('inherits facets along the chain of bases', () => {
  const base = namedType('t', 'xs:string', facets({ minLength: 1, maxLength: 9, enumeration: ['ab', 'cd'] }));
  const type = typeOf(base + restricted('t', facets({ length: 2 })));
  expect(type).toMatchObject({ primitive: 'string', minLength: 2, maxLength: 2 });
  expect(type.chain.map((node) => node.attributes.get('name'))).toEqual([undefined, 't']);
  expect(type.enumerations).toHaveLength(2);
});

it('gives the members of a union and the group of a complex type', () => {
  expect(typeOf(namedType('t', 'xs:int') + union('t xs:int')).unionMembers).toHaveLength(2);
  expect(
    typeOf('<xs:element name="e"><xs:complexType><xs:annotation/><xs:choice/></xs:complexType></xs:element>').group
      .name,
  ).toBe('choice');
});

it('moves a fractional bound on an integer inwards', () => {
  const type = typeOf(restricted('xs:int', facets({ minExclusive: '.5', maxInclusive: '3.5' })));
  expect(type).toMatchObject({ lower: { value: 1, inclusive: true }, upper: { value: 3, inclusive: true } });
});

it.each([
  ['<xs:element name="e"/>', 'missing-type'],
  ['<xs:element name="e" type="xs:token"/>', 'unknown-type'],
  ['<xs:element name="e"><xs:complexType/></xs:element>', 'missing-model-group'],
  ['<xs:element name="e"><xs:complexType mixed="true"><xs:sequence/></xs:complexType></xs:element>', 'mixed-content'],
  [namedType('t', 't') + restricted('t', ''), 'circular-type'],
  [`<xs:complexType name="t"><xs:sequence/></xs:complexType>${restricted('t', '')}`, 'not-a-simple-type'],
  [union('xs:int xs:string'), 'invalid-union'],
])('refuses %s', (body, id) => expect(failure(() => typeOf(body)).id).toBe(id));

it.each([
  ['int', {}, { maxLength: 1 }],
  ['int', {}, { pattern: 'a' }],
  ['int', {}, { fractionDigits: 1 }],
  ['string', {}, { minInclusive: 1 }],
  ['boolean', {}, { enumeration: 'true' }],
  ['short', {}, { maxInclusive: 33000 }],
  ['int', {}, { minInclusive: 1, minExclusive: 0 }],
  ['int', {}, { maxInclusive: [1, 2] }],
  ['int', { minInclusive: 5 }, { maxExclusive: 5 }],
  ['int', { maxExclusive: 5 }, { maxInclusive: 5 }],
  ['string', {}, { length: 1, minLength: 1 }],
  ['string', { length: 2 }, { length: 3 }],
  ['string', { maxLength: 2 }, { minLength: 3 }],
  ['string', { enumeration: 'a' }, { enumeration: 'b' }],
  ['decimal', { totalDigits: 2 }, { fractionDigits: 3 }],
])('refuses to restrict xs:%s with %j by %j', (primitive, inherited, own) => {
  const body = namedType('t', `xs:${primitive}`, facets(inherited)) + restricted('t', facets(own));
  expect(failure(() => typeOf(body)).id).toBe('invalid-facet');
});
