import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterEach, beforeAll, beforeEach } from 'vitest';

const CLI = resolve('dist/cli/tagwright.cjs');
/** A run that takes longer is ended, and has no status. */
const TIME_CAP_MS = 50_000;
const BUILD_CAP_MS = 120_000;

/** Builds the command line and gives each test a new folder, holding `scores.xsd`, to run it in. */
export function useCommandLine() {
  let folder = '';
  beforeAll(() => void execFileSync(process.execPath, ['build/build.mjs', 'cli']), BUILD_CAP_MS);
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'tagwright-cli-'));
    copyFileSync('main/cli/fixtures/scores.dfdl.xsd', join(folder, 'scores.xsd'));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  const argumentsOf = (line) => [CLI, ...(Array.isArray(line) ? line : line.split(' ').filter(Boolean))];
  return {
    path: (name) => join(folder, name),
    files: () => readdirSync(folder).sort(),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    write(name, content) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    },
    run(line, input = '', variables = {}) {
      const env = { ...process.env, ...variables };
      const options = { cwd: folder, input, encoding: 'utf8', env, timeout: TIME_CAP_MS, maxBuffer: 2 ** 24 };
      const { status, stdout, stderr } = spawnSync(process.execPath, argumentsOf(line), options);
      return { status, stdout, stderr };
    },
    start: (line, variables = {}) =>
      spawn(process.execPath, argumentsOf(line), { cwd: folder, env: { ...process.env, ...variables } }),
  };
}
