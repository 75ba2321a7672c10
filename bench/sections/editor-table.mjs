import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/project.mjs';
import { withDisplay } from '../editor/display.mjs';
import { longestTask } from '../editor/tasks.mjs';
import { BROKEN_EVERY, resxFile } from '../editor/texts.mjs';
import { typingPause, untilChecked } from '../editor/typing.mjs';
import { tagwright, withWindow } from '../editor/window.mjs';
import { report } from '../measure.mjs';

/** @typedef {import('../editor/window.mjs').Window} Window */

const STRINGS = 100_000;
const LONG_TASK_MS = 50;
const FILTER = 'bracket 4242';

/** The string numbered 4242, and those from 42420 to 42429. */
const FILTERED = '11 of 100,000 strings';

/** @type {(window: Window, selector: string) => Promise<string>} */
const textOf = (window, selector) => window.evaluate((it) => document.querySelector(it)?.textContent ?? '', selector);

/** @type {(window: Window, keys: Iterable<string>) => Promise<void>} */
async function type(window, keys) {
  for (const key of keys) {
    await window.press(key);
    await typingPause();
  }
}

/** @type {(text: string) => string[]} */
const erasing = (text) => Array(text.length).fill('Backspace');

/** @type {Record<string, (window: Window) => Promise<void>>} */
const ACTIONS = {
  async scrolling(window) {
    for (let jump = 1; jump <= 10; jump++) {
      await window.evaluate((top) => document.querySelector('.string-grid')?.scrollTo({ top }), jump * 200_000);
      await window.painted();
    }
    await window.untilShown('.string-grid', 'part_90910');
    await window.focus('.string-grid');
    await type(window, Array(10).fill('PageDown'));
  },
  async filtering(window) {
    await window.focus('.string-filter');
    await type(window, FILTER);
    await window.untilShown('.string-count', FILTERED);
    await type(window, erasing(FILTER));
  },
  async typing(window) {
    const text = ' Then <test';
    await window.focus('.string-detail .cm-content');
    await type(window, text);
    await window.untilShown('.string-grid [aria-selected="true"]', text);
    await type(window, erasing(text));
  },
};

/** @type {(window: Window, when: string) => Promise<void>} */
async function reportLongestTasks(window, when) {
  for (const [name, action] of Object.entries(ACTIONS)) {
    const { clock, processor } = await longestTask(window, () => action(window));
    const note = `${processor.toFixed(0)} ms of processor time; then "${await textOf(window, '.status-activity')}"`;
    report(`longest task in ${name}, ${when}`, clock, 'ms', { limit: LONG_TASK_MS, note });
  }
}

/** @type {(window: Window) => number} */
const stringsChecked = ({ output }) =>
  [...output.matchAll(/^checking (\d+)/gm)].reduce((sum, [, count]) => sum + Number(count), 0);

/** @type {(window: Window) => Promise<void>} */
async function measureTable(window) {
  const seconds = () => (performance.now() - window.startedAt) / 1000;
  await window.press('§');
  await window.untilShown('.string-grid', '§');
  await window.painted();
  const [usable, checkedByThen] = [seconds(), stringsChecked(window)];
  report('start to first edit in 100,000 strings', usable, 's');
  report('share of the strings that had been checked by then', (100 * checkedByThen) / STRINGS, '%', { limit: 99 });

  await reportLongestTasks(window, 'just after opening');
  await untilChecked(window);
  const errors = `${(STRINGS / BROKEN_EVERY).toLocaleString('en')} Errors`;
  await window.untilShown('.docking', errors);
  report('start to the end of checking, at the latest', seconds(), 's', { note: errors });
  await reportLongestTasks(window, 'after checking');

  const before = stringsChecked(window);
  if (before < STRINGS) throw new Error(`Only ${before} strings were seen to be checked.`);
  await type(window, '.');
  await untilChecked(window);
  for (let pause = 0; pause < 10; pause++) await typingPause();
  report('strings that an edit checks again', stringsChecked(window) - before, '', { limit: 1 });
}

/** @type {(folder: string) => Promise<void>} */
export async function measure(folder) {
  const file = join(folder, 'Strings.resx');
  writeFileSync(file, resxFile(STRINGS));
  const command = await tagwright(folder, file);
  const env = {
    ...command.env,
    NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'bench/editor/log-checks.cjs'))}`,
  };
  await withDisplay(() => withWindow({ ...command, env }, measureTable));
}
