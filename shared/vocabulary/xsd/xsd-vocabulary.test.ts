import { describe, expect, test } from 'vitest';
import { hoverAt } from '../../completion/hover';
import { MarkupDocument } from '../../markup/document';
import { accept, labels, menu } from '../../markup/testing/caret';
import { htmlVocabulary } from '../html';
import { documentReferences, summarizeSchema } from './references';
import { schema, vocabularyOf, XSI } from './testing/schemas';
import { xsdVocabulary } from './xsd-vocabulary';

const element = (name, more = '') => `<xs:element name="${name}" ${more}/>`;
const root = (content) => `<xs:element name="r"><xs:complexType>${content}</xs:complexType></xs:element>`;
const enumeration = (...values) =>
  `<xs:restriction base="xs:string">${values.map((value) => `<xs:enumeration value="${value}"/>`).join('')}</xs:restriction>`;

describe('children', () => {
  const sequence = `<xs:sequence>${element('a', 'minOccurs="0"')}${element('b', 'maxOccurs="2"')}
    <xs:choice minOccurs="0">${element('c')}${element('d')}</xs:choice></xs:sequence>`;
  const all = `<xs:all>${element('a', 'minOccurs="0"')}${element('b')}${element('c', 'minOccurs="0"')}</xs:all>`;

  test.each([
    [sequence, '<r><|', 'b a'],
    [sequence, '<r><b/><|', 'b c d'],
    [sequence, '<r><b/><b></b><|', 'c d'],
    [sequence, '<r><b/><d/><|', ''],
    [sequence, '<r><b/><typo/><|', 'b c d'],
    [sequence, '<r><c/><|', ''],
    [sequence, '<r><|<b/><b/></r>', 'a'],
    [sequence, '<r><b/><|\n<c/></r>', 'b'],
    [sequence, '<r><b/><|c><x/></c></r>', 'b c d'],
    [sequence, '<r/><|', ''],
    [all, '<r><c/><|', 'b a'],
    [all, '<r><|<b/></r>', 'a c'],
    [`<xs:sequence>${element('a', 'maxOccurs="1000000"')}</xs:sequence>`, `<r>${'<a/>'.repeat(30_000)}<|`, 'a'],
  ])('case %#', (content, marked, expected) => {
    expect(labels(marked, vocabularyOf(schema(root(content))), 'tag').join(' ')).toBe(expected);
  });

  test('a place among many siblings has the same children in whatever order places are asked about', () => {
    const cycle = `<xs:sequence maxOccurs="unbounded">${element('a')}${element('b')}${element('c')}</xs:sequence>`;
    const vocabulary = vocabularyOf(schema(root(cycle)));
    const parent = { name: 'r', attributes: [] };
    const siblings = [];
    for (let index = 0; index < 100; index++) {
      siblings.push({ name: 'abc'[index % 3], attributes: [], parent, previous: siblings.at(-1) });
    }
    const next = siblings
      .reverse()
      .map((previous) => vocabulary.children({ parent, previous }).map(({ name }) => name));
    expect(next.reverse().join('')).toBe('bca'.repeat(34).slice(0, 100));
  });

  const shapes = vocabularyOf(
    schema(`${root(`<xs:choice><xs:element ref="head"/>${element('s', 'type="shape" nillable="true"')}</xs:choice>`)}
      ${element('head', 'abstract="true"')}${element('one', 'substitutionGroup="head"')}
      ${element('two', 'substitutionGroup="one"')}
      <xs:complexType name="shape"><xs:sequence>${element('at')}</xs:sequence></xs:complexType>
      <xs:complexType name="circle"><xs:complexContent><xs:extension base="shape">
        <xs:sequence>${element('radius')}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>`),
  );

  test('substitution groups, xsi:type and xsi:nil', () => {
    expect(labels('<r><|', shapes, 'tag')).toEqual(['one', 'two', 's']);
    expect(labels(`<r ${XSI}><s |`, shapes, 'attribute')).toEqual(['xsi:type', 'xsi:nil']);
    expect(labels(`<r ${XSI}><s xsi:type="|`, shapes)).toEqual(['circle']);
    expect(labels(`<r ${XSI}><s xsi:type="circle"><at/><|`, shapes, 'tag')).toEqual(['radius']);
    expect(labels(`<r ${XSI}><s><at/><|`, shapes, 'tag')).toEqual([]);
    expect(labels(`<r ${XSI}><s xsi:nil="true"><|`, shapes, 'tag')).toEqual([]);
  });

  test('definitions that refer to themselves, and a schema that is half typed, give what they can', () => {
    const text = schema(`${element('r', 'type="t" substitutionGroup="r"')}
      <xs:group name="g"><xs:sequence>${element('a')}<xs:group ref="g"/></xs:sequence></xs:group>
      <xs:complexType name="t"><xs:complexContent><xs:extension base="t"><xs:group ref="g"/><xs:attr`);
    expect(labels('<r><|', vocabularyOf(text), 'tag')).toEqual(['a']);
    expect(labels('<|', vocabularyOf('not a schema'))).toEqual([]);
  });
});

