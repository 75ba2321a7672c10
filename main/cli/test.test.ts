import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { parseXml } from '../dfdl/schema/xml';
import { document, FORMAT, infoset, list, PAIR, pair, suiteText, testCase } from '../dfdl/tdml/testing/suites';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();
const good = document('1,2') + pair(1, 2);
const outcomes = (line) =>
  JSON.parse(cli.run(`${line} --json`).stdout).cases.map(({ name, outcome }) => `${name} ${outcome}`);

beforeEach(() => {
  const cases = [
    testCase(good, { name: 'good', description: 'two numbers' }),
    testCase(document('1,2') + pair(1, '&lt;3&amp;'), { name: 'spoiled' }),
    testCase(document('x') + list('errors', 'Parse Error', 'foreign wording'), { name: 'foreign' }),
    testCase(document('1,2') + pair(1, 3), { name: 'bug', 'tw:knownBug': 'off by one' }),
  ];
  cli.write('suites/a.tdml', suiteText(['', ...cases, PAIR].join('\n')));
});

it('reports each case with its place and first difference', () => {
  const { status, stdout } = cli.run('test suites/a.tdml');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^\[Pass\] good\n\[Fail\] spoiled \(suites.a\.tdml:6\)\n {2}The infoset differs: at \/pair\/b/,
  );
  expect(stdout).toMatch(/\[Known bug\] bug [\s\S]*\n1 passed, 2 failed, 1 failing as known bugs\n$/);
  expect(cli.run('test suites/a.tdml spoiled -i').stdout).toMatch(/Expected:[\s\S]*Actual:[\s\S]*<b>2<\/b>/);
});

it('selects by name or pattern, and refuses one that selects nothing', () => {
  expect(cli.run('test suites good bug').status).toBe(0);
  expect(outcomes('test suites -r g.*|foreign --match-errors kind')).toEqual(['good passed', 'foreign passed']);
  expect(cli.run('test suites good goo')).toMatchObject({ status: 2, stderr: expect.stringContaining('"goo"') });
});

it('lists without running', () => {
  expect(cli.run('test -l suites/a.tdml')).toMatchObject({ status: 0, stdout: 'good\nspoiled\nforeign\nbug\n' });
  expect(cli.run('test -l -i suites good').stdout).toContain('two numbers');
});

it('runs a folder in order, past a file that is malformed', () => {
  cli.write('suites/deep/b.tdml', suiteText(PAIR + testCase(good, { name: 'deep' })));
  cli.write('suites/broken.tdml', '<testSuite>');
  expect(outcomes('test suites')).toEqual([
    'good passed',
    'spoiled failed',
    'foreign failed',
    'bug skipped',
    'deep passed',
    '(the whole file) failed',
  ]);
});

it('writes JUnit XML in which text stays text', () => {
  cli.run('test suites --junit report.xml');
  const report = parseXml(cli.read('report.xml'), 'report.xml');
  expect(Object.fromEntries(report.attributes)).toMatchObject({ tests: '4', failures: '2', skipped: '1' });
  expect(report.children[0].children[1].children[0].text).toContain('expected "<3&"');
});

it('counts a hang or a dead thread as one failure, even where an error is expected', () => {
  const body = '(n) => { while (n === 1); return n === 2 ? process.exit() : n; }';
  cli.write(
    'p.mjs',
    `export default { functions: [{ namespace: 'urn:p', name: 'f', parameters: ['int'], result: 'int', call: ${body} }] };`,
  );
  const elements = [1, 2, 3].map((n) => `<xs:element name="e${n}" type="xs:int" dfdl:inputValueCalc="{ p:f(${n}) }"/>`);
  const cases = [
    testCase(document('') + list('errors', 'any'), { name: 'hangs', root: 'e1' }),
    testCase(document('') + list('errors', 'any'), { name: 'exits', root: 'e2' }),
    testCase(document('') + infoset('<e3>3</e3>'), { name: 'after' }),
  ];
  const schema = `<tdml:defineSchema name="pair" xmlns:p="urn:p">${FORMAT}${elements.join('')}</tdml:defineSchema>`;
  cli.write('wild.tdml', suiteText(schema + cases.join('')));
  const { stdout } = cli.run('test wild.tdml --plugin p.mjs --timeout 5 --match-errors kind --json');
  expect(JSON.parse(stdout).cases).toMatchObject([
    { outcome: 'failed', message: 'The case did not finish in 5 s.' },
    { outcome: 'failed', message: 'The case ended the thread that ran it.' },
    { outcome: 'passed' },
  ]);
});

const exampleIn = (page, language) =>
  readFileSync(`docs/${page}`, 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];

it("passes the manual's example suite", () => {
  cli.write('manual.tdml', exampleIn('tdml.md', 'xml'));
  expect(outcomes('test manual.tdml')).toEqual(['cents passed', 'noSign passed']);
});

it("runs the layer, encoding and function of the manual's example plug-in", () => {
  cli.write('example.mjs', exampleIn('plugins.md', 'js'));
  cli.write(
    'layer.xsd',
    `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/" targetNamespace="urn:example">
      <annotation><appinfo source="http://www.ogf.org/dfdl/">
        <dfdl:defineVariable name="length" type="int" defaultValue="1"/>
      </appinfo></annotation></schema>`,
  );
  const schema = `<tdml:defineSchema name="pair" xmlns:p="urn:example">${FORMAT}
    <xs:import namespace="urn:example" schemaLocation="layer.xsd"/>
    <xs:element name="r" dfdl:lengthKind="implicit"><xs:complexType><xs:sequence dfdlx:layer="p:inverted">
      <xs:element name="s" type="xs:string" dfdl:encoding="X-BASES" dfdl:alignmentUnits="bits"
        dfdl:lengthKind="explicit" dfdl:lengthUnits="characters" dfdl:length="{ p:twice(2) }"/>
    </xs:sequence></xs:complexType></xs:element></tdml:defineSchema>`;
  const body =
    document('<tdml:documentPart type="bits">11 10 01 00</tdml:documentPart>') + infoset('<r><s>ACGT</s></r>');
  cli.write('plugin.tdml', suiteText(schema + testCase(body, { roundTrip: 'onePass' })));
  expect(cli.run('test plugin.tdml --plugin example.mjs').stdout).toBe('[Pass] case\n\n1 passed, 0 failed\n');
});
