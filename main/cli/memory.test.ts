import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { bundle } from '../../build/bundle.mjs';
import { choice, complex, csv, int, MANY, schemaText, seq, sized, str } from '../dfdl/testing/builder';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=48' };
const FULL_HEAP = "Node's heap limit of 48 MB. NODE_OPTIONS=--max-old-space-size=96 doubles the limit.";
const COUNT = 500_000;
const ROWS = 'a,1\n'.repeat(COUNT);
const JSON_ROWS = `{"scores":{"score":[${'{"name":"a","points":1},'.repeat(COUNT)}]}}`;
const LETTERS = str('a', sized(1), MANY);
const LETTERS_XML = `<t:r xmlns:t="urn:test">${'<a>x</a>'.repeat(COUNT * 2)}</t:r>`;

function runSmall(line, files, input = '') {
  for (const [name, content] of Object.entries(files)) cli.write(name, content);
  return cli.run(line, input, SMALL_HEAP);
}

/** Each level uses the next twice, and is compiled anew for each use. */
const doublingGroups = Array.from({ length: 40 }, (_, level) => {
  const next = seq({ hiddenGroupRef: `t:g${level + 1}` });
  return `<xs:group name="g${level}">${seq(level < 39 ? next + next : str('a', { outputValueCalc: '{ "" }' }))}</xs:group>`;
});

test.each([
  ['a round trip', 'roundtrip -s scores.xsd d', { d: ROWS }],
  ['a round trip from a pipe', 'roundtrip -s scores.xsd -', {}, ROWS],
  ['full validation', 'parse -s scores.xsd -V on -o out', {}, ROWS],
  ['a JSON infoset', 'unparse -s scores.xsd -I json -o out', {}, JSON_ROWS],
  ['a JSON infoset of one long text', 'unparse -s scores.xsd -I json -o out', {}, `{"a":"€${'x'.repeat(3e7)}"}`],
  [
    'a parse that could still go back to a branch that would fit',
    'parse -s s -o out d',
    { s: schemaText(choice(complex('letters', LETTERS), str('rest'))), d: ROWS },
  ],
  [
    'long values that a parse could still go back over',
    'parse -s s -o out d',
    { s: schemaText(choice(complex('texts', str('a', sized(300_000), MANY)), str('rest'))), d: 'x'.repeat(6e7) },
  ],
  [
    'a parse inside a layer',
    'parse -s s -o out d',
    {
      s: schemaText({
        body: choice(complex('coded', seq({ layer: 'base64_MIME:base64_MIME' }, LETTERS)), str('rest')),
        layers: ['base64_MIME'],
      }),
      d: Buffer.from(ROWS).toString('base64'),
    },
  ],
  [
    'an unparse that waits for the end of its infoset',
    'unparse -s s -o out i',
    { s: schemaText([int('n', { outputValueCalc: '{ fn:count(../a) }', terminator: ';' }), LETTERS]), i: LETTERS_XML },
  ],
  ['a timed run', 'performance -s scores.xsd -V on d', { d: ROWS }],
  [
    'a small schema that expands',
    'parse -s s -o out',
    { s: schemaText({ body: seq({ hiddenGroupRef: 't:g0' }), globals: doublingGroups }) },
  ],
  ['the check of a document', 'check a.html', { 'a.html': '<b>x</b>'.repeat(COUNT) }],
  ['a string file', 'strings set a.json a b', { 'a.json': JSON_ROWS }],
  [
    'a test case',
    'test a.tdml',
    {
      d: ROWS,
      'a.tdml': `<testSuite xmlns="http://www.ibm.com/xmlns/dfdl/testData"><parserTestCase name="a" model="scores.xsd">
        <document><documentPart type="file">d</documentPart></document>
        <infoset><dfdlInfoset><scores/></dfdlInfoset></infoset></parserTestCase></testSuite>`,
    },
  ],
])('a full heap is one clear message for %s', (_, line, files, input = '') => {
  const { status, stdout, stderr } = runSmall(line, { ...files, out: 'old' }, input);
  expect((stdout + stderr).split(FULL_HEAP)).toHaveLength(2);
  expect(stderr).not.toMatch(/^\s+at |FATAL|Last few GCs/m);
  expect([status, cli.read('out')]).toEqual([1, 'old']);
  expect(cli.files()).toEqual([...Object.keys(files), 'out', 'scores.xsd'].sort());
});

test('a process that V8 aborts leaves no draft', () => {
  cli.write(
    'hoard.cjs',
    'const all = []; if (process.env.TAGWRIGHT_SUPERVISED) require("fs").readSync = () => { for (;;) all.push([{}]); };',
  );
  cli.write('d', ROWS);
  const hoarding = { NODE_OPTIONS: `${SMALL_HEAP.NODE_OPTIONS} --require ./hoard.cjs` };
  const { status, stderr } = cli.run('parse -s scores.xsd -V on -o out d', '', hoarding);
  expect([status, stderr]).toEqual([1, `tagwright: The input needs more memory than ${FULL_HEAP}\n`]);
  expect(cli.files()).toEqual(['d', 'hoard.cjs', 'scores.xsd']);
});

test('data and XML far larger than the heap are streamed', () => {
  expect(runSmall('parse -s scores.xsd -o i d', { d: ROWS.repeat(2) }).status).toBe(0);
  expect(runSmall('unparse -s scores.xsd -o back i', {}).status).toBe(0);
  expect(cli.read('back') === ROWS.repeat(2)).toBe(true);
});

test('garbage does not count: records that each take a quarter of the heap are parsed in turn', () => {
  const s = schemaText(complex('line', MANY, { terminator: ';' }, csv(str('a', MANY))));
  const d = `${'x,'.repeat(100_000)}x;`.repeat(16);
  expect(runSmall('parse -s s -I null d', { s, d })).toMatchObject({ status: 0, stderr: '' });
});

test('a large file that fits gives the same output, messages and status', () => {
  const result = runSmall('check a.html', { 'a.html': `${'text '.repeat(100_000)}<b>` });
  expect(result).toEqual({
    status: 1,
    stdout: '1 file: 1 error, 0 warnings\n',
    stderr: cli.run('check a.html').stderr,
  });
  expect(result.stderr).toContain('unclosed-tag');
});

test.skipIf(process.platform === 'win32')('a signal ends the work on a large file too', async () => {
  cli.write('s', `${cli.read('scores.xsd')}<!--${' '.repeat(100_000)}-->`);
  const child = cli.start('parse -s s', SMALL_HEAP);
  child.stdin.on('error', () => {}).write('a,1\n'.repeat(20_000));
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  // The output closes only once every process that holds it has ended.
  expect(await once(child, 'close')).toEqual([null, 'SIGTERM']);
});

test('the library returns a diagnostic, and goes on working', async () => {
  await bundle('main/dfdl/index.ts', cli.path('dfdl.cjs'), {
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['libxml2-wasm'],
  });
  const program = `const scores = require('./dfdl.cjs').compileSchema('scores.xsd');
    const results = [${COUNT}, 20000].map((count) => scores.parse(Buffer.alloc(count * 4, 'a,1\\n')));
    console.log(JSON.stringify(results.map(({ ok, diagnostics }) => [ok, ...diagnostics.map(({ id }) => id)])));`;
  const printed = execFileSync(process.execPath, [SMALL_HEAP.NODE_OPTIONS, '-e', program], { cwd: cli.path('.') });
  expect(JSON.parse(printed.toString())).toEqual([[false, 'limit-exceeded'], [true]]);
});
