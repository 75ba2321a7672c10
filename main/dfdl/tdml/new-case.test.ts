import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compileSchema } from '../processor';
import { annotation, schemaText } from '../schema/testing/schemas';
import { EMPTY_SUITE, newCase } from './new-case';
import { SuiteRunner } from './runner';
import { readSuite, TDML_NAMESPACE } from './suite';

const folder = mkdtempSync(join(tmpdir(), 'tagwright-'));
const [schemaFile, suiteFile] = [join(folder, 's.xsd'), join(folder, 'tests/a.tdml')];
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(
  schemaFile,
  schemaText(`<xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
${annotation(`<dfdl:format ref="GeneralFormat" encoding="ISO-8859-1" lengthKind="delimited"/>
<dfdl:defineVariable name="mark" type="xs:string" external="true" defaultValue=";"/>`)}
<xs:element name="r"><xs:complexType><xs:sequence dfdl:separator="{ $mark }">
  <xs:element name="n" type="xs:int"/><xs:element name="s" type="xs:string" maxOccurs="9"/>
</xs:sequence></xs:complexType></xs:element>`),
);

function add(data, { text = EMPTY_SUITE, name = 'a "<case>"', ...settings } = {}) {
  const processor = compileSchema(schemaFile);
  const sample = { name, bytes: Buffer.from(data, 'latin1'), processor, settings: { file: schemaFile, ...settings } };
  const { from, insert } = newCase(suiteFile, text, sample);
  return text.slice(0, from) + insert + text.slice(from);
}

async function verdict(text) {
  const suite = readSuite(suiteFile, text);
  const { outcome, message } = await new SuiteRunner(suite).run(suite.cases.at(-1));
  return message ?? outcome;
}

test.each([
  ['markup and line breaks', '1;<a>\n  <b>&]]>;\n;\n  x\n', 'roundTrip="onePass"'],
  ['bytes that are no text', '1;\x00\xff\r\n', '31 3B 00 FF 0D 0A'],
  ['data that is not canonical', '007;x', 'roundTrip="twoPass"'],
  ['data that does not parse', 'seven', '<tdml:error>Parse Error'],
])('a case made of %s passes', async (_, data, part) => {
  expect(add(data)).toContain(part);
  expect(await verdict(add(data))).toBe('passed');
});

test('the case fails once its expectation is changed', async () => {
  expect(await verdict(add('1;x').replace('<n>1<', '<n>2<'))).toContain('The infoset differs');
});

test('settings go with the case, also into a suite with other prefixes', async () => {
  const text = `<testSuite xmlns="${TDML_NAMESPACE}"></testSuite><!-- </testSuite> -->`;
  const settings = { text, variables: { mark: '<' }, tunables: { maxOccursBounds: '9' } };
  expect(add('1<x', settings)).toContain('<s>x</s>');
  expect(await verdict(add('1<x', settings))).toBe('passed');
});

test('a name that is taken is refused', () => {
  expect(() => add('1;x', { text: add('1;y') })).toThrow('already has a case');
});
