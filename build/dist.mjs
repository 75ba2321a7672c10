// `npm run dist [-- --dir] [-- --output FOLDER]`: packages the built app for this machine's platform.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build, Platform } from 'electron-builder';
import { FALLBACK_VERSION } from './electron-fallback.mjs';
import { electronRuntime } from './electron-runtime.mjs';
import { wrapAsDeb, wrapAsTarball } from './linux-packages.mjs';
import { ROOT } from './project.mjs';

const APP_CONTENTS = ['dist/app', 'examples', 'LICENSE'];

const { values: flags } = parseArgs({ options: { dir: { type: 'boolean' }, output: { type: 'string' } } });
const output = resolve(ROOT, flags.output ?? 'release');
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/**
 * Gathers the app with a manifest of its own, because the project's lists packages that the bundles already hold.
 * @returns {string}
 */
function gatherApp() {
  const folder = join(output, 'app');
  rmSync(folder, { recursive: true, force: true });
  for (const path of APP_CONTENTS) {
    cpSync(join(ROOT, path), join(folder, path), { recursive: true, filter: (file) => !/\.(map|tmp)$/.test(file) });
  }
  const { name, productName, version, description, license, author, homepage, main } = manifest;
  const own = { name, productName, version, description, license, author, homepage, main };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(own, undefined, 2));
  return folder;
}

/**
 * @param {import('./electron-runtime.mjs').Runtime} runtime
 * @returns {string}
 */
function versionOf({ kind, folder }) {
  if (kind === 'fallback') return FALLBACK_VERSION;
  if (existsSync(join(folder, 'version')))
    return readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');
  throw new Error(`${folder} has no file named "version" to say which Electron it is.`);
}

/** @returns {Promise<string[]>} the files made */
async function makePackages() {
  const runtime = electronRuntime();
  const app = gatherApp();
  /** @type {(target?: string) => Promise<string[]>} */
  const runBuilder = (target) =>
    build({
      projectDir: ROOT,
      targets: Platform.current().createTarget(target),
      publish: 'never',
      config: {
        directories: { app, output },
        electronDist: runtime.folder,
        electronVersion: versionOf(runtime),
      },
    });

  if (flags.dir) return runBuilder('dir');
  // The installers' tools come from where Electron does, so a machine on the fallback cannot get them either.
  if (runtime.kind !== 'fallback') {
    try {
      return await runBuilder();
    } catch (error) {
      if (process.platform !== 'linux') throw error;
      console.error(`The installers could not be built, so plain packages are: ${String(error).split('\n')[0]}`);
    }
  }
  await runBuilder('dir');
  const unpacked = join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  const mark = runtime.kind === 'fallback' ? `-fallback-electron-${FALLBACK_VERSION}` : '';
  const stem = join(output, `${manifest.name}-${manifest.version}-linux-${process.arch}${mark}`);
  return [...wrapAsTarball(unpacked, stem), ...wrapAsDeb(unpacked, stem, manifest)];
}

try {
  for (const file of await makePackages()) console.log(file);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
