import { expect, it } from 'vitest';
import { version } from '../../package.json';
import { separateBindings } from './flags';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();

it('has help with an example for every command', () => {
  const commands = [
    ...cli
      .run('--help')
      .stdout.split('Commands:')[1]
      .matchAll(/^ {2}([a-z-]+)/gm),
  ].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(['open', 'check', 'strings', 'parse', 'test']));
  for (const command of [...commands.filter((name) => name !== 'help'), 'strings list', 'strings set']) {
    expect(cli.run(`${command} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Example:\n  tagwright ${command} `),
    });
  }
});

it('loads the packages that are bundled apart', () => {
  cli.write('page.html', '<blockq');
  expect(JSON.parse(cli.run('complete page.html --at 7').stdout).items[0].label).toBe('blockquote');
  cli.write(
    'wide.xsd',
    cli.read('scores.xsd').replace('ref="GeneralFormat"', 'ref="GeneralFormat" encoding="Shift_JIS"'),
  );
  expect(cli.run('parse -s wide.xsd', Buffer.from('90d42c310a', 'hex')).stdout).toContain('<name>赤</name>');
});

it('prints its version', () => expect(cli.run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` }));

it.each([
  ['', 'Usage:'],
  ['prase', 'Did you mean parse?'],
  ['parse', '--schema'],
  ['parse -s absent.xsd', 'absent.xsd: there is no such file'],
  ['parse -s scores.xsd absent.txt', 'absent.txt: there is no such file'],
  ['parse -s scores.xsd .', 'it is a folder'],
  ['parse -s scores.xsd -o absent/out.xml', 'absent: there is no such file'],
  ['parse -s scores.xsd -P saved', 'cannot be used with'],
  ['parse -s scores.xsd -I yaml', 'xml, json, null'],
  ['parse -s scores.xsd -V strict', 'The modes are'],
  ['parse -s scores.xsd -D between', 'name=value'],
  ['parse -s scores.xsd --plugin absent.mjs', 'absent.mjs: there is no such file'],
  ['unparse -s scores.xsd -I null', 'xml or json'],
  ['complete scores.xsd --at -1', 'whole number'],
  ['strings set a.json key two words', 'too many arguments'],
  ['open absent.resx', 'absent.resx: there is no such file'],
  ['test scores.xsd', 'is not TDML'],
  ['test .', 'has no TDML cases'],
])('refuses "%s" with status 2 and no stack trace', (line, message) => {
  const { status, stdout, stderr } = cli.run(line);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

it.each([['- item'], ['--help'], ['--', '-5']])('takes %s as the value of a string', (...value) => {
  cli.write('en.json', '{"key": "old"}');
  expect(cli.run(['strings', 'set', 'en.json', 'key', ...value]).status).toBe(0);
  expect(JSON.parse(cli.read('en.json')).key).toBe(value.at(-1));
});

it.each([
  ['-Da=1 b=2 data.txt', '-Da=1 -D b=2 data.txt'],
  ['-D a=1 {urn:x?y=z}b=2 -T c=3 d=4', '-D a=1 -D {urn:x?y=z}b=2 -T c=3 -T d=4'],
  ['-Da=1 --path=x b=2', '-Da=1 --path=x b=2'],
  ['-Da=1 -- b=2', '-Da=1 -- b=2'],
])('reads %s as %s', (given, meant) => expect(separateBindings(given.split(' ')).join(' ')).toBe(meant));
