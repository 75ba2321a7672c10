import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureSystemPackages, hasDisplay } from '../../build/system-packages.mjs';

/**
 * Runs an action with a display, which is a virtual one where the machine has none.
 * @param {() => Promise<void>} action
 * @returns {Promise<void>}
 */
export async function withDisplay(action) {
  if (!ensureSystemPackages(hasDisplay() ? 'app' : 'tests')) throw new Error('Electron cannot run here yet.');
  if (hasDisplay()) return action();
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1600x1000x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(server, 'exit');
  try {
    const [number] = await Promise.race([once(server.stdout, 'data'), ended]);
    if (!Buffer.isBuffer(number)) throw new Error('Xvfb did not start.');
    process.env.DISPLAY = `:${String(number).trim()}`;
    await action();
  } finally {
    delete process.env.DISPLAY;
    server.kill();
    await ended;
  }
}
