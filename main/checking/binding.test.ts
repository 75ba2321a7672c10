import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { vocabularyOf } from '../../shared/checking/vocabulary';
import { labels } from '../../shared/markup/testing/caret';
import { schema, XSI } from '../../shared/vocabulary/xsd/testing/schemas';
import { haveChanged } from '../documents/rule-inputs';
import { rememberSchema } from '../documents/schema-folder';
import { projectText, workspace } from './testing/documents';
import { dfdlSchema } from './testing/rules';

const NAMESPACED = 'targetNamespace="urn:a" xmlns="urn:a" elementFormDefault="qualified"';
const holding = (child, root = 'r') =>
  `<xs:element name="${root}"><xs:complexType><xs:sequence><xs:element name="${child}"/></xs:sequence></xs:complexType></xs:element>`;
const withChild = (child) => schema(holding(child), NAMESPACED);
const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
const BY_NAMESPACE = '<r xmlns="urn:a"><|';
const located = (location) => `<r xmlns="urn:a" ${XSI} xsi:schemaLocation="urn:a ${location}">`;

describe('a schema is found', () => {
  test.each([
    ['by its location', { 'my schemas/a.xsd': withChild('x') }, `${located('my%20schemas/a.xsd')}<|`],
    ['as the namesake of a web address', { 'a.xsd': withChild('x') }, `${located('https://example.com/1/a.xsd')}<|`],
    ['with no namespace', { 'n.xsd': schema(holding('x')) }, `<r ${XSI} xsi:noNamespaceSchemaLocation="n.xsd"><|`],
    ['in the schema folder', { 'user/deep/a.xsd': withChild('x'), 'user/bad.xsd': '\0<' }, BY_NAMESPACE],
    [
      'in the project, before the schema folder',
      { 'p.twproj': projectText({ schemas: ['a.xsd'] }), 'a.xsd': withChild('x'), 'user/a.xsd': withChild('y') },
      BY_NAMESPACE,
    ],
    [
      'by a pattern',
      { 'p.twproj': projectText({ bindings: [{ pattern: '*.xml', schema: 'n.xsd' }] }), 'n.xsd': schema(holding('x')) },
      '<r><|',
    ],
    [
      "through the project's catalog and the next one",
      {
        'p.twproj': projectText({ schemas: ['c.xml'] }),
        'c.xml': catalog('<nextCatalog catalog="more/c.xml"/>'),
        'more/c.xml': catalog('<uri name="urn:a" uri="a.xsd"/><nextCatalog catalog="../c.xml"/>'),
        'more/a.xsd': withChild('x'),
      },
      BY_NAMESPACE,
    ],
    [
      "through the user's catalog, by its address",
      {
        'user/catalog.xml': catalog(
          '<rewriteSystem systemIdStartString="https://example.com/" rewritePrefix="../m/"/>',
        ),
        'm/1/a.xsd': withChild('x'),
      },
      `${located('https://example.com/1/a.xsd')}<|`,
    ],
    [
      'among several of one namespace, as the whole that declares the root',
      {
        'user/a.xsd': schema(holding('y', 'other'), NAMESPACED),
        'user/part.xsd': schema('<xs:element name="r" type="t"/>', NAMESPACED),
        'user/whole.xsd': schema(
          '<xs:include schemaLocation="part.xsd"/><xs:complexType name="t"><xs:all><xs:element name="x"/></xs:all></xs:complexType>',
          NAMESPACED,
        ),
      },
      BY_NAMESPACE,
    ],
    ['by a declaration below the root', { 'user/a.xsd': withChild('x') }, '<any><more xmlns="urn:a"><r><|'],
  ])('%s', (_, files, text) => {
    expect(workspace(files).tags('d.xml', text)).toEqual(['x']);
  });

  test('through XML_CATALOG_FILES', () => {
    const { at, tags } = workspace({ 'c.xml': catalog('<uri name="urn:a" uri="a.xsd"/>'), 'a.xsd': withChild('x') });
    vi.stubEnv('XML_CATALOG_FILES', new URL(`file:///${at('c.xml').replace(/^\//, '')}`).href);
    expect(tags('d.xml', BY_NAMESPACE)).toEqual(['x']);
  });

  test('for a prefix in HTML, in a template and in a string', () => {
    const { at, tags } = workspace({ 'p.twproj': projectText({ schemas: ['a.xsd'] }), 'a.xsd': withChild('x') });
    for (const name of ['d.html', 'd.ftl', 'en.json']) {
      expect(tags(name, '<div xmlns:c="urn:a"><|'), name).toEqual(expect.arrayContaining(['c:r', 'span']));
    }
    const options = { project: undefined, schema: at('a.xsd') };
    expect(tags('d.html', '<div xmlns:c="urn:a"><|', options)).toEqual(expect.arrayContaining(['c:r', 'span']));
  });
});

