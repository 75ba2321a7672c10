import { once } from 'node:events';
import { chmodSync, lstatSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();
const DATA = 'red,1\nblue,2.5\n';
const namesIn = (xml) => [...xml.matchAll(/<name>(.*?)<\/name>/g)].map(([, name]) => name);

describe('parse and unparse', () => {
  it.each(['xml', 'json'])('go through %s and back, on standard input or files', (format) => {
    const infoset = cli.run(`parse -s scores.xsd -I ${format}`, DATA).stdout;
    expect(infoset).toContain(format === 'xml' ? '<points>2.5</points>' : '"2.5"');
    expect(cli.run(`unparse -s scores.xsd -I ${format} -`, infoset)).toMatchObject({ status: 0, stdout: DATA });
    cli.write('infoset', infoset);
    expect(cli.run(`unparse -s scores.xsd -I ${format} -o data infoset`)).toMatchObject({ status: 0, stdout: '' });
    expect(cli.read('data')).toBe(DATA);
  });

  it('write nothing for -I null', () => {
    expect(cli.run('parse -s scores.xsd -I null', DATA)).toMatchObject({ status: 0, stdout: '' });
  });

  it.each([
    ['parse -s scores.xsd -r score', 'red,x\n', 'Parse Error'],
    ['parse -s scores.xsd -r score', DATA, 'Parse Error'],
    ['parse -s scores.xsd -r absent', DATA, 'Schema Definition Error'],
    ['parse -s scores.xsd -TmaxOccursBounds=1', DATA, 'maxOccursBounds'],
    ['unparse -s scores.xsd', '<scores><other/></scores>', 'Unparse Error'],
  ])('give status 1 for %s on %j', (line, input, message) => {
    expect(cli.run(line, input)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });

  it.each(['limited', 'daffodil', 'on', 'xerces'])('validate with -V %s, and still give the result', (mode) => {
    const invalid = { status: 1, stderr: expect.stringContaining('Validation Error') };
    expect(cli.run(`parse -s scores.xsd -V ${mode}`, DATA).status).toBe(0);
    const parsed = cli.run(`parse -s scores.xsd -V ${mode}`, 'red,101\n');
    expect(parsed).toMatchObject(invalid);
    expect(cli.run(`unparse -s scores.xsd -V ${mode}`, parsed.stdout)).toMatchObject({
      ...invalid,
      stdout: 'red,101\n',
    });
    expect(cli.run('unparse -s scores.xsd', parsed.stdout).status).toBe(0);
  });

  it('take variables from a configuration file, and over those from -D', () => {
    const binds = '<bind name="between">:</bind><bind name="after">.</bind>';
    cli.write('config.xml', `<dfdlConfig><externalVariableBindings>${binds}</externalVariableBindings></dfdlConfig>`);
    expect(namesIn(cli.run('parse -s scores.xsd -c config.xml', 'a:1.b:2.').stdout)).toEqual(['a', 'b']);
    expect(namesIn(cli.run('parse -s scores.xsd -c config.xml -Dafter=!', 'a:1!').stdout)).toEqual(['a']);
    expect(namesIn(cli.run('parse -s scores.xsd -Dbetween== after=!', 'a=1!').stdout)).toEqual(['a']);
  });

  it('find schemas through --path and DAFFODIL_CLASSPATH', () => {
    cli.write('lib/inner.xsd', cli.read('scores.xsd'));
    cli.write(
      'outer.xsd',
      '<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"><include schemaLocation="inner.xsd"/></schema>',
    );
    expect(cli.run('parse -s outer.xsd -r scores', DATA).status).toBe(1);
    expect(cli.run('parse -s outer.xsd -r scores --path absent --path lib', DATA).status).toBe(0);
    expect(cli.run('parse -s inner.xsd', DATA, { DAFFODIL_CLASSPATH: 'lib' }).status).toBe(0);
  });
});

describe('-o', () => {
  it('leaves the old file, or none, when the run fails', () => {
    cli.write('old.xml', 'old');
    for (const output of ['old.xml', 'new.xml']) {
      expect(cli.run(`parse -s scores.xsd -o ${output}`, `${DATA.repeat(5000)}bad`).status).toBe(1);
    }
    expect(cli.read('old.xml')).toBe('old');
    expect(cli.files()).toEqual(['old.xml', 'scores.xsd']);
  });

  it.skipIf(process.platform === 'win32')('keeps a link and permissions, and writes to a device', () => {
    cli.write('real.xml', 'old');
    chmodSync(cli.path('real.xml'), 0o640);
    symlinkSync('real.xml', cli.path('link.xml'));
    cli.run('parse -s scores.xsd -o link.xml', DATA);
    expect(namesIn(cli.read('real.xml'))).toEqual(['red', 'blue']);
    expect(lstatSync(cli.path('link.xml')).isSymbolicLink()).toBe(true);
    expect(statSync(cli.path('real.xml')).mode & 0o777).toBe(0o640);
    expect(cli.run('parse -s scores.xsd -o /dev/null', DATA).status).toBe(0);
  });
});

describe('--stream', () => {
  it('puts NUL between infosets, and reads them back', () => {
    const { stdout } = cli.run('parse -s scores.xsd -r score --stream', DATA);
    expect(stdout.split('\0').map(namesIn)).toEqual([['red'], ['blue']]);
    expect(cli.run('unparse -s scores.xsd -r score --stream', stdout)).toMatchObject({ status: 0, stdout: DATA });
  });

  it('writes each result before the input ends', async () => {
    const child = cli.start('parse -s scores.xsd -r score --stream');
    child.stdin.write('red,1\n');
    const [first] = await once(child.stdout, 'data');
    expect(namesIn(String(first))).toEqual(['red']);
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});

it('is quiet when its reader goes away', async () => {
  cli.write('data', DATA.repeat(50_000));
  const child = cli.start('parse -s scores.xsd data');
  const complaints = [];
  child.stderr.on('data', (chunk) => complaints.push(String(chunk)));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(complaints).toEqual([]);
});

it('parses with a saved parser when the schema is gone', () => {
  expect(cli.run('save-parser -s scores.xsd -r score saved').status).toBe(0);
  rmSync(cli.path('scores.xsd'));
  expect(namesIn(cli.run('parse -P saved -Dbetween=:', 'red:1\n').stdout)).toEqual(['red']);
});

describe('plug-ins', () => {
  it.each([
    ['twice.mjs', 'export default'],
    ['twice.cjs', 'module.exports ='],
  ])('add a function from %s', (file, exporting) => {
    const twice = "{ namespace: 'urn:p', name: 'twice', parameters: ['int'], result: 'int', call: (n) => n * 2 }";
    cli.write(file, `${exporting} { functions: [${twice}] };`);
    const element = '<xs:element name="n" type="xs:int" xmlns:p="urn:p" dfdl:inputValueCalc="{ p:twice(21) }"/>';
    cli.write('n.xsd', cli.read('scores.xsd').replace('</xs:schema>', `${element}</xs:schema>`));
    expect(cli.run(`parse -s n.xsd -r n --plugin ${file}`).stdout).toContain('>42</n>');
  });

  it.each([
    ['export const layers = [];', 'has no layers, functions or encodings'],
    ["export default { layers: [{ namespace: '', name: 'x' }] };", 'layers[0].decode must be of type function'],
    ['export default {', 'bad.mjs cannot be used as a plug-in'],
  ])('refuse %s', (source, message) => {
    cli.write('bad.mjs', source);
    expect(cli.run('parse -s scores.xsd --plugin bad.mjs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

it.each([
  ['red,1\n', 0, /^identical\n$/],
  ['red,01\n', 0, /^equivalent\n {2}at byte 4, expected 30 31 0a "01\." but found 31 0a "1\."\n$/],
  [
    'red,1.26\n',
    1,
    /^different\n {2}at byte 6, .*\n {2}at \/scores\/score\/points, expected "1.26" but found "1.3"\n$/,
  ],
  ['red\n', 1, /^$/],
])('roundtrip judges %j', (data, status, verdict) => {
  cli.write('data', data);
  expect(cli.run('roundtrip -s scores.xsd data')).toMatchObject({ status, stdout: expect.stringMatching(verdict) });
});

it('performance shares the runs among threads and counts failures', () => {
  cli.write('inputs/1', DATA);
  cli.write('inputs/2', 'bad');
  cli.write('infoset', cli.run('parse -s scores.xsd', DATA).stdout);
  expect(cli.run('performance -s scores.xsd -N 7 -t 3 inputs')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^total parse time \(sec\): \d[\s\S]*failures: 3 of 7\n$/),
  });
  expect(cli.run('performance -s scores.xsd -u infoset')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^total unparse time[\s\S]*failures: 0 of 1\n$/),
  });
});
