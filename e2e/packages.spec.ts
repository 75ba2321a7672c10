import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { _electron } from '@playwright/test';
import { expect, type Folder, resx, test } from './fixture';

const SCHEMA = readFileSync('main/cli/fixtures/scores.dfdl.xsd');

test.skip(process.platform !== 'linux', 'These tests use the Linux package and xdotool.');
test.describe.configure({ timeout: 10 * 60_000 });

function run(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

test('the packaged app, away from the checkout, checks, edits and saves a string', async ({ folder }) => {
  run('.', process.execPath, 'build/dist.mjs', '--dir', '--output', folder.path('release'));
  const unpacked = readdirSync(folder.path('release')).find((name) => name.endsWith('-unpacked'));
  const file = folder.write('Strings.resx', resx({ Title: '<b>Hello' }));
  const electron = await _electron.launch({
    executablePath: folder.path(`release/${unpacked}/tagwright-editor`),
    args: [...(process.getuid() === 0 ? ['--no-sandbox'] : []), `--user-data-dir=${folder.path('user-data')}`, file],
    cwd: folder.root,
  });
  try {
    const page = await electron.firstWindow();
    const problems = page.getByRole('grid', { name: 'Problems' }).locator('.list-row');
    await expect(problems).toHaveCount(1, { timeout: 60_000 });
    await page.getByRole('textbox', { name: 'Value', exact: true }).click();
    await page.keyboard.press('End');
    await page.keyboard.insertText('</b> there');
    await expect(problems).toHaveCount(0);
    await page.keyboard.press('Control+s');
    await expect.poll(() => folder.read('Strings.resx')).toBe(resx({ Title: '<b>Hello</b> there' }));
  } finally {
    await electron.evaluate(() => void setImmediate(() => process.mainModule.require('electron').app.exit()));
    await once(electron.process(), 'exit');
  }
});

test('with no display, npm start says so and checks the examples', () => {
  const output = run('.', 'env', '-u', 'DISPLAY', '-u', 'WAYLAND_DISPLAY', 'npm', 'start');
  expect(output).toContain('There is no display');
  expect(output).toContain('examples/strings/Lanternfall.twproj');
});

test('an installation from npm pack works', async ({ folder }) => {
  const tarball = run('.', 'npm', 'pack', '--silent', '--pack-destination', folder.root).trim().split('\n').at(-1);
  await checkInstallation(folder, folder.path(tarball));
});

test('an installation from a git URL works', { tag: '@slow' }, async ({ folder }) => {
  await checkInstallation(folder, `git+${pathToFileURL(resolve('.'))}`);
});

async function checkInstallation(folder: Folder, source: string) {
  folder.write('package.json', '{ "private": true }');
  run(folder.root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source, '@types/node@20');
  folder.write('scores.xsd', SCHEMA);
  folder.write('scores.txt', 'red,1\n');
  const tagwright = folder.path('node_modules/.bin/tagwright');
  expect(run(folder.root, tagwright, 'parse', '-s', 'scores.xsd', '-V', 'on', 'scores.txt')).toContain(
    '<name>red</name>',
  );
  checkLibraries(folder);

  folder.write('Installed.resx', resx({ Title: 'Hello' }));
  const env = { ...process.env, XDG_CONFIG_HOME: folder.path('config') };
  const opened = spawn(tagwright, ['open', 'Installed.resx'], { cwd: folder.root, env, stdio: 'ignore' });
  const exited = once(opened, 'exit');
  try {
    execFileSync('xdotool', ['search', '--sync', '--name', '^Installed.resx'], { timeout: 120_000 });
  } finally {
    opened.kill();
    await exited;
  }
}

/** One program is type-checked and run both as an ES module and as CommonJS. */
function checkLibraries(folder: Folder) {
  const program = `import { compileSchema, type Processor } from 'tagwright/dfdl';
    import { builtInVocabularies, caretContext, markup, MarkupDocument } from 'tagwright/markup';
    import { EditorState } from '@codemirror/state';
    const processor: Processor = compileSchema('scores.xsd');
    const name: string | undefined = processor.parse({ file: 'scores.txt' }).infoset?.root.children[0].children[0].text;
    const vocabulary = builtInVocabularies.html;
    const state = EditorState.create({ doc: '<b>', extensions: markup({ vocabulary }) });
    console.log(name, caretContext(new MarkupDocument('<b>', vocabulary.syntax), 3).lastOpenTag, String(state.doc.length));`;
  const sources = [folder.write('program.mts', program), folder.write('program.cts', program)];
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run(
    folder.root,
    process.execPath,
    tsc,
    '--strict',
    '--types',
    'node',
    '--module',
    'node16',
    '--target',
    'es2022',
    ...sources,
  );
  for (const script of ['program.mjs', 'program.cjs'])
    expect(run(folder.root, process.execPath, script)).toBe('red b 3\n');
}
