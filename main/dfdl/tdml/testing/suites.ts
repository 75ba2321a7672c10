import { SuiteRunner } from '../runner';
import { readSuite } from '../suite';

export const FORMAT = `<xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
<dfdl:format ref="ex:GeneralFormat" lengthKind="delimited" textNumberPattern="0.###"/>`;

/** A pair of numbers such as `1,2`, of which the second is valid up to 9. */
export const PAIR = `<tdml:defineSchema name="pair" elementFormDefault="unqualified">${FORMAT}
<xs:element name="pair"><xs:complexType><xs:sequence dfdl:separator=",">
  <xs:element name="a" type="xs:int"/>
  <xs:element name="b"><xs:simpleType><xs:restriction base="xs:int">
    <xs:maxInclusive value="9"/>
  </xs:restriction></xs:simpleType></xs:element>
</xs:sequence></xs:complexType></xs:element></tdml:defineSchema>`;

export const suiteText = (body, attributes = '') => `<tdml:testSuite xmlns:tdml="http://www.ibm.com/xmlns/dfdl/testData"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/" xmlns:dfdlx="http://www.ogf.org/dfdl/dfdl-1.0/extensions"
  xmlns:ex="http://example.com" xmlns:tw="urn:tagwright:tdml" ${attributes}>${body}</tdml:testSuite>`;

export const document = (content) => `<tdml:document>${content}</tdml:document>`;
export const infoset = (xml) => `<tdml:infoset><tdml:dfdlInfoset>${xml}</tdml:dfdlInfoset></tdml:infoset>`;
export const pair = (a, b) => infoset(`<ex:pair><a>${a}</a><b>${b}</b></ex:pair>`);
export const list = (name, ...fragments) =>
  `<tdml:${name}>${fragments.map((text) => `<tdml:error>${text}</tdml:error>`).join('')}</tdml:${name}>`;

export function testCase(body, { kind = 'parser', ...attributes } = {}) {
  const written = Object.entries({ name: 'case', model: 'pair', ...attributes }).map(
    ([key, value]) => `${key}="${value}"`,
  );
  return `<tdml:${kind}TestCase ${written.join(' ')}>${body}</tdml:${kind}TestCase>`;
}

/** Runs the first case of a suite. */
export function run(body, { file = 'suite.tdml', attributes = '', ...options } = {}) {
  const suite = readSuite(file, suiteText(body, attributes));
  return new SuiteRunner(suite, options).run(suite.cases[0]);
}
