// What Electron and its tests need from a Linux system, under the names that Debian and Ubuntu use.
import { spawnSync } from 'node:child_process';
import { run } from './project.mjs';

/** Each package, with the library that shows it is present. */
export const LIBRARIES = {
  'libgtk-3-0': 'libgtk-3.so.0',
  libnss3: 'libnss3.so',
  libasound2: 'libasound.so.2',
  libgbm1: 'libgbm.so.1',
  libxss1: 'libXss.so.1',
};

/** Each package, with a program that shows it is present. */
const TEST_PROGRAMS = { xvfb: 'xvfb-run', xauth: 'xauth', xdotool: 'xdotool' };

/** @returns {boolean} */
export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/**
 * Installs what is missing when run as root, and otherwise prints the command that does.
 * @param {'app' | 'tests'} purpose
 * @returns {boolean} whether everything is there now
 */
export function ensureSystemPackages(purpose) {
  const missing = process.platform === 'linux' ? findMissing(purpose) : [];
  if (missing.length === 0) return true;
  if (!hasProgram('apt-get')) {
    console.error(`Install your system's equivalents of these Debian packages: ${missing.join(' ')}`);
    return false;
  }
  if (process.getuid?.() !== 0) {
    console.error(`Some system packages are missing. Run:\n  sudo apt-get install ${missing.map(aptName).join(' ')}`);
    return false;
  }
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  // One unreachable source fails the update, though the others may have all that is needed.
  run('apt-get', ['update', '-qq'], options);
  return run('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', ...missing.map(aptName)], options);
}

/**
 * @param {'app' | 'tests'} purpose
 * @returns {string[]}
 */
function findMissing(purpose) {
  const libraries = outputOf('/sbin/ldconfig', ['-p']);
  const programs = purpose === 'tests' ? Object.entries(TEST_PROGRAMS) : [];
  return [
    ...Object.entries(LIBRARIES).flatMap(([name, library]) => (libraries.includes(library) ? [] : [name])),
    ...programs.flatMap(([name, program]) => (hasProgram(program) ? [] : [name])),
    ...(outputOf('fc-list', []) === '' ? ['fontconfig', 'fonts-dejavu-core'] : []),
  ];
}

/**
 * Newer releases have renamed some libraries for their 64-bit time.
 * @param {string} name
 * @returns {string}
 */
function aptName(name) {
  return outputOf('apt-cache', ['show', `${name}t64`]) === '' ? name : `${name}t64`;
}

/**
 * @param {string} name
 * @returns {boolean}
 */
export function hasProgram(name) {
  return outputOf('sh', ['-c', 'command -v "$0"', name]) !== '';
}

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string}
 */
function outputOf(program, args) {
  return spawnSync(program, args, { encoding: 'utf8' }).stdout ?? '';
}
