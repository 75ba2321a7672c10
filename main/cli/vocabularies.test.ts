import { expect, test } from 'vitest';
import { schema } from '../../shared/vocabulary/xsd/testing/schemas';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();

const NUMBER = schema('<xs:element name="n" type="xs:int"/>', 'targetNamespace="urn:n"');
const labelsOf = ({ stdout }) => JSON.parse(stdout).items.map(({ label }) => label);

test.each([
  ['--project p.twproj', {}],
  ['--catalog c.xml', {}],
  ['--path schemas', {}],
  ['', { TAGWRIGHT_SCHEMAS: 'schemas' }],
])('complete and check find a schema by its namespace: %s %j', (flags, variables) => {
  cli.write('schemas/n.xsd', NUMBER);
  cli.write('p.twproj', '{"formatVersion": 1, "schemas": ["schemas/n.xsd"]}');
  cli.write('c.xml', '<catalog><uri name="urn:n" uri="schemas/n.xsd"/></catalog>');
  cli.write('d.xml', '<d xmlns:x="urn:n"><x:n>one</x:n></d>');
  expect(labelsOf(cli.run(`complete d.xml --at 20 ${flags}`, '', variables))).toEqual(['x:n']);
  expect(cli.run(`check d.xml ${flags}`, '', variables)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^d.xml:1:25: error: .*'one'.*\[xsd-invalid\]\n$/),
  });
});

test("a translation is offered its source's tags first, and --strict gates on its warnings", () => {
  cli.write('en.json', '{"a": "<kbd>{0}</kbd>"}');
  cli.write('de.json', '{"a": "< "}');
  expect(labelsOf(cli.run('complete de.json --at 8'))[0]).toBe('kbd');
  expect([cli.run('check de.json').status, cli.run('check de.json --strict').status]).toEqual([0, 1]);
});

test.each([
  ['a.json', '{"a": "<i>", "b": "<b>x <^a target=\\"_b|\\">"}'],
  ['a.json', '{"a": "\\u003cb> \\u003c^a title=\\"1<2\\" target=\\"_b|"}'],
  ['a.resx', '<root><data name="a"><value>&lt;b&gt;&lt;^a target=&quot;_b|</value></data></root>'],
  ['a.resx', '<root><data name="a"><value><![CDATA[<b><^a target="_b|]]></value></data></root>'],
  ['a.po', 'msgid "<i>"\nmsgstr "<b><^a "\n"target=\\"_b|"\n'],
  ['a.properties', 'a=<i>\nb=<b><^a \\\n  target="_b|'],
  ['a.csv', 'key,value\na,<i>\nb,"<b><^a target=""_b|"\n'],
])('complete reads the one string at the offset of %s, without its escapes: %s', (name, marked) => {
  cli.write(name, marked.replace(/[|^]/g, ''));
  expect(JSON.parse(cli.run(['complete', name, '--at', String(marked.indexOf('|') - 1)]).stdout)).toEqual({
    context: { tagStart: marked.indexOf('^'), tagName: 'a', lastOpenTag: 'b', mostRecentOpenTag: 'b' },
    items: [{ label: '_blank', kind: 'value' }],
  });
});

test('many files are checked in threads, and reported in their order', () => {
  const names = Array.from({ length: 600 }, (_, index) => `f${index}.html`);
  for (const [index, name] of names.entries()) cli.write(name, `${'\n'.repeat(index % 7)}<b>`);
  const { diagnostics } = JSON.parse(cli.run(['check', '--json', ...names]).stdout);
  expect(diagnostics.map(({ file, line }) => [file, line])).toEqual(
    names.map((name, index) => [name, (index % 7) + 1]),
  );
}, 60_000);
