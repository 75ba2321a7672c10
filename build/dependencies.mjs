import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNpm } from './project.mjs';

/**
 * Installs the npm packages unless those in the lock file are already there.
 * @returns {boolean}
 */
export function ensureDependencies() {
  const { packages } = readJson('package-lock.json');
  const direct = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
  const upToDate = direct.every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
  if (upToDate) return true;
  const command = existsSync(join(ROOT, 'node_modules')) ? ['install', '--no-save'] : ['ci'];
  // The only script that matters is this project's `prepare`, and every caller builds next.
  return runNpm([...command, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}

/**
 * @param {string} file
 * @returns {{ version: string, packages: Record<string, { version: string, dependencies?: {}, devDependencies?: {} }> }}
 */
function readJson(file) {
  return JSON.parse(readFileSync(join(ROOT, file), 'utf8'));
}