describe('attributes and values', () => {
  const vocabulary = vocabularyOf(
    schema(`<xs:simpleType name="size">${enumeration('S', 'M')}</xs:simpleType>
      <xs:attributeGroup name="g"><xs:attribute name="id" use="required">
        <xs:annotation><xs:documentation>Names <b>it</b>
          &amp; <![CDATA[<all>]]></xs:documentation></xs:annotation></xs:attribute></xs:attributeGroup>
      ${root(`<xs:sequence>${element('size', 'type="size"')}</xs:sequence>
        <xs:attribute name="either"><xs:simpleType><xs:union memberTypes="size xs:boolean xs:int"/></xs:simpleType></xs:attribute>
        <xs:attribute name="many"><xs:simpleType><xs:list itemType="size"/></xs:simpleType></xs:attribute>
        <xs:attribute name="port" type="xs:int" default="80"/><xs:attribute name="v" type="size" fixed="M" use="required"/>
        <xs:attributeGroup ref="g"/>`)}`),
  );

  test.each([
    ['<r many="" |>', ['v', 'id', 'either', 'port']],
    ['<r either="|', ['S', 'M', 'true', 'false']],
    ['<r many="S |"', ['M']],
    ['<r port="|', ['80']],
    ['<r v="|', ['M']],
    ['<r><size>|</size>', ['S', 'M']],
  ])('%j', (marked, expected) => {
    expect(labels(marked, vocabulary)).toEqual(expected);
  });

  test('a tag brings its required attributes unless that is turned off', () => {
    expect(accept('<|', 'tag:r', vocabulary)).toBe('<r v="M" id="|"^');
    expect(accept('<|', 'tag:r', vocabulary, { requiredAttributes: false })).toBe('<r |');
    expect(accept('<r><size> |S </size>', 'value:M', vocabulary)).toBe('<r><size> M| </size>');
  });

  test('documentation is in the menu and on hover', () => {
    expect(menu('<r id|', vocabulary)[0].documentation).toBe('Names it & <all>');
    expect(hoverAt(new MarkupDocument('<r id="">', vocabulary.syntax), 4, vocabulary).documentation).toMatch(/^Names/);
  });

  test('all of 5,000 values are offered and filtered', () => {
    const values = Array.from({ length: 5000 }, (_, index) => `v${index}`);
    const large = vocabularyOf(
      schema(`<xs:element name="r"><xs:simpleType>${enumeration(...values)}</xs:simpleType></xs:element>`),
    );
    expect(labels('<r>|', large)).toEqual(values);
    expect(labels('<r>v4999|', large)).toEqual(['v4999']);
  });
});

