import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();
const VERSION_1 = readFileSync('main/cli/fixtures/version1.parser', 'utf8');

function parseWith(saved) {
  cli.write('saved', saved);
  return cli.run('parse -P saved -I json', 'red,1\n');
}

it('a parser of version 1 runs, also with a field from a later release', () => {
  const { stdout } = parseWith(VERSION_1);
  expect(JSON.parse(stdout)).toMatchObject({ score: { name: 'red' } });
  expect(parseWith(VERSION_1.replace('{', '{"later":[1],')).stdout).toBe(stdout);
});

it('a parser of a newer version is refused', () => {
  const { status, stdout, stderr } = parseWith(VERSION_1.replace('"version":1', '"version":2'));
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('saved in format 2 by a newer Tagwright');
});
