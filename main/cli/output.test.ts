import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { useCommandLine } from './testing/command-line';

const cli = useCommandLine();
const DATA = 'red,1\nblue,2\n';

it('-o leaves the old file when the run is killed, and the next run clears up', async () => {
  cli.write('out.xml', 'old');
  const child = cli.start('parse -s scores.xsd -r score --stream -o out.xml');
  child.stdin.write(DATA);
  const drafts = () => cli.files().filter((name) => name.startsWith('.') && cli.read(name).includes('red'));
  await expect.poll(drafts, { timeout: 60_000 }).toHaveLength(1);
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect(cli.read('out.xml')).toBe('old');
  expect(cli.run('parse -s scores.xsd -o out.xml', DATA).status).toBe(0);
  expect(cli.files()).toEqual(['out.xml', 'scores.xsd']);
});

it('-o refuses a read-only file', () => {
  cli.write('out.xml', 'old');
  chmodSync(cli.path('out.xml'), 0o444);
  const { status, stderr } = cli.run('parse -s scores.xsd -o out.xml', DATA);
  expect([status, stderr, cli.read('out.xml')]).toEqual([2, 'tagwright: out.xml is read-only\n', 'old']);
});

it.skipIf(process.platform === 'win32')('-o leaves the old file when there is room for only a part', () => {
  cli.write('out.xml', 'old');
  const command = [process.execPath, resolve('dist/cli/tagwright.cjs'), 'parse', '-s', 'scores.xsd', '-o', 'out.xml'];
  const options = { cwd: cli.path('.'), input: DATA.repeat(1000) };
  expect(spawnSync('sh', ['-c', 'ulimit -f 8; exec "$@"', 'sh', ...command], options).status).toBe(2);
  expect([cli.read('out.xml'), cli.files()]).toEqual(['old', ['out.xml', 'scores.xsd']]);
});
