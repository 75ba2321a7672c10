import { join } from 'node:path';
import { ROOT } from '../../build/project.mjs';

/** @typedef {import('./window.mjs').Command} Command */

const TICK_MS = 10;

/**
 * A command whose main process prints its pauses, and takes one path as the answer to each file dialog.
 * @type {(command: Command, dialogAnswer: string) => Command}
 */
export const watched = (command, dialogAnswer) => ({
  ...command,
  env: {
    ...command.env,
    DIALOG_ANSWER: dialogAnswer,
    NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'bench/editor/watch-main.cjs'))}`,
  },
});

/**
 * The longest gaps between the ticks of a timer during an action, in milliseconds. Unlike a trace, this stays small
 * over minutes of work.
 * @param {import('./window.mjs').Window} window started by a `watched` command
 * @param {() => Promise<void>} action
 * @returns {Promise<{ page: number, main: number }>}
 */
export async function longestPauses(window, action) {
  const printed = window.output.length;
  await window.run(`void (globalThis.stopWatching = (${watchPage})(${TICK_MS}))`);
  await action();
  await window.painted();
  const page = await window.run('stopWatching()');
  const pauses = [...window.output.slice(printed).matchAll(/^paused (\d+)/gm)].map(([, gap]) => Number(gap));
  return { page, main: Math.max(TICK_MS, ...pauses) };
}

/**
 * Runs in the page.
 * @param {number} tick
 * @returns {() => number}
 */
function watchPage(tick) {
  let [last, longest] = [performance.now(), 0];
  const note = () => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
    return longest;
  };
  const timer = setInterval(note, tick);
  return () => {
    clearInterval(timer);
    return note();
  };
}
