import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { findSuiteFiles } from './files';
import { document, FORMAT, infoset, list, run, testCase } from './testing/suites';

const folder = mkdtempSync(join(tmpdir(), 'tagwright-tdml-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
  return join(folder, path);
}

const outcomeOf = async (result) => (await result).message ?? (await result).outcome;
const schema = (body, attributes = '') => `<tdml:defineSchema name="pair" ${attributes}>${body}</tdml:defineSchema>`;
const WORD = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
  <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
  <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
    <dfdl:format ref="GeneralFormat" lengthKind="delimited"/>
  </xs:appinfo></xs:annotation>
  <xs:element name="word" type="xs:string"/>
</xs:schema>`;

it('finds models, data and infosets in a schema project, on the search path and without leading folders', async () => {
  write('project/src/main/resources/org/word.xsd', WORD);
  write('project/src/test/resources/org/the data.txt', 'hello');
  write('project/src/test/resources/org/beside.xsd', WORD);
  write('elsewhere/word.xml', '<word>hello</word><!-- done -->');
  const file = write('project/src/test/resources/org/suite.TDML', '');
  const body = `${document('<tdml:documentPart type="file"> the data.txt </tdml:documentPart>')}
    <tdml:infoset><tdml:dfdlInfoset type="file">word.xml</tdml:dfdlInfoset></tdml:infoset>`;
  const options = { file, searchPath: [join(folder, 'elsewhere')] };
  for (const model of ['org/word.xsd', '/org/word.xsd', './old/place/beside.xsd']) {
    expect(await outcomeOf(run(testCase(body, { model }), options))).toBe('passed');
  }
  expect(findSuiteFiles(join(folder, 'project'))).toEqual([file]);
});

it('applies an embedded or an external configuration', async () => {
  const bindings = (value) => `<externalVariableBindings><bind name="ex:v">${value}</bind></externalVariableBindings>`;
  write('config.xml', `<dfdlConfig xmlns:ex="http://example.com">${bindings('from file')}</dfdlConfig>`);
  const definitions = `<tdml:defineConfig name="inline">${bindings('inline')}</tdml:defineConfig>
    ${schema(`${FORMAT}<dfdl:defineVariable name="v" type="xs:string" external="true" defaultValue="default"/>
      <xs:element name="e" type="xs:string" dfdl:inputValueCalc="{ $ex:v }"/>`)}`;
  const options = { file: join(folder, 'suite.tdml'), attributes: 'defaultConfig="inline"' };
  const runWith = (text, attributes) =>
    outcomeOf(run(definitions + testCase(document('') + infoset(`<e>${text}</e>`), attributes), options));
  expect(await runWith('inline', {})).toBe('passed');
  expect(await runWith('from file', { config: 'config.xml' })).toBe('passed');
});

it('compares a BLOB by its bytes, and unparses one from a file', async () => {
  write('same.bin', 'abc');
  write('other.bin', 'abd');
  const blob = schema(`${FORMAT}<xs:element name="e" type="xs:anyURI" dfdlx:objectKind="bytes"
    dfdl:lengthKind="explicit" dfdl:length="3"/>`);
  const runWith = (name, kind) => {
    const body = document('abc') + infoset(`<ex:e xsi:type="xs:anyURI">${name}</ex:e>`);
    return outcomeOf(run(blob + testCase(body, { kind, roundTrip: 'onePass' }), { file: join(folder, 'suite.tdml') }));
  };
  expect(await runWith('same.bin', 'parser')).toBe('passed');
  expect(await runWith('same.bin', 'unparser')).toBe('passed');
  expect(await runWith('other.bin', 'parser')).toContain('the BLOB differs from other.bin');
});

it('points a fault in an embedded schema at its line in the TDML file', async () => {
  const faulty = schema(`${FORMAT}\n\n  <xs:element name="e" type="xs:absent"/>`);
  expect(await outcomeOf(run(faulty + testCase(document('') + list('errors', 'suite.tdml:7:3'))))).toBe('passed');
});

it('lets an embedded schema include late and refer to its own names with no prefix', async () => {
  const late = schema(`<dfdl:format ref="GeneralFormat" lengthKind="delimited"/>
    <xs:simpleType name="text"><xs:restriction base="xs:string"/></xs:simpleType><xs:element name="e" type="text"/>
    <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>`);
  expect(await outcomeOf(run(late + testCase(document('a') + infoset('<e>a</e>'))))).toBe('passed');
});
