import { describe, expect, it } from 'vitest';
import { hoverAt } from '../../completion/hover';
import { accept, applied, labels, menu } from '../../markup/testing/caret';
import { annotation, definition, documentAt, inRecord, schema, vocabulary } from './testing/documents';

const offered = (marked, kind?) => labels(marked, vocabulary, kind);
const hover = (marked) => {
  const { document, offset } = documentAt(marked);
  return hoverAt(document, offset, vocabulary);
};

describe('tags', () => {
  it.each([
    [inRecord('<|'), ['xs:element', 'xs:sequence', 'xs:choice', 'xs:group', 'xs:annotation']],
    [inRecord('<xs:element name="a"/><|'), ['xs:element', 'xs:sequence', 'xs:choice', 'xs:group']],
    [inRecord('<xs:element name="a" type="xs:int"><|'), ['xs:annotation']],
    [
      inRecord(`<xs:element name="a">${annotation('<dfdl:element/><dfdl:assert/><|')}`),
      ['dfdl:assert', 'dfdl:setVariable'],
    ],
    [schema(annotation('<dfdl:defineFormat name="f"><|')), ['dfdl:format']],
    [
      '<schema xmlns="http://www.w3.org/2001/XMLSchema"><simpleType name="t"><|',
      ['restriction', 'union', 'annotation'],
    ],
  ])('follow the grammar: %#', (marked, tags) => expect(offered(marked, 'tag')).toEqual(tags));

  it('bring what they need', () => {
    expect(accept('<|', 'tag:xs:schema', vocabulary)).toContain('xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"');
    expect(accept(schema('<xs:annotation><|'), 'tag:xs:appinfo', vocabulary)).toContain(
      'source="http://www.ogf.org/dfdl/"|',
    );
  });
});

describe('properties', () => {
  it('are only those of the component, in each form', () => {
    expect(offered(inRecord('<xs:sequence dfdl:sep|/>'))).toEqual([
      'dfdl:separator',
      'dfdl:separatorPosition',
      'dfdl:separatorSuppressionPolicy',
      'dfdl:separatorPolicy',
    ]);
    expect(offered(inRecord('<xs:element name="a" dfdl:sep|/>'))).toEqual([]);
    expect(offered(inRecord(annotation('<dfdl:sequence hidden|/>')))).toEqual(['hiddenGroupRef']);
    expect(offered(inRecord(annotation('<dfdl:sequence><dfdl:property name="sequence|"/></dfdl:sequence>')))).toEqual([
      'sequenceKind',
    ]);
  });

  it('show their present value, and are not offered in a second form', () => {
    expect(menu(inRecord('<xs:element name="a" dfdl:lengthK|/>'), vocabulary)).toMatchObject([
      { detail: '"delimited"' },
    ]);
    expect(
      offered(inRecord(`<xs:sequence dfdl:sequenceKind="ordered">${annotation('<dfdl:sequence sequenceK|/>')}`)),
    ).toEqual([]);
  });

  it.each([
    ['<xs:sequence dfdl:sequenceKind="|"/>', ['ordered', 'unordered']],
    ['<xs:sequence dfdl:encoding="|"/>', ['UTF-8', 'US-ASCII']],
    [annotation('<dfdl:sequence><dfdl:property name="ignoreCase">|</dfdl:property></dfdl:sequence>'), ['yes', 'no']],
    ['<xs:sequence dfdl:separator=", %WS|"/>', ['%WSP;', '%WSP*;', '%WSP+;']],
    ['<xs:sequence dfdl:separator="%%WS|"/>', []],
    ['<xs:sequence dfdl:fillByte="%WS|"/>', []],
  ])('have values: %s', (terms, values) => expect(offered(inRecord(terms))).toEqual(values));

  it('replace the entity at the caret', () => {
    expect(accept(inRecord('<xs:sequence dfdl:separator="a%N|L;b"/>'), 'entity:%NUL;', vocabulary)).toContain(
      '"a%NUL;|b"',
    );
  });
});

describe('names', () => {
  it.each([
    ['<xs:element name="a" type="t:|"/>', ['t:code', 't:header']],
    ['<xs:element name="a" type="xs:unsignedI|"/>', ['xs:unsignedInt']],
    ['<xs:element name="a" dfdl:prefixLengthType="|"/>', ['t:code']],
    ['<xs:element ref="|"/>', ['t:record', 't:shared']],
    ['<xs:element name="a" dfdl:ref="|"/>', ['t:base']],
    ['<xs:element name="a" dfdl:escapeSchemeRef="|"/>', ['t:quotes', '']],
    [
      annotation('<dfdl:setVariable ref="t|"/>'),
      ['t:size', 'dfdl:byteOrder', 'dfdl:binaryFloatRep', 'dfdl:outputNewLine'],
    ],
  ])('come from across includes: %s', (terms, names) => expect(offered(inRecord(terms))).toEqual(names));

  it('include what is defined further down', () => {
    expect(
      offered(schema('<xs:complexType name="c"><xs:group ref="|"/></xs:complexType><xs:group name="g"/>')),
    ).toEqual(['t:g']);
  });
});

