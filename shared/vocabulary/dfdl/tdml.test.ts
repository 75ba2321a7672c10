import { expect, it } from 'vitest';
import { labels } from '../../markup/testing/caret';
import { locationsIn } from './outline';
import { definition, vocabularyFor } from './testing/documents';

const vocabulary = vocabularyFor('cases.tdml');
const MODEL = `<tdml:defineSchema name="m" elementFormDefault="unqualified"><xs:include schemaLocation="common.xsd"/>
<xs:element name="r" type="header"/></tdml:defineSchema>`;
const suite = (
  body,
) => `<tdml:testSuite xmlns:tdml="http://www.ibm.com/xmlns/dfdl/testData" xmlns:ex="http://example.com">
${body}${MODEL}<tdml:defineConfig name="c"/></tdml:testSuite>`;
const testCase = (attributes, content = '') =>
  suite(`<tdml:parserTestCase name="t" ${attributes}>${content}</tdml:parserTestCase>`);
const infoset = (content) =>
  testCase('model="m" root="r"', `<tdml:infoset><tdml:dfdlInfoset>${content}</tdml:dfdlInfoset></tdml:infoset>`);

it.each([
  ['model="|"', ['m']],
  ['model="m" root="|"', ['r', 'shared']],
  ['model="common.xsd" root="|"', ['shared']],
  ['config="|"', ['c']],
  ['roundTrip="t|"', ['twoPass', 'threePass', 'true']],
])('offers values for %s', (attributes, values) =>
  expect(labels(testCase(attributes), vocabulary, 'value')).toEqual(values),
);

it('offers the parts that a case still lacks', () => {
  expect(labels(testCase('', '<tdml:document/><tdml:infoset/><|'), vocabulary, 'tag')).toEqual([
    'tdml:errors',
    'tdml:warnings',
    'tdml:validationErrors',
    'tdml:tutorial',
  ]);
});

it('treats an embedded schema as a schema with its implied prefixes', () => {
  const embedded = (body) =>
    suite(`<tdml:defineSchema name="n"><xs:include schemaLocation="common.xsd"/>${body}</tdml:defineSchema>`);
  expect(labels(embedded('<|'), vocabulary)).toEqual(expect.arrayContaining(['xs:element', 'dfdl:format']));
  expect(labels(embedded('<dfdl:format ref="|"/>'), vocabulary)).toContain('ex:base');
});

it('completes an infoset from the model', () => {
  expect(labels(infoset('<|'), vocabulary, 'tag')).toEqual(['ex:r']);
  expect(labels(infoset('<ex:r><count>1</count><|</ex:r>'), vocabulary, 'tag')).toEqual(['kind']);
  expect(labels(infoset('<ex:r><kind>|</kind></ex:r>'), vocabulary)).toEqual(['AA', 'BB']);
});

it('goes to models, roots and the declarations of infoset elements', () => {
  expect(definition(testCase('model="|m"'), vocabulary)).toEqual(['cases.tdml', 'm']);
  expect(definition(testCase('model="m" root="|r"'), vocabulary)).toEqual(['cases.tdml', 'r']);
  expect(definition(infoset('<ex:r><ki|nd/></ex:r>'), vocabulary)).toEqual(['lib/common.xsd', 'kind']);
});

it('names the files that a suite needs', () => {
  expect(locationsIn(suite('<tdml:parserTestCase model="m"/><tdml:parserTestCase model="x.xsd"/>'))).toEqual([
    'x.xsd',
    'common.xsd',
  ]);
});

it('offers an array again in an infoset, and the values of a boolean', () => {
  const flags = (marked) =>
    infoset(marked).replace(
      '<xs:element name="r" type="header"/>',
      `<xs:element name="r"><xs:complexType><xs:sequence><xs:element name="on" type="xs:boolean" maxOccurs="2"/>
      </xs:sequence></xs:complexType></xs:element>`,
    );
  expect(labels(flags('<ex:r><on/><|</ex:r>'), vocabulary, 'tag')).toEqual(['on']);
  expect(labels(flags('<ex:r><on>|</on></ex:r>'), vocabulary)).toEqual(['true', 'false']);
});
