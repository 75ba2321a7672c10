import { MarkupDocument } from '../../../markup/document';
import { caret } from '../../../markup/testing/caret';
import { createDfdlVocabulary } from '../vocabulary';

export const NAMESPACES = 'xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"';

export function annotation(content) {
  return `<xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">${content}</xs:appinfo></xs:annotation>`;
}

/** A chameleon that every test schema includes. */
export const COMMON = `<xs:schema ${NAMESPACES}>
${annotation(`<dfdl:defineFormat name="base">
<dfdl:format encoding="ASCII" lengthKind="delimited"/></dfdl:defineFormat>
<dfdl:defineVariable name="size" type="xs:int"/>
<dfdl:defineEscapeScheme name="quotes"><dfdl:escapeScheme/></dfdl:defineEscapeScheme>`)}
<xs:simpleType name="code" dfdl:length="2"><xs:restriction base="xs:string">
<xs:enumeration value="AA"/><xs:enumeration value="BB"/></xs:restriction></xs:simpleType>
<xs:complexType name="header"><xs:sequence><xs:element name="count" type="xs:int"/>
<xs:element name="kind" type="code"/></xs:sequence></xs:complexType>
<xs:element name="shared" type="header"/>
</xs:schema>`;

export function vocabularyFor(file) {
  const links = [{ from: file, location: 'common.xsd', file: 'lib/common.xsd' }];
  return createDfdlVocabulary({ file, texts: { 'lib/common.xsd': COMMON }, links, encodings: ['UTF-8', 'US-ASCII'] });
}

export const vocabulary = vocabularyFor('main.xsd');

export function schema(body) {
  return `<xs:schema ${NAMESPACES} xmlns:t="urn:t" targetNamespace="urn:t"><xs:include schemaLocation="common.xsd"/>
${annotation('<dfdl:format ref="t:base" byteOrder="bigEndian"/>')}${body}</xs:schema>`;
}

export function inRecord(terms) {
  return schema(
    `<xs:element name="record"><xs:complexType><xs:sequence>${terms}</xs:sequence></xs:complexType></xs:element>`,
  );
}

export function documentAt(marked) {
  const { text, offset } = caret(marked);
  return { text, offset, document: new MarkupDocument(text, vocabulary.syntax) };
}

/** The file and the text that go to definition leads to. */
export function definition(marked, from = vocabulary) {
  const { text, document, offset } = documentAt(marked);
  const target = from.definitionAt(document, offset);
  return target && [target.file, (target.file === 'lib/common.xsd' ? COMMON : text).slice(target.from, target.to)];
}
