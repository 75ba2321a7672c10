import { mkdirSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();

test.each([
  ['check a.html -s s.xsd', '', 1, 'not an XML schema: it is empty'],
  ['check a.html -s s.xsd', '{}', 1, 'not an XML schema: it is not XML'],
  ['check a.html --vocabulary s.xsd', '<html/>', 1, 'not an XML schema: its root is html'],
  ['check a.html --catalog s.xsd', '<html/>', 2, 's.xsd is not an OASIS catalog'],
])('%s refuses %j', (line, content, status, cause) => {
  cli.write('a.html', 'text');
  cli.write('s.xsd', content);
  expect(cli.run(line)).toMatchObject({ status, stderr: expect.stringContaining(cause) });
});

test('a folder is no plug-in', () => {
  mkdirSync(cli.path('p'));
  expect(cli.run('parse -s scores.xsd --plugin p').stderr).toBe(
    'tagwright: p cannot be used as a plug-in: it is a folder.\n',
  );
});

// The second byte of 表 is that of a backslash.
test.each([
  ['v.json', '{"name": "表"}', 'check a.ftl --vocabulary v.json'],
  ['v.json', '{"name": "表"}', 'check p.twproj'],
  ['a_dmodel.json', '{"name": "表"}', 'check a.ftl'],
  ['p.twproj', '{"formatVersion": 1, "documents": ["表"]}', 'check p.twproj'],
  ['a.json', '{"name": "表"}', 'strings list a.json'],
  ['a.po', 'msgid "a"\nmsgstr "表"\n', 'check a.po'],
])('%s that Shift-JIS has broken names the encoding: %j, %s', (name, text, line) => {
  cli.write('a.ftl', 'text');
  cli.write('p.twproj', '{"formatVersion": 1, "vocabularies": ["v.json"]}');
  cli.write(name, iconv.encode(text, 'shift_jis'));
  expect(cli.run(line).stderr).toMatch(
    new RegExp(`${name}:\\d+:\\d+: .*The cause may be the encoding. The file is not UTF-8`),
  );
});

test('a fault in a file of a sure encoding does not blame it', () => {
  cli.write('a.json', '{"name": "表}');
  expect(cli.run('strings list a.json').stderr).toBe('a.json:1:10: This is not JSON: unexpected end of string.\n');
});

test('a bad value is shown shortened, and cannot command the terminal', () => {
  const { stderr } = cli.run('parse -s scores.xsd', `a,\x1b[2J${'x'.repeat(100_000)}\n`);
  expect(stderr).toContain(`'\\x1b[2J${'x'.repeat(196)}…' is not an xs:decimal`);
});
