import { expect, test } from 'vitest';
import { MarkupDocument } from '../../markup/document';
import { accept, caret, labels } from '../../markup/testing/caret';
import { xsdAuthoringVocabulary } from './authoring';
import { schema } from './testing/schemas';

const TYPES = schema('<xs:simpleType name="code"/><xs:attributeGroup name="common"/>', '');
const vocabulary = xsdAuthoringVocabulary({ file: 'a.xsd', included: [{ location: 'types.xsd', text: TYPES }] });
const edited = (body) =>
  schema(
    `<xs:include schemaLocation="types.xsd"/>${body}<xs:complexType name="coat"/>`,
    'targetNamespace="urn:t" xmlns:t="urn:t"',
  );

test.each([
  ['<xs:simpleType name="a"><|</xs:simpleType>', 'xs:restriction xs:list xs:union xs:annotation xs:simpleType'],
  // The last item finishes the tag as it is typed.
  ['<xs:complexType name="a"><xs:all/><xs:a|</xs:complexType>', 'xs:attribute xs:attributeGroup xs:anyAttribute xs:a'],
  ['<xs:element name="a" min|/>', ''],
  ['<xs:group name="a"><xs:choice><xs:element min|/></xs:choice></xs:group>', 'minOccurs'],
  ['<xs:complexType name="a"><xs:attribute use="|"/></xs:complexType>', 'optional required prohibited'],
  ['<xs:element name="a" type="t:co|"/>', 't:coat t:code'],
  ['<xs:element name="a" type="xs:dat|"/>', 'xs:date xs:dateTime'],
  ['<xs:complexType name="a"><xs:attributeGroup ref="|"/></xs:complexType>', 't:common'],
])('%s', (body, expected) => {
  expect(labels(edited(body), vocabulary).join(' ')).toBe(expected);
});

test('an empty file starts with the namespace declared', () => {
  expect(accept('<|', 'tag:xs:schema', vocabulary)).toBe('<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"|');
});

test('a name leads to its definition in an included file', () => {
  const { text, offset } = caret(
    edited('<xs:simpleType name="a"><xs:union memberTypes="t:coat t:co|de xs:int"/></xs:simpleType>'),
  );
  expect(vocabulary.definitionAt(new MarkupDocument(text, vocabulary.syntax), offset)).toMatchObject({
    file: 'types.xsd',
    from: TYPES.indexOf('<xs:simpleType'),
  });
});
