import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { fileKindOf, openStringFile, rulesFor } from '../documents';
import { fileWith, folderWith } from '../documents/testing/files';
import { checkFile, checkString } from '.';
import { dfdlSchema } from './testing/rules';

const CODE = '<xs:element name="code" type="xs:int" dfdl:initiator="#"/>';

test.each([
  ['a.resx', '<root><data name="k">\n<value>a &amp;amp; b\r\nc &lt;b&gt;</value></data></root>', 3, 3],
  ['a.json', '{"k": "\\"\\u00e9&amp; <b>"}', 1, 22],
  ['a.po', 'msgid "k"\nmsgstr ""\n"one "\n"two <b>"\n', 4, 6],
  ['a.xml', '<resources><string name="k"><![CDATA[it\\\'s <b>]]></string></resources>', 1, 44],
])('a problem in %s is placed where its text is stored', async (name, text, line, column) => {
  const file = fileWith(name, text);
  const message = '<b> is not closed.';
  expect(await checkFile(file)).toEqual([
    { file, line, column, key: 'k', severity: 'error', id: 'unclosed-tag', message },
  ]);
});

test('each of a string’s problems has its own place', async () => {
  const file = fileWith('a.json', '{"k": "<b>\\n<i>\\u00e9<u>", "l": "<b>"}');
  expect((await checkFile(file)).map(({ column }) => column)).toEqual([8, 13, 22, 34]);
});

test('a project’s documents, vocabularies and schemas are all checked, each by its own rules', async () => {
  const project = {
    formatVersion: 1,
    documents: ['en.json', 'de.json', 'codes.properties', 'page.html', 'gone.html'],
    schemas: ['code.dfdl.xsd', 'broken.dfdl.xsd'],
    vocabularies: ['tags.json', 'broken.json'],
    bindings: [
      { pattern: '*.json', vocabulary: 'tags.json' },
      { pattern: 'codes.*', schema: 'code.dfdl.xsd' },
      { pattern: '*.txt', vocabulary: 'broken.json' },
    ],
  };
  const folder = folderWith({
    'p.twproj': JSON.stringify(project),
    'tags.json': '{"tags": [{"name": "price"}]}',
    'broken.json': '{\n"tags": [',
    'code.dfdl.xsd': dfdlSchema(CODE),
    'broken.dfdl.xsd': dfdlSchema('<xs:element name="a" type="missing"/>'),
    'en.json': '{"a": "<price>{0}</price>"}',
    'de.json': '{"a": "<price>1</price>"}',
    'codes.properties': 'good=#1\nbad=2\ngood=#3',
    'page.html': '<p>\n<price></price>',
  });
  const diagnostics = await checkFile(join(folder, 'p.twproj'));
  expect(diagnostics.map(({ file, line, severity }) => `${relative(folder, file)}:${line} ${severity}`)).toEqual([
    'broken.json:2 error',
    'broken.dfdl.xsd:6 error',
    'de.json:1 warning',
    'codes.properties:1 warning',
    'codes.properties:2 error',
    'page.html:2 warning',
    'gone.html:1 error',
  ]);
});

test('a template’s directives are not markup', async () => {
  const file = fileWith('a.ftl', '<a <#if a<b>id="x"</#if> href="<@url "é"/>">x</a><#-- <i> -->\n<b>');
  expect(await checkFile(file)).toMatchObject([{ line: 2, column: 1, id: 'unclosed-tag' }]);
});

test('a library of types, included by its path from the resources folder, is a valid schema', async () => {
  const folder = folderWith({
    'src/main/resources/org/types.dfdl.xsd': dfdlSchema(''),
    'src/test/resources/org/code.dfdl.xsd': dfdlSchema(CODE).replace(
      '<xs:include',
      '<xs:include schemaLocation="/org/types.dfdl.xsd"/>$&',
    ),
  });
  expect(await checkFile(join(folder, 'src/main/resources/org/types.dfdl.xsd'))).toEqual([]);
  expect(await checkFile(join(folder, 'src/test/resources/org/code.dfdl.xsd'))).toEqual([]);
});

test('with a DFDL schema, a data file is parsed whole', async () => {
  const folder = folderWith({ 'code.dfdl.xsd': dfdlSchema(CODE), 'good.dat': '#1', 'bad.dat': '1' });
  const severities = async (name) =>
    (await checkFile(join(folder, name), { schema: join(folder, 'code.dfdl.xsd') })).map(({ severity }) => severity);
  expect([await severities('good.dat'), await severities('bad.dat')]).toEqual([[], ['error']]);
});

test.each(['markup.dfdl.xsd', '../documents/formats/csv.dfdl.xsd'])('the bundled %s has no problem', async (name) => {
  expect(await checkFile(join(import.meta.dirname, name))).toEqual([]);
});

const CORPUS = join(import.meta.dirname, '../../../shared/corpus/strings');

test.skipIf(!existsSync(CORPUS))('every string of the public corpus round-trips', () => {
  const files = readdirSync(CORPUS, { recursive: true }).map((name) => join(CORPUS, name));
  const stringFiles = files.filter((file) => fileKindOf(file) === 'strings');
  expect(stringFiles.length).toBeGreaterThan(0);
  for (const file of stringFiles) {
    const rules = rulesFor(file);
    const verdicts = openStringFile(file).entries.map(({ value }) => checkString({ value }, rules).roundTrip);
    expect(new Set(verdicts), file).toEqual(new Set(['identical']));
  }
});
