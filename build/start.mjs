// `npm start [-- FILE]`: installs, builds and opens the app.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies } from './dependencies.mjs';
import { ROOT, runNode } from './project.mjs';
import { ensureSystemPackages, hasDisplay } from './system-packages.mjs';

const CLI = join(ROOT, 'dist/cli/tagwright.cjs');

/** @returns {boolean} */
function openWindow() {
  // npm runs scripts in the project's folder, but the user names files from their own.
  const cwd = process.env.INIT_CWD ?? ROOT;
  return ensureSystemPackages('app') && runNode([CLI, 'open', ...process.argv.slice(2)], { cwd });
}

/** @returns {boolean} */
function checkExamples() {
  const projects = readdirSync(join(ROOT, 'examples'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.twproj'))
    .map((path) => join('examples', path));
  console.log('There is no display, so the window cannot open. Checking the example project in the terminal instead:');
  console.log(`  tagwright check ${projects.join(' ')}`);
  return runNode([CLI, 'check', ...projects]);
}

const ready = ensureDependencies() && runNode(['build/build.mjs', 'app', 'cli']);
process.exitCode = ready && (hasDisplay() ? openWindow() : checkExamples()) ? 0 : 1;
