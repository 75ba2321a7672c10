// Decides which Electron runs the app, its tests and its packages.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { cacheFolder, createOnce, FALLBACK_VERSION, fallbackFolder, installFallback } from './electron-fallback.mjs';
import { ROOT, runNode } from './project.mjs';

/** @typedef {{ kind: 'override' | 'official' | 'fallback', folder: string }} Runtime */

const EXECUTABLE =
  { darwin: 'Electron.app/Contents/MacOS/Electron', win32: 'electron.exe' }[String(process.platform)] ?? 'electron';
const RESOURCES = process.platform === 'darwin' ? 'Electron.app/Contents/Resources' : 'resources';
const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

/** @type {Runtime | undefined} */
let chosen;

/** @returns {Runtime} */
export function electronRuntime() {
  chosen ??= chooseRuntime();
  return chosen;
}

/**
 * How to start this copy of the app. The app's own arguments go after `args`.
 * @param {string} app the folder of another app to start in its place
 * @returns {Promise<{ executablePath: string, args: string[] }>}
 */
export async function electronLaunch(app = ROOT) {
  const { folder } = electronRuntime();
  // Chromium refuses to run as root with its sandbox on.
  const args = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const takesAppPath = fs.existsSync(join(folder, RESOURCES, 'default_app.asar'));
  if (takesAppPath) return { executablePath: join(folder, EXECUTABLE), args: [app, ...args] };
  return { executablePath: join(linkToApp(folder, app), EXECUTABLE), args };
}

/** @returns {Runtime} */
function chooseRuntime() {
  const { ELECTRON_OVERRIDE_DIST_PATH: override, TAGWRIGHT_ELECTRON: wish } = process.env;
  if (override) {
    if (fs.existsSync(join(override, EXECUTABLE))) return { kind: 'override', folder: resolve(override) };
    throw new Error(`ELECTRON_OVERRIDE_DIST_PATH names ${override}, which has no ${EXECUTABLE}.`);
  }
  if (wish && wish !== 'official' && wish !== 'fallback') {
    throw new Error(`TAGWRIGHT_ELECTRON is "${wish}", but must be "official" or "fallback".`);
  }
  const fallbackRunsHere = process.platform === 'linux' && process.arch === 'x64';
  if (wish === 'fallback' && !fallbackRunsHere) throw new Error('The fallback Electron runs only on Linux x64.');
  if (wish !== 'fallback') {
    // A machine that has needed the fallback is not made to wait for a failing download at every start.
    const folder = findOfficial(wish === 'official' || !fs.existsSync(fallbackFolder()));
    if (folder) return { kind: 'official', folder };
    if (wish === 'official' || !fallbackRunsHere) {
      throw new Error('Electron could not be downloaded. Set ELECTRON_OVERRIDE_DIST_PATH to an unpacked copy of it.');
    }
  }
  console.error(
    `Using the fallback runtime, Electron ${FALLBACK_VERSION} from the npm registry. It is old and gets no security ` +
      'fixes; TAGWRIGHT_ELECTRON=official downloads the current one.',
  );
  return { kind: 'fallback', folder: installFallback() };
}

/**
 * @param {boolean} mayDownload
 * @returns {string | undefined}
 */
function findOfficial(mayDownload) {
  const home = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  // The installer writes this file last.
  const isInstalled = () => fs.existsSync(join(home, 'path.txt'));
  if (!isInstalled() && mayDownload) {
    console.error('Downloading Electron...');
    runNode([join(home, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
  }
  return isInstalled() ? join(home, 'dist') : undefined;
}

/**
 * A runtime with no default app runs what is at `resources/app` beside its real executable, so each copy of the project
 * gets a runtime of its own, made of hard links.
 * @param {string} runtime
 * @param {string} app
 * @returns {string}
 */
function linkToApp(runtime, app) {
  const { mtimeMs } = fs.statSync(join(runtime, EXECUTABLE));
  const key = createHash('sha256').update(`${app}\0${runtime}\0${mtimeMs}`).digest('hex').slice(0, 16);
  return createOnce(join(cacheFolder(), 'apps', key), (scratch) => {
    const copy = join(scratch, 'runtime');
    linkTree(runtime, copy, join(runtime, RESOURCES));
    fs.symlinkSync(app, join(copy, RESOURCES, 'app'), 'junction');
    return copy;
  });
}

/**
 * @param {string} from
 * @param {string} to
 * @param {string} leftEmpty
 * @returns {void}
 */
function linkTree(from, to, leftEmpty) {
  fs.mkdirSync(to);
  if (from === leftEmpty) return;
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) {
      linkTree(source, target, leftEmpty);
      continue;
    }
    try {
      fs.linkSync(source, target);
    } catch {
      // A hard link cannot cross file systems.
      fs.copyFileSync(source, target);
    }
  }
}
