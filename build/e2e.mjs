// `npm run e2e [-- PLAYWRIGHT_ARGUMENTS]`: tests the built app in real Electron.
import { electronLaunch } from './electron-runtime.mjs';
import { run, runNode } from './project.mjs';
import { ensureSystemPackages, hasDisplay } from './system-packages.mjs';

if (!ensureSystemPackages('tests')) process.exit(1);
try {
  // A first download would otherwise count against the first test's time.
  await electronLaunch();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

const playwright = ['node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2)];
const passed = hasDisplay()
  ? runNode(playwright)
  : run('xvfb-run', ['--auto-servernum', '--server-args=-screen 0 1600x1000x24', process.execPath, ...playwright]);
process.exitCode = passed ? 0 : 1;
