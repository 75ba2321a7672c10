import { expect, it } from 'vitest';
import { annotation, failure, load } from './testing/schemas';

const inSequence = (content) => `<xs:group name="g"><xs:sequence>${content}</xs:sequence></xs:group>`;

it.each([
  ['<xs:attribute name="a"/>', 'unexpected-tag'],
  [inSequence('<xs:any/>'), 'unexpected-tag'],
  [inSequence('<xs:sequence/><xs:annotation/>'), 'unexpected-tag'],
  ['<xs:complexType name="t"><xs:sequence/><xs:choice/></xs:complexType>', 'unexpected-tag'],
  ['<xs:simpleType name="t"/>', 'missing-tag'],
  [annotation('<dfdl:defineEscapeScheme name="s"/>'), 'missing-tag'],
  [annotation('<dfdl:assert test="{ 1 }"/>'), 'misplaced-annotation'],
  [annotation('<xs:format/>'), 'misplaced-annotation'],
  [annotation('<dfdl:defineVariable/>'), 'missing-attribute'],
  [annotation('<dfdl:format dfdl:encoding="ASCII"/>'), 'unexpected-attribute'],
  ['<xs:element name="e" minOccurs="0"/>', 'unexpected-attribute'],
  ['<xs:element name="e" lengthKind="implicit"/>', 'unexpected-attribute'],
  ['<xs:element name="1e"/>', 'invalid-attribute'],
  ['<xs:element name="e" type="a:b:c"/>', 'invalid-attribute'],
  [inSequence('<xs:choice minOccurs="0"/>'), 'invalid-attribute'],
  [inSequence('<xs:element name="e" ref="f"/>'), 'invalid-declaration'],
  [inSequence('<xs:element name="e" minOccurs="2"/>'), 'invalid-declaration'],
  ['<xs:element name="e" default="1" fixed="1"/>', 'invalid-declaration'],
  ['<xs:element name="e" type="xs:int"><xs:complexType/></xs:element>', 'invalid-declaration'],
  ['<xs:element name="e" dfdl:colour="red"/>', 'unknown-property'],
  ['<xs:element name="e" dfdl:repType="t"/>', 'unknown-property'],
  ['<xs:element name="e" dfdl:separator=","/>', 'inapplicable-property'],
  [annotation('<dfdl:format inputValueCalc="{ 1 }"/>'), 'inapplicable-property'],
  ['<xs:element name="e" dfdl:representation="Text"/>', 'invalid-property'],
  ['<xs:element name="e" dfdl:lengthKind="{ 1 }"/>', 'invalid-property'],
  ['<xs:element name="e" dfdl:occursCount="{ 1"/>', 'invalid-property'],
  ['<xs:element name="e" dfdl:length="-1"/>', 'invalid-property'],
  [annotation('<dfdl:format><dfdl:property name="ref">f</dfdl:property></dfdl:format>'), 'invalid-property-form'],
])('refuses %s', (body, id) => expect(failure(() => load(body)).id).toBe(id));

it.each([
  ['<xs:element name="e" xmlns:o="urn:o" o:note="x" id="e" type="undefinedUntilUsed"/>', []],
  ['<xs:annotation><xs:appinfo source="urn:o"><any thing=""/></xs:appinfo></xs:annotation>', []],
  [inSequence('<xs:choice minOccurs="1" maxOccurs="1"/>'), []],
  ['<xs:annotation><xs:appinfo><dfdl:format/></xs:appinfo></xs:annotation>', ['appinfoNoSource']],
  [
    `<xs:complexType name="t">${annotation('<dfdl:assert test="{ 1 }"/>')}</xs:complexType>`,
    ['invalidAnnotationPoint'],
  ],
  ['<xs:element name="e" daf:parseUnparsePolicy="both"/>', ['deprecatedPropertyDAF']],
  ['<xs:element ref="e"/>', ['ignoredGlobalElement']],
])('accepts %s', (body, warnings) => expect(load(body).warnings.map(({ id }) => id)).toEqual(warnings));

it('reports the errors of several tags together', () => {
  expect(() => load('<xs:element name="a" one=""/><xs:element name="b" two=""/>')).toThrow(/"one".*"two"/s);
});
