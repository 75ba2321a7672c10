import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tagwright-runtime-')));
afterAll(() => rmSync(folder, { recursive: true }));

function touch(path) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), path.endsWith('.json') ? '{}' : '');
}

/** A copy of the build scripts beside an `electron` package whose download does nothing. */
function checkout(name) {
  cpSync('build', join(folder, name, 'build'), { recursive: true });
  touch(`${name}/node_modules/electron/package.json`);
  touch(`${name}/node_modules/electron/install.js`);
  return join(folder, name);
}

function launch(cwd, variables = {}) {
  const script =
    "import('./build/electron-runtime.mjs').then((m) => m.electronLaunch()).then(JSON.stringify).then(console.log)";
  const env = { XDG_CACHE_HOME: join(folder, 'cache'), ...variables };
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], { cwd, env, encoding: 'utf8' });
  return { stderr, ...JSON.parse(stdout || '{}') };
}

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('the choice of Electron', () => {
  touch('cache/tagwright/electron-25.1.1/electron');
  touch('cache/tagwright/electron-25.1.1/resources/.keep');

  it('prefers the override, then the official one, unless the fallback is asked for', () => {
    const project = checkout('official');
    for (const runtime of ['own', 'official/node_modules/electron/dist']) {
      touch(`${runtime}/electron`);
      touch(`${runtime}/resources/default_app.asar`);
    }
    touch('official/node_modules/electron/path.txt');
    expect(launch(project, { ELECTRON_OVERRIDE_DIST_PATH: join(folder, 'own') }).executablePath).toBe(
      join(folder, 'own/electron'),
    );
    const official = launch(project);
    expect([official.executablePath, official.args[0]]).toEqual([
      join(project, 'node_modules/electron/dist/electron'),
      project,
    ]);
    expect(launch(project, { TAGWRIGHT_ELECTRON: 'fallback' }).stderr).toContain('It is old');
  });

  it('links each checkout to a fallback runtime of its own', () => {
    const projects = [checkout('first'), checkout('second')];
    const launches = projects.map((project) => launch(project));
    const apps = launches.map(({ executablePath }) =>
      realpathSync(join(dirname(realpathSync(executablePath)), 'resources/app')),
    );
    expect(apps).toEqual(projects);
  });

  it('does not fall back when told not to', () => {
    expect(launch(checkout('strict'), { TAGWRIGHT_ELECTRON: 'official' }).stderr).toContain('could not be downloaded');
  });
});
