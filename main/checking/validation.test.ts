import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { vocabularyOf } from '../../shared/checking/vocabulary';
import { labels } from '../../shared/markup/testing/caret';
import { schema, XSI } from '../../shared/vocabulary/xsd/testing/schemas';
import { checkFile, checkString, prepareChecks } from '.';
import { workspace } from './testing/documents';
import { afterFirstFix, dfdlSchema, marked } from './testing/rules';

const ORDER = schema(
  `<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="http://www.w3.org/2001/xml.xsd"/>
  <xs:element name="order"><xs:complexType><xs:sequence>
    <xs:element name="item" maxOccurs="unbounded"><xs:complexType>
      <xs:sequence><xs:element name="count" type="xs:int" form="unqualified"/></xs:sequence>
      <xs:attribute name="size"><xs:simpleType><xs:restriction base="xs:string">
        <xs:enumeration value="small"/><xs:enumeration value="large"/>
      </xs:restriction></xs:simpleType></xs:attribute>
      <xs:attribute name="weight" type="xs:int" form="qualified"/>
      <xs:attribute ref="xml:lang"/>
    </xs:complexType></xs:element>
  </xs:sequence></xs:complexType></xs:element>`,
  'targetNamespace="urn:o" elementFormDefault="qualified"',
);
const GOOD = '<o:item xml:lang="de"><count>1</count></o:item>';
const order = (content) => `<o:order xmlns:o="urn:o">${GOOD}${content}</o:order>`;
const inFolder = () => workspace({ 'user/order.xsd': ORDER });

