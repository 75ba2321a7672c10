import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../main/dfdl/testing/data';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, block]) => block);
const commandsOf = (page) =>
  blocksOf(page, 'sh')
    .flatMap((block) => block.replaceAll('\\\n', '').split('\n'))
    .filter((line) => /(^|\| )tagwright /.test(line));

/** A reader's folder: the examples, with the command and the package installed. */
function readersFolder() {
  const folder = scratchFolder();
  cpSync('examples', join(folder, 'examples'), { recursive: true });
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(resolve('.'), join(folder, 'node_modules/tagwright'));
  symlinkSync(resolve('node_modules/@codemirror'), join(folder, 'node_modules/@codemirror'));
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${resolve('dist/cli/tagwright.cjs')}" "$@"\n`;
  writeFileSync(join(folder, 'node_modules/.bin/tagwright'), launcher, { mode: 0o755 });
  return folder;
}

describe.skipIf(process.platform === 'win32')('examples', () => {
  beforeAll(() => void execFileSync(process.execPath, ['build/build.mjs', 'cli', 'library']), 300_000);

  test.for(PAGES.filter((page) => commandsOf(page).length > 0))('the commands in %s work', (page) => {
    const cwd = readersFolder();
    const env = { ...process.env, PATH: `${join(cwd, 'node_modules/.bin')}${delimiter}${process.env.PATH}` };
    for (const command of commandsOf(page)) {
      // The window's own tests open files. Here it is enough that they exist.
      const line = command.startsWith('tagwright open ') ? `ls ${command.match(/examples\/\S+/g).join(' ')}` : command;
      const { status, stderr } = spawnSync('sh', ['-c', line], { cwd, env, input: '', encoding: 'utf8' });
      expect(status, `${command}\n${stderr}`).toBe(Number(/# status (\d)$/.exec(command)?.[1] ?? 0));
    }
  });

  test.for(blocksOf('docs/libraries.md', 'js'))('library example %# prints what it says', (program) => {
    const cwd = readersFolder();
    writeFileSync(join(cwd, 'example.mjs'), program);
    const printed = execFileSync(process.execPath, ['example.mjs'], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0' },
    });
    expect(printed.trimEnd().split('\n')).toEqual([...program.matchAll(/\/\/ → (.*)/g)].map(([, said]) => said));
  });
});

test.for(PAGES)('the links and pictures in %s lead somewhere', (page) => {
  const targets = [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]+)[^)]*\)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});