describe('expressions', () => {
  const length = (expression) =>
    inRecord(`<xs:element name="head" type="t:header"/><xs:element name="body" dfdl:length="${expression}"/>`);

  it.each([
    ['{ ../| }', ['head', 'body', '..']],
    ['{ ../head/| }', ['count', 'kind']],
    ['{ 1 + ../head[../x eq 1]/co|', ['count']],
    ['{ /t:record/head/../b| }', ['body']],
    ['{ /| }', ['t:record', 't:shared']],
    ['{ $t:| }', ['t:size']],
    ['{ fn:string-l| }', ['fn:string-length']],
    ["{ '../| }", []],
    ['{ 1 } ../|', []],
  ])('complete %s', (expression, names) => expect(offered(length(expression))).toEqual(names));

  it('reach out of a global group, and into a hidden one', () => {
    const groups = `<xs:group name="g"><xs:sequence><xs:element name="secret">${annotation('<dfdl:assert><![CDATA[{ ../| }]]></dfdl:assert>')}</xs:element></xs:sequence></xs:group>`;
    const user =
      '<xs:element name="r"><xs:complexType><xs:sequence><xs:element name="a"/><xs:sequence dfdl:hiddenGroupRef="t:g"/></xs:sequence></xs:complexType></xs:element>';
    expect(offered(schema(groups + user))).toEqual(['a', 'secret', '..']);
  });

  it('give functions their signatures', () => {
    expect(accept(length('{ fn:conta| }'), 'other:fn:contains', vocabulary)).toContain('{ fn:contains(|, ^)^ }');
    expect(hover(length('{ fn:tr|ue() }'))).toMatchObject({ title: 'fn:true', detail: '(): boolean' });
  });

  it('lead to declarations', () => {
    expect(definition(length('{ ../head/cou|nt }'))).toEqual(['lib/common.xsd', 'count']);
    expect(definition(length('{ $t:si|ze }'))).toEqual(['lib/common.xsd', 'size']);
  });
});

describe('hover', () => {
  it.each([
    [
      '<xs:element name="a" dfdl:enc|oding=""/>',
      'In effect: "ASCII", from the format base, through the default format (common.xsd:3)',
    ],
    [
      '<xs:element name="a" dfdl:byte|Order="littleEndian"/>',
      '"littleEndian", set here\nInstead of: "bigEndian", from the default format (main.xsd:2)',
    ],
    ['<xs:element name="a" dfdl:floa|ting=""/>', 'It is not set.'],
    ['<xs:ele|ment name="a" type="t:code"/>', 'length="2", from the type code (common.xsd:6)'],
  ])('gives the effective value and its origin: %s', (terms, text) =>
    expect(hover(inRecord(terms)).documentation).toContain(text),
  );

  it('survives formats that refer to each other', () => {
    const cycle = '<dfdl:defineFormat name="f"><dfdl:format ref="t:f" encod|ing="x"/></dfdl:defineFormat>';
    expect(hover(schema(annotation(cycle))).documentation).toContain('"x", set here');
  });
});

it('goes to definitions', () => {
  expect(definition(inRecord('<xs:element name="a" type="t:co|de"/>'))).toEqual(['lib/common.xsd', 'code']);
  expect(definition(inRecord('<xs:element ref="|t:record"/>'))).toEqual(['main.xsd', 'record']);
  expect(definition(schema('<xs:include schemaLocation="com|mon.xsd"/>'))[0]).toBe('lib/common.xsd');
  expect(definition(inRecord('<xs:element name="a" type="xs:i|nt"/>'))).toBeUndefined();
});

it('adds a missing property to the component or to the default format', () => {
  const { text, document, offset } = documentAt(inRecord('|<xs:element name="a"/>'));
  const [here, everywhere] = vocabulary
    .fixesForMissingProperty(document, offset, 'initiator')
    .map((fix) => applied(text, fix));
  expect(here).toContain('<xs:element name="a" dfdl:initiator="|"/>');
  expect(everywhere).toContain('byteOrder="bigEndian" initiator="|"/>');
});

it.each([
  ['<xs:element name="a" type="xs:string" |/>', ['textStringJustification', 'inputValueCalc']],
  ['<xs:element name="a" type="t:code" |/>', ['textStringJustification', 'inputValueCalc']],
  ['<xs:element name="a" type="xs:unsignedInt" |/>', ['textNumberPattern', 'inputValueCalc']],
  [
    `<xs:element name="a" type="xs:date">${annotation('<dfdl:element |/>')}</xs:element>`,
    ['calendarPattern', 'inputValueCalc'],
  ],
  [
    `<xs:element name="a" type="xs:date">${annotation('<dfdl:element><dfdl:property name="|"/></dfdl:element>')}</xs:element>`,
    ['calendarPattern', 'inputValueCalc'],
  ],
  ['<xs:element ref="t:shared" |/>', []],
  ['<xs:element name="a" |><xs:complexType/></xs:element>', []],
  ['<xs:element name="a" |/>', ['textStringJustification', 'textNumberPattern', 'calendarPattern', 'inputValueCalc']],
])('offers the properties of its own type only: %s', (element, expected) => {
  const names = offered(inRecord(element)).map((name) => name.replace('dfdl:', ''));
  const probes = ['textStringJustification', 'textNumberPattern', 'calendarPattern', 'inputValueCalc'];
  expect(probes.filter((name) => names.includes(name))).toEqual(expected);
  expect(names).toContain('lengthKind');
});

it('offers to declare a prefix that the schema uses', () => {
  const marked = schema('<xs:element name="a" type="own:b"/>').replace(' targetN', ' xmlns:o| targetN');
  expect(offered(marked)).toEqual(['xmlns:own']);
});