describe('an XSD marks the text that it objects to', () => {
  test.each([
    [order(''), []],
    [order('<o:item><count> é1 </count></o:item>'), ['xsd-invalid é1']],
    [order('<o:item size="huge"><count>1</count></o:item>'), ['xsd-invalid huge']],
    [order('<o:item\n o:weight="x"><count>1</count></o:item>'), ['xsd-invalid x']],
    [order('<o:item colour="red"><count>1</count></o:item>'), ['xsd-invalid colour']],
    [order('<o:item><!-- c --><count>1</count> stray </o:item>'), ['xsd-invalid stray']],
    [order('<o:other/>'), ['xsd-invalid o:other']],
    [
      '<order xmlns="urn:o"><item><count xmlns="">1</count></item><item><count xmlns="">z</count></item></order>',
      ['xsd-invalid z'],
    ],
    ['<wrong xmlns="urn:o"/>', ['xsd-invalid wrong']],
    [
      `<mail xmlns:o="urn:o"><o:order>${GOOD}</o:order><o:order><o:item><count>q</count></o:item></o:order></mail>`,
      ['xsd-invalid q'],
    ],
    [`<!DOCTYPE o:order [<!ENTITY n "7">]>${order('<o:item><count>&n;</count></o:item>')}`, []],
    [`<?xml version="1.0" encoding="UTF-16"?>${order('')}`, []],
    [order('\n  <x:item/>\n'), ['malformed-xml <x:item/>', 'unknown-tag x:item']],
  ])('%s', async (text, expected) => {
    expect(await inFolder().marks('d.xml', text)).toEqual(expected);
  });

  test('in words without namespaces, at the right one of several namesakes, and with a fix', async () => {
    const text = order('<o:item/>');
    expect((await inFolder().check('d.xml', text)).problems).toMatchObject([
      { from: text.lastIndexOf('o:item'), message: '<item>: A child element is missing. Expected: count.' },
    ]);
    const misspelt = order('<o:item size="smal"><count>1</count></o:item>');
    expect(afterFirstFix(misspelt, await inFolder().check('d.xml', misspelt))).toContain('size="small"');
  });

  test('of a root in the wrong namespace, with a fix', async () => {
    const { at, check } = inFolder();
    const result = await check('d.xml', '<order/>', { schema: at('user/order.xsd') });
    expect(result.problems[0].message).toBe(
      '<order> is in no namespace here, but in the namespace urn:o in the schema.',
    );
    expect(afterFirstFix('<order/>', result)).toBe('<order xmlns="urn:o"/>');
  });

  test('in a file that only its root shows to be XML', async () => {
    expect(await inFolder().marks('d.order', order('<o:other/>'))).toEqual(['xsd-invalid o:other']);
  });

  test('an external entity is never read', async () => {
    const { at, check } = workspace({ 'user/order.xsd': ORDER, 'secret.txt': 'hidden' });
    const text = `<!DOCTYPE o:order [<!ENTITY n SYSTEM "${encodeURI(at('secret.txt'))}">]>${order('<o:item><count>&n;</count></o:item>')}`;
    const { problems } = await check('d.xml', text);
    expect(problems).toHaveLength(1);
    expect(problems[0].message).not.toContain('hidden');
  });

  test('nor is a DTD, a parameter entity or a schema fetched from a server', async () => {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}`;
    const subset = `<!ENTITY % p SYSTEM "${url}/p"><!ENTITY n SYSTEM "${url}/n">%p;`;
    const text = `<!DOCTYPE o:order SYSTEM "${url}/d" [${subset}]>${order('<o:item><count>&n;</count></o:item>')}`;
    const importing = schema(`<xs:import namespace="urn:x" schemaLocation="${url}/x.xsd"/>`, '');
    expect(await inFolder().marks('d.xml', text)).toEqual(['xsd-invalid &n;']);
    expect(await workspace({ 'a.xsd': importing }).marks('a.xsd', importing)).toEqual([`missing-schema ${url}/x.xsd`]);
    await fetch(`${url}/last`);
    expect(requests).toEqual(['/last']);
  });

  test('entities that multiply are refused', async () => {
    const levels = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
    const text = `<!DOCTYPE o:order [<!ENTITY e0 "1">${levels.join('')}]>${order('<o:item><count>&e12;</count></o:item>')}`;
    expect((await inFolder().check('d.xml', text)).problems).toMatchObject([
      { id: 'malformed-xml', message: expect.stringContaining('entities expand') },
    ]);
  });

  test('endless nesting and a pattern that backtracks without end are refused in plain words', async () => {
    const type =
      '<xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="(a|aa|a+)+b"/></xs:restriction></xs:simpleType>';
    const { at, check } = workspace({ 's.xsd': schema(`<xs:element name="s">${type}</xs:element>`, '') });
    const messages = async (text) =>
      (await check('d.xml', text, { schema: at('s.xsd') })).problems.map(({ message }) => message);
    expect(await messages(`<s>${'a'.repeat(60)}</s>`)).toContainEqual(expect.stringContaining('backtracking'));
    expect(await messages('<s>'.repeat(3000) + '</s>'.repeat(3000))).toContainEqual(
      expect.stringContaining('1000 levels deep'),
    );
  }, 60_000);

  test('in a string, unless it is a placeholder', async () => {
    const { at, rules } = workspace({ 'v.xsd': schema('<xs:element name="n" type="xs:int"/>') });
    const found = rules('en.json', '{}', { vocabulary: at('v.xsd') });
    await prepareChecks(found);
    const value = 'Take <n>1</n>, <n>{0}</n> or <n>two</n>';
    expect(marked(value, checkString({ value }, found))).toEqual(['xsd-invalid two']);
  });

  test('two imports of one namespace both count', async () => {
    const part = (name) => schema(`<xs:element name="${name}" type="xs:int"/>`, 'targetNamespace="urn:p"');
    const main = schema(
      `<xs:import namespace="urn:p" schemaLocation="a.xsd"/><xs:import namespace="urn:p" schemaLocation="b.xsd"/>
      <xs:element name="r"><xs:complexType><xs:all><xs:element ref="p:a"/><xs:element ref="p:b"/></xs:all></xs:complexType></xs:element>`,
      'xmlns:p="urn:p"',
    );
    const { marks } = workspace({ 'm.xsd': main, 'a.xsd': part('a'), 'b.xsd': part('b') });
    const text = `<r ${XSI} xmlns:p="urn:p" xsi:noNamespaceSchemaLocation="m.xsd"><p:a>1</p:a><p:b>x</p:b></r>`;
    expect(await marks('d.xml', text)).toEqual(['xsd-invalid x']);
  });

  test('a broken XSD has the error, and its documents say that they are not validated', async () => {
    const broken = schema('\n<xs:element name="a"/>\n<xs:element name="r" type="nothing"/>', '');
    const { at, marks, check } = workspace({ 'b.xsd': broken });
    expect(await marks('b.xsd', broken)).toEqual(['invalid-xsd nothing']);
    expect((await check('d.xml', '<r/>', { schema: at('b.xsd') })).problems).toMatchObject([
      { id: 'unusable-schema', severity: 'warning', message: expect.stringContaining('b.xsd:3') },
    ]);
  });
});

test('a property that is misspelt or out of place is one problem, on its name', async () => {
  const marks = (attribute) =>
    workspace({}).marks('a.dfdl.xsd', dfdlSchema(`<xs:element name="a" type="xs:string" ${attribute}/>`));
  expect(await marks('dfdl:lenght="1"')).toEqual(['unknown-property dfdl:lenght']);
  expect(await marks('dfdl:separator=","')).toEqual(['inapplicable-property dfdl:separator']);
});

test("a test case's model and root are offered from the folder, and must exist", async () => {
  const { marks, rules } = workspace({ 'row.dfdl.xsd': dfdlSchema('<xs:element name="row" type="xs:string"/>') });
  const suite = (attributes, content = '') =>
    `<testSuite xmlns="http://www.ibm.com/xmlns/dfdl/testData"><parserTestCase name="a" ${attributes}>${content}</parserTestCase></testSuite>`;
  expect(labels(suite('model="|"'), vocabularyOf(rules('a.tdml', suite(''))))).toEqual(['row.dfdl.xsd']);
  expect(await marks('a.tdml', suite('model="row.dfdl.xsd" root="row"'))).toEqual([]);
  expect(await marks('a.tdml', suite('model="rows.dfdl.xsd" root="row"'))).toEqual(['unknown-model rows.dfdl.xsd']);
  expect(await marks('a.tdml', suite('model="row.dfdl.xsd" root="line"'))).toEqual(['unknown-root line']);
  expect(await marks('a.tdml', suite('model="row.dfdl.xsd" root="line"', '<errors/>'))).toEqual([]);
});

test('a prefix that is not declared is marked, in a test suite and where no schema applies', async () => {
  const { marks } = workspace({});
  expect(await marks('a.tdml', '<testSuite>\n<x:y/></testSuite>')).toEqual(['malformed-xml x:y']);
  expect(await marks('a.xml', '<a xmlns:p="urn:p" xml:id="a" p:b="" q:c=""><r:d/><r:e/></a>')).toEqual([
    'undeclared-prefix q',
    'undeclared-prefix r',
  ]);
});

test('a document with no schema is offered the namespaces that would bind one', () => {
  expect(labels('<order xmlns="|', vocabularyOf(inFolder().rules('d.xml', '<order xmlns="')))).toEqual(['urn:o']);
});

test('a model is found where the test runner finds it', async () => {
  const { marks } = workspace({ 'src/row.dfdl.xsd': dfdlSchema('<xs:element name="row" type="xs:string"/>') });
  const cases = '<parserTestCase name="a" model="row.dfdl.xsd" root="line"/>';
  const suite = `<testSuite xmlns="http://www.ibm.com/xmlns/dfdl/testData">${cases}</testSuite>`;
  expect(await marks('test/a.tdml', suite)).toEqual(['unknown-root line']);
});

describe('the DFDL compiler', () => {
  const element = (attributes, name = 'a') => `<xs:element name="${name}" ${attributes}/>`;
  const FINE = element('type="xs:string"', 'fine');

  test.each([
    [element('type="missing"'), 'missing'],
    [FINE + element('type="xs:string" dfdl:lengthKind="explicit"'), 'xs:element'],
    [element('type="xs:string" dfdl:lengthKind="long"'), 'long'],
    [element('type="xs:string" dfdl:lengthKind="explicit" dfdl:length="{ 1 + }"'), '{ 1 + }'],
  ])('marks its error in unsaved text: %s', async (body, marked) => {
    const text = dfdlSchema(body);
    const { problems } = await workspace({}).check('s.dfdl.xsd', text);
    expect(problems.map(({ from, to, severity }) => [severity, text.slice(from, to)])).toEqual([['error', marked]]);
  });

  test('offers to add a missing property, with the caret in its quotes', async () => {
    const text = dfdlSchema(element('type="xs:string" dfdl:lengthKind="explicit"'));
    const result = await workspace({}).check('s.dfdl.xsd', text);
    const fixed = afterFirstFix(text, result);
    const { caret } = result.problems[0].fixes[0];
    expect(`${fixed.slice(0, caret)}|${fixed.slice(caret)}`).toContain('"explicit" dfdl:length="|"/>');
  });

  test('shows the error of an include on its location, and the command line in its own file', async () => {
    const main = dfdlSchema(element('type="t"')).replace('<xs:include', '<xs:include schemaLocation="part.xsd"/>$&');
    const part = dfdlSchema('<xs:simpleType name="t"><xs:restriction base="missing"/></xs:simpleType>');
    const { at, marks } = workspace({ 's.xsd': main, 'part.xsd': part });
    expect(await marks('s.xsd', main)).toEqual(['definition-not-found part.xsd']);
    expect(await checkFile(at('s.xsd'))).toMatchObject([{ file: at('part.xsd'), line: 6 }]);
    const unsaved = { [at('part.xsd')]: part.replace('missing', 'xs:string') };
    expect(await marks('s.xsd', main, { unsaved })).toEqual([]);
  });

  test('only warns of a path that compiles under another policy for steps with no prefix', async () => {
    const text = dfdlSchema(`<xs:element name="r"><xs:complexType><xs:sequence><xs:element name="n" type="xs:int"/>
      <xs:element name="m" type="xs:int" dfdl:inputValueCalc="{ ../n }"/></xs:sequence></xs:complexType></xs:element>`).replace(
      '<xs:schema',
      '$& targetNamespace="urn:a" xmlns="urn:a" elementFormDefault="qualified"',
    );
    const severities = async (each) =>
      (await workspace({}).check('s.xsd', each)).problems.map(({ severity }) => severity);
    expect([await severities(text), await severities(text.replace('../n', '../x'))]).toEqual([['warning'], ['error']]);
  });

  test("checks a TDML file's embedded schema, unless its cases expect errors", async () => {
    const suite = (expectation) => `<t:testSuite xmlns:t="http://www.ibm.com/xmlns/dfdl/testData"
      xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
      <t:defineSchema name="s">
        <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
        <dfdl:format ref="GeneralFormat"/>
        <xs:element name="fine" type="xs:string"/> <xs:element name="a" type="missing"/>
      </t:defineSchema>
      <t:parserTestCase name="c" model="s" root="a"><t:document/>${expectation}</t:parserTestCase>
    </t:testSuite>`;
    const { marks } = workspace({});
    expect(await marks('t.tdml', suite(''))).toEqual(['definition-not-found missing']);
    expect(await marks('t.tdml', suite('<t:errors><t:error>missing</t:error></t:errors>'))).toEqual([]);
  });
});

const CORPUS = resolve('../shared/corpus');

test.skipIf(!existsSync(CORPUS))(
  'no schema of the public corpus shows an error',
  async () => {
    const searchPath = [join(CORPUS, 'formats/ethernetIP/src/main/resources')];
    const files = ['formats', 'xsd']
      .flatMap((folder) =>
        readdirSync(join(CORPUS, folder), { recursive: true }).map((name) => join(CORPUS, folder, name)),
      )
      .filter((file) => file.endsWith('.xsd'));
    expect(files.length).toBeGreaterThan(20);
    for (const file of files) {
      expect((await checkFile(file, { searchPath })).filter(({ severity }) => severity === 'error')).toEqual([]);
    }
  },
  300_000,
);