describe('a missing schema', () => {
  test.each(['https://example.com/a.xsd', 'gone.xsd'])('%s is named until its file is chosen', async (location) => {
    const { at, rules, marks, tags } = workspace({ 'x.xsd': withChild('x'), 'y.xsd': withChild('y') });
    const text = `${located(location)}<x/></r>`;
    expect(await marks('d.xml', text)).toEqual([`missing-schema ${location}`]);
    const { missing, inputs } = rules('d.xml', text);
    rememberSchema(missing[0], at('y.xsd'));
    rememberSchema(missing[0], at('x.xsd'));
    expect(haveChanged(inputs)).toBe(true);
    expect(await marks('d.xml', text)).toEqual([]);
    expect(tags('d.xml', `${located(location)}<|`)).toEqual(['x']);
    expect(readFileSync(at('user/chosen.catalog.xml'), 'utf8').match(/<uri /g)).toHaveLength(1);
  });

  test('that another schema includes is named, and nothing is validated by half a schema', async () => {
    const main = schema('<xs:include schemaLocation="part.xsd"/><xs:element name="r" type="t"/>', NAMESPACED);
    const { problems } = await workspace({ 'a.xsd': main }).check('d.xml', `${located('a.xsd')}</r>`);
    expect(problems).toMatchObject([{ id: 'missing-schema', message: expect.stringMatching(/part.xsd.*a.xsd needs/) }]);
  });

  test('a namespace alone asks for none, but a document can be given one', async () => {
    const { at, marks, tags } = workspace({ 'n.xsd': schema(holding('x')), 'not.xsd': '<a/>' });
    expect(await marks('d.xml', '<r xmlns="urn:unknown"/>')).toEqual([]);
    expect(() => rememberSchema({ document: at('d.xml') }, at('not.xsd'))).toThrow('not an XML Schema');
    rememberSchema({ document: at('d.xml') }, at('n.xsd'));
    expect([tags('d.xml', '<r><|'), tags('other.xml', '<r><|')]).toEqual([['x'], []]);
  });
});

test('rules follow unsaved schemas, and know when the disk has changed', () => {
  const { at, rules, tags } = workspace({ 'a.xsd': withChild('x') });
  const text = `${located('a.xsd')}<|`;
  expect(tags('d.xml', text, { unsaved: { [at('a.xsd')]: withChild('y') } })).toEqual(['y']);
  const { inputs } = rules('d.xml', text);
  expect(haveChanged(inputs)).toBe(false);
  writeFileSync(at('a.xsd'), withChild('longer'));
  expect(haveChanged(inputs)).toBe(true);
});

test('a DFDL schema completes and validates the infoset of data, with its search path and built-in includes', async () => {
  const { at, tags, marks } = workspace({
    'lib/types.xsd': dfdlSchema(
      '<xs:complexType name="t"><xs:sequence><xs:element name="n" type="xs:int"/></xs:sequence></xs:complexType>',
    ),
    's.xsd': dfdlSchema('<xs:element name="other" type="t"/><xs:element name="r" type="t"/>').replace(
      '<xs:include',
      '<xs:include schemaLocation="/types.xsd"/>$&',
    ),
  });
  const options = { infoset: true, schema: at('s.xsd'), root: '{}r', searchPath: [at('lib')] };
  expect([tags('d.csv', '<|', options), tags('d.csv', '<r><|', options)]).toEqual([['r'], ['n']]);
  expect(await marks('d.csv', '<r><n>one</n></r>', options)).toEqual(['xsd-invalid one']);
});

test("a template has its imports, the project's libraries and its data model, and survives a broken one", async () => {
  const { at, rules, marks } = workspace({
    'p.twproj': projectText({ vocabularies: ['lib/page-parts.ftl'] }),
    'lib/page-parts.ftl': '<#macro box></#macro>',
    'forms.ftl': '<#macro field></#macro>',
    'a_dmodel.json': '{"user": {"name": ""}}',
  });
  const menu = (text) => labels(text, vocabularyOf(rules('a.ftl', text)));
  expect(menu('<#import "forms.ftl" as f><@f.|')).toEqual(['field']);
  expect(menu('<@page_parts.|')).toEqual(['box']);
  expect(menu('$' + '{user.|')).toEqual(['name']);
  writeFileSync(at('a_dmodel.json'), '{');
  expect(await marks('a.ftl', '<p></p>')).toEqual(['invalid-data-model ']);
  expect(menu('<@page_parts.|')).toEqual(['box']);
});
