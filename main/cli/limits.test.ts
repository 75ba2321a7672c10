import { once } from 'node:events';
import { symlinkSync, truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BINARY, dfdl, el, facet, int, MANY, schemaText, seq, simpleType, sized, str } from '../dfdl/testing/builder';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();
const MEMORY_CAP = { NODE_OPTIONS: '--max-old-space-size=256' };
const DEEP = 100_000;

const nested = (open, close, depth = DEEP) => open.repeat(depth) + close.repeat(depth);
const chain = (length, link) => Array.from({ length }, (_, index) => link(`n${index}`, `n${index + 1}`));
const including = (location, body = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
    <xs:include schemaLocation="${location}"/>${body}</xs:schema>`;
const chainedTypes = (length) =>
  schemaText({
    body: el('a', 't:n0'),
    globals: [
      ...chain(length, (name, next) => `<xs:complexType name="${name}">${seq(el('a', `t:${next}`))}</xs:complexType>`),
      simpleType(`n${length}`, 'string', {}),
    ],
  });
const chainedGroups = (length, uses) =>
  schemaText({
    body: seq('<xs:group ref="t:n0"/>'),
    globals: [
      ...chain(
        length,
        (name, next) => `<xs:group name="${name}">${seq(`<xs:group ref="t:${next}"/>`.repeat(uses))}</xs:group>`,
      ),
      `<xs:group name="n${length}">${seq(str('a'))}</xs:group>`,
    ],
  });
const COUNT = int('n', { terminator: ';' });
const ENTITIES = `<!DOCTYPE r [<!ENTITY outside SYSTEM "secret.txt"><!ENTITY n12 "ha">
  ${chain(12, (name, next) => `<!ENTITY ${name} "${`&${next};`.repeat(10)}">`).join('')}]>`;
const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

/** A number stands for a file of that many zero bytes, which takes no room on the disk. */
function runCapped(line, files, input = '') {
  for (const [name, content] of Object.entries({ 'secret.txt': 'SECRET', ...files })) {
    cli.write(name, typeof content === 'number' ? '' : content);
    if (typeof content === 'number') truncateSync(cli.path(name), content);
  }
  const result = cli.run(line, input, MEMORY_CAP);
  expect(result.stdout + result.stderr).not.toMatch(/^\s+at |SECRET|haha/m);
  return result;
}

test.each([
  ['a huge string file', 'strings list a.json', { 'a.json': 2 ** 28 + 1 }, 'limit of 256 MB'],
  ['a huge schema', 'parse -s s', { s: 2 ** 28 + 1 }, 'limit of 256 MB'],
  ['a huge round trip', 'roundtrip -s scores.xsd d', { d: 2 ** 30 + 1 }, 'up to 1 GB'],
  ['a huge document', 'check a.html', { 'a.html': 2 ** 28 + 1 }, 'limit of 256 MB'],
  ['a huge project', 'check a.twproj', { 'a.twproj': 2 ** 28 + 1 }, 'limit of 256 MB'],
  ['huge TDML', 'test a.tdml', { 'a.tdml': 2 ** 28 + 1 }, 'limit of 256 MB'],
  ['a huge configuration', 'parse -s scores.xsd -c c', { c: 2 ** 28 + 1 }, 'limit of 256 MB'],
  ['a huge saved parser', 'parse -P p', { p: 2 ** 30 + 1 }, 'up to 1 GB'],
  ['a huge infoset to validate', 'unparse -s scores.xsd -V on i', { i: 2 ** 30 + 1 }, 'up to 1 GB'],
  ['a huge file to time', 'performance -s scores.xsd d', { d: 2 ** 31 }, 'held in one piece'],
  ['a huge string value', 'parse -s scores.xsd d', { d: 2 ** 30 }, '536 million characters'],
  ['a huge JSON infoset', 'unparse -s scores.xsd -I json i', { i: 2 ** 30 }, '536 million characters'],
  [
    'a long hexBinary',
    'parse -s s -T maxHexBinaryLengthInBytes=1000 d',
    { s: schemaText(el('a', 'hexBinary', BINARY, sized(1001))), d: 1001 },
    'up to 1000 bytes',
  ],
  ['a long leading skip', 'parse -s s', { s: schemaText(str('a', { leadingSkip: 1025 })) }, 'maxSkipLengthInBytes'],
  ['a long trailing skip', 'parse -s s', { s: schemaText(str('a', { trailingSkip: 1025 })) }, 'maxSkipLengthInBytes'],
  ['groups that double', 'parse -s s', { s: chainedGroups(40, 2) }, 'more than 1000000 elements and groups'],
  ['a long chain of groups', 'parse -s s', { s: chainedGroups(5000, 1) }, 'more than 400 levels'],
  [
    'a deep regular expression',
    'parse -s s',
    { s: schemaText(str('a', { lengthKind: 'pattern', lengthPattern: nested('(', ')') })) },
    /more than 200/,
  ],
  ['a deep project', 'check a.twproj', { 'a.twproj': nested('[', ']') }, 'more than 1000 levels'],
  [
    'a deep schema to check',
    'check s.xsd',
    { 's.xsd': schemaText(nested('<xs:sequence>', '</xs:sequence>', 300_000)) },
    'more than 1000 levels',
  ],
  ['deep TDML to check', 'check a.tdml', { 'a.tdml': nested('<a>', '</a>', 300_000) }, 'more than 1000 levels'],
  [
    'a deep document to validate',
    'check a.xml -s scores.xsd',
    { 'a.xml': nested('<a>', '</a>', 300_000) },
    'a.xml:1:3002: error: The XML is nested more than 1000 levels',
  ],
  ['deep JSON', 'strings list a.json', { 'a.json': nested('[', ']') }, 'more than 1000 levels'],
  ['deep XML', 'strings list a.resx', { 'a.resx': nested('<a>', '</a>') }, 'more than 1000 levels'],
  [
    'a deep vocabulary',
    'check a.html --vocabulary v.json',
    { 'a.html': '', 'v.json': nested('[', ']') },
    'more than 1000 levels',
  ],
  ['deep TDML', 'test a.tdml', { 'a.tdml': nested('<a>', '</a>') }, 'more than 1000 levels'],
  [
    'a deep schema',
    'parse -s s',
    { s: schemaText(nested('<xs:sequence>', '</xs:sequence>')) },
    'more than 1000 levels',
  ],
  [
    'a deep JSON infoset',
    'unparse -s scores.xsd -I json i',
    { i: nested('{"scores":[', ']}') },
    'JSON is nested too deeply',
  ],
  ['a long chain of complex types', 'parse -s s', { s: chainedTypes(5000) }, 'more than 400 levels'],
  [
    'a long chain of derived types',
    'parse -s s',
    {
      s: schemaText({
        body: el('a', 't:n0'),
        globals: chain(
          5000,
          (name, next) => `<xs:simpleType name="${name}"><xs:restriction base="t:${next}"/></xs:simpleType>`,
        ),
      }),
    },
    'more than 400 levels',
  ],
  [
    'a long chain of formats',
    'parse -s s',
    {
      s: schemaText({
        body: '<xs:element name="a" type="xs:string" dfdl:ref="t:n0"/>',
        globals: chain(5000, (name, next) => dfdl('defineFormat', { name }, dfdl('format', { ref: `t:${next}` }))),
      }),
    },
    'more than 400 levels',
  ],
  [
    'a long chain of includes',
    'parse -s n0',
    Object.fromEntries(chain(402, (name, next) => [name, including(next)])),
    'more than 400 levels',
  ],
  [
    'a deep expression',
    'parse -s s',
    { s: schemaText(int('a', { inputValueCalc: `{${nested('(', ')')}}` })) },
    'more than 400 levels',
  ],
  [
    'a huge length',
    'parse -s s d',
    { s: schemaText([COUNT, str('a', sized('{ ../n }'))]), d: '2000000000;a' },
    'Expected 2000000000 more bytes',
  ],
  [
    'an endless array of empty elements',
    'parse -s s d',
    { s: schemaText(str('a', sized(0), MANY, { occursCountKind: 'parsed' })), d: 'a' },
    'left over',
  ],
  [
    'a huge count of empty elements',
    'parse -s s d',
    {
      s: schemaText([COUNT, str('a', MANY, { occursCountKind: 'expression', occursCount: '{ ../n }' })]),
      d: '2000000000;',
    },
    'more than 1000000 times in a row',
  ],
  [
    'a huge length in an infoset',
    'unparse -s s -I json i',
    { s: schemaText([COUNT, str('a', sized('{ ../n }'))]), i: '{"r": {"n": "2000000000", "a": "x"}}' },
    'limit-exceeded',
  ],
  ['too many occurrences', 'parse -s scores.xsd -T maxOccursBounds=2 d', { d: 'a,1\n'.repeat(3) }, 'more than 2 times'],
  [
    'a huge exponent',
    'parse -s s d',
    { s: schemaText(el('a', 'integer', { textNumberPattern: '0E0' })), d: '1E999999999' },
    'out of range',
  ],
  [
    'a length pattern that backtracks',
    'parse -s s d',
    { s: schemaText(str('a', { lengthKind: 'pattern', lengthPattern: '(a+)+b' })), d: 'a'.repeat(60) },
    'pattern-stopped',
  ],
  [
    'a pattern facet that backtracks',
    'parse -s s -V limited d',
    {
      s: schemaText({
        body: el('a', 't:word'),
        globals: [simpleType('word', 'string', {}, facet('pattern', '(a|aa)+b'))],
      }),
      d: 'a'.repeat(80),
    },
    'pattern-stopped',
  ],
  [
    'gzip data that expands too far',
    'parse -s s d',
    {
      s: schemaText({ body: seq({ layer: 'gzip:gzip' }, str('a')), layers: ['gzip'] }),
      d: gzipSync(Buffer.alloc(2 ** 28 + 1), { level: 1 }),
    },
    'expands to more than',
  ],
  ['entities in a schema', 'parse -s s', { s: ENTITIES + schemaText(str('a')) }, 'DOCTYPE is not allowed'],
  ['entities in TDML', 'test a.tdml', { 'a.tdml': `${ENTITIES}<r>&n0;</r>` }, 'DOCTYPE is not allowed'],
  [
    'entities in a configuration',
    'parse -s scores.xsd -c c',
    { c: `${ENTITIES}<r>&n0;</r>` },
    'DOCTYPE is not allowed',
  ],
  ['entities in an infoset', 'unparse -s scores.xsd -V on i', { i: `${ENTITIES}<r>&outside;</r>` }, 'DOCTYPE is not'],
  [
    'entities in a validated document',
    'check a.xml -s scores.xsd',
    { 'a.xml': `${ENTITIES}<score><name>&n0;</name></score>` },
    /entit/i,
  ],
  ['a picture as a schema', 'parse -s s', { s: PNG }, 'binary data'],
  ['a picture as a table', 'strings list a.csv', { 'a.csv': PNG }, 'binary data'],
])('refuses %s', (_, line, files, cause) => {
  const { status, stderr } = runCapped(line, files);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(cause) });
});

test.skipIf(process.platform === 'win32')('refuses a schema that has no end', () => {
  expect(runCapped('parse -s /dev/zero', {})).toMatchObject({ status: 1, stderr: expect.stringMatching('256 MB') });
});

test.each([
  ['a.html', '</b>'.repeat(1_000_000)],
  ['a.properties', chain(30_000, (name) => `${name}=<b>\n`).join('')],
])('check lists only so many of the errors in %s', (name, text) => {
  const { status, stdout, stderr } = runCapped(`check ${name}`, { [name]: text });
  expect([status, stdout]).toEqual([1, '1 file: 10001 errors, 0 warnings\n']);
  expect(stderr.slice(-200)).toContain(
    'more than 10000 errors. Those from here on are not listed. [too-many-problems]',
  );
});

test('too many warnings do not hide an error', () => {
  const { status, stdout } = runCapped('check a.html', { 'a.html': `${'<br a>'.repeat(10_500)}</b>` });
  expect([status, stdout]).toEqual([1, '1 file: 1 error, 10001 warnings\n']);
});

test.each([
  ['a.ftl', nested('<#if a><p><#else><p>', '</#if>', 20_000)],
  ['a.xml', chain(20_000, (name) => `<a xmlns:${name}="u" ${name}:b="">`).join('') + '</a>'.repeat(20_000)],
])('depth costs no more than length in %s', (name, text) => {
  expect(runCapped(`check ${name}`, { [name]: text }).stdout).toBe('1 file: 0 errors, 0 warnings\n');
});

test('a pattern sees as many characters as it is sure to', () => {
  const s = schemaText(str('a', { lengthKind: 'pattern', lengthPattern: 'a*b' }));
  expect(runCapped('roundtrip -s s d', { s, d: `${'a'.repeat(2 ** 20 - 1)}b` }).stdout).toBe('identical\n');
});

test('a string file shows its entities as references', () => {
  const resx = `${ENTITIES}<root><data name="a"><value>&n0;&outside;</value></data></root>`;
  const { stdout } = runCapped('strings list a.resx', { 'a.resx': resx });
  expect(JSON.parse(stdout)).toEqual([{ key: 'a', value: '&n0;&outside;' }]);
});

test('validation does not read an external entity', () => {
  const document = `<!DOCTYPE score [<!ENTITY outside SYSTEM "secret.txt">]><score><name/><points>&outside;</points></score>`;
  expect(runCapped('check a.xml -s scores.xsd', { 'a.xml': document }).status).toBe(1);
});

test('schemas just inside the limits on nesting work', () => {
  expect(runCapped('roundtrip -s s d', { s: chainedTypes(399), d: 'x' }).stdout).toBe('identical\n');
  const [open, close] = [
    '<xs:element name="e"><xs:complexType><xs:sequence>',
    '</xs:sequence></xs:complexType></xs:element>',
  ];
  const schema = schemaText(open.repeat(330) + str('a') + close.repeat(330));
  expect(runCapped('roundtrip -s s d', { s: schema, d: 'x' }).stdout).toBe('identical\n');
});

test('includes may form a cycle, even through a symbolic link', () => {
  symlinkSync('.', cli.path('link'), 'junction');
  const schema = cli.read('scores.xsd').replace('<xs:include', '<xs:include schemaLocation="other"/>$&');
  const { stdout } = runCapped('parse -s s', { s: schema, other: including('link/s') }, 'a,1\n');
  expect(stdout).toContain('<points>1</points>');
});

test('a reader that closes the pipe early is no fault', async () => {
  cli.write('a.properties', chain(20_000, (name) => `${name}=text\n`).join(''));
  const child = cli.start('strings list a.properties');
  const errors = child.stderr.toArray();
  child.stdout.once('data', () => child.stdout.destroy());
  expect([await once(child, 'close'), await errors]).toEqual([[0, null], []]);
});