describe('namespaces', () => {
  const main = schema(
    `<xs:include schemaLocation="parts/common.xsd"/><xs:import namespace="urn:b" schemaLocation="b.xsd"/>
    ${root(`<xs:choice>${element('plain')}${element('formal', 'form="qualified" type="a:common"')}
      <xs:any namespace="##other"/></xs:choice><xs:attribute ref="xml:lang"/>`)}`,
    'targetNamespace="urn:a" xmlns:a="urn:a"',
  );
  const common = `<xs:complexType name="common"><xs:group ref="g"/></xs:complexType>
    <xs:group name="g"><xs:sequence>${element('inner')}</xs:sequence></xs:group>`;
  const vocabulary = xsdVocabulary([
    { location: '/s/a.xsd', text: main },
    { location: '/s/parts/common.xsd', text: schema(common, 'elementFormDefault="qualified"') },
    { location: '/s/b.xsd', text: schema(element('foreign'), 'targetNamespace="urn:b"') },
  ]);

  test('names take the prefixes of the document', () => {
    expect(labels('<x:r xmlns:x="urn:a" xmlns:y="urn:b"><|', vocabulary, 'tag')).toEqual([
      'plain',
      'x:formal',
      'y:foreign',
    ]);
    expect(labels('<x:r xmlns:x="urn:a"><x:formal><|', vocabulary, 'tag')).toEqual(['x:inner']);
    expect(labels('<x:r xmlns:x="urn:a"><fo|', vocabulary, 'tag')).toEqual(['foreign', 'x:formal']);
    expect(labels('<|x:r xmlns:x="urn:a"/>', vocabulary, 'tag')).toEqual(['x:r']);
    expect(labels('<r xmlns="urn:a" |>', vocabulary)).toEqual(['xml:lang']);
  });

  test('a tag declares a namespace that has no prefix', () => {
    expect(accept('<|', 'tag:r', vocabulary)).toBe('<r xmlns="urn:a"|');
    expect(accept('<r xmlns="urn:a"><|', 'tag:plain', vocabulary)).toBe('<r xmlns="urn:a"><plain xmlns=""|');
  });

  test('a root without its xmlns is still understood', () => {
    expect(accept('<r><formal><|', 'tag:inner', vocabulary)).toBe('<r><formal><inner|');
  });

  test('an xmlns binds below any element', () => {
    expect(labels('<config><settings xmlns="urn:b"><|', vocabulary, 'tag')).toEqual(['foreign']);
    expect(labels('<config><|', vocabulary, 'tag')).toEqual([]);
  });

  test('a redefinition builds on the original', () => {
    const text = schema(`<xs:redefine schemaLocation="common.xsd"><xs:group name="g"><xs:choice>
      <xs:group ref="g"/>${element('added')}</xs:choice></xs:group></xs:redefine>${element('r', 'type="common"')}`);
    const files = [
      { location: 'a.xsd', text },
      { location: 'common.xsd', text: schema(common) },
    ];
    expect(labels('<r><|', xsdVocabulary(files), 'tag')).toEqual(['inner', 'added']);
  });

  test('what a schema and a document refer to', () => {
    expect(summarizeSchema(main).references).toEqual([
      { kind: 'include', namespace: 'urn:a', location: 'parts/common.xsd' },
      { kind: 'import', namespace: 'urn:b', location: 'b.xsd' },
    ]);
    const text = `<r xmlns="urn:a" ${XSI} xsi:schemaLocation="urn:a\n a.xsd" xsi:noNamespaceSchemaLocation="my n.xsd">
      <!-- <x xmlns="urn:no"/> --><y xmlns:b="urn:b"/></r>`;
    expect(documentReferences(text).map(({ namespace, location }) => [namespace, location])).toEqual([
      ['urn:a', 'a.xsd'],
      ['', 'my n.xsd'],
      ['urn:b', undefined],
    ]);
  });
});

describe("Visual Studio's settings", () => {
  const controls = (settings) =>
    schema(
      `<xs:element name="Dial"><xs:complexType><xs:attribute name="Lit" type="xs:boolean"/></xs:complexType></xs:element>`,
      `targetNamespace="urn:c" xmlns:v="http://schemas.microsoft.com/Visual-Studio-Intellisense" ${settings}`,
    );

  test('a prefix inside HTML adds to its tags', () => {
    const vocabulary = vocabularyOf(controls('v:friendlyname="Controls"'), { host: htmlVocabulary });
    expect(vocabulary.name).toBe('Controls');
    expect(labels('<body xmlns:c="urn:c"><p><dia|', vocabulary, 'tag')).toEqual(['dialog', 'c:Dial']);
    expect(labels('<body><dia|', vocabulary, 'tag')).toEqual(['dialog']);
    expect(labels('<body xmlns:c="urn:c"><c:dial lit="|', vocabulary)).toEqual(['true', 'false']);
    expect(labels('<body xmlns:c="urn:c"><a hre|', vocabulary)).toContain('href');
  });

  test('case, quotes and HTML nesting', () => {
    const marked = '<DIAL xmlns="urn:c" lit=|';
    expect(labels(marked, vocabularyOf(controls('')))).toEqual([]);
    const lax = vocabularyOf(controls('v:iscasesensitive="false" v:requireattributequotes="false"'));
    expect(accept(marked, 'value:true', lax)).toBe('<DIAL xmlns="urn:c" lit=true|');
    expect(labels('<p><br></|', vocabularyOf(controls('v:ishtmlschema="true"')))).toEqual(['p']);
  });
});
