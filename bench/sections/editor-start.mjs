import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withDisplay } from '../editor/display.mjs';
import { htmlPage, resxFile, SMALL_PAGE } from '../editor/texts.mjs';
import { timeKey } from '../editor/typing.mjs';
import { bareWindow, tagwright, withWindow } from '../editor/window.mjs';
import { median, report } from '../measure.mjs';

const ROUNDS = 11;

/** No text here holds this character. */
const KEY = '§';

/**
 * From the start of the process to the frame that shows a typed character, in milliseconds.
 * @type {(command: import('../editor/window.mjs').Command) => Promise<number>}
 */
function timeToFirstKeystroke(command) {
  return withWindow(command, async (window) => {
    const { painted } = await timeKey(window, KEY, (key) => document.activeElement?.textContent?.includes(key), KEY);
    return painted - performance.timeOrigin - window.startedAt;
  });
}

/** @type {(folder: string) => Promise<void>} */
export async function measure(folder) {
  const files = { 'page.html': htmlPage(SMALL_PAGE), 'Strings.resx': resxFile(100) };
  const commands = [await bareWindow(folder)];
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(folder, name), text);
    commands.push(await tagwright(folder, join(folder, name)));
  }
  await withDisplay(async () => {
    /** @type {number[][]} */
    const times = commands.map(() => []);
    // The first round makes the settings folders and fills the disk's cache.
    for (const command of commands) await timeToFirstKeystroke(command);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, command] of commands.entries()) times[index].push(await timeToFirstKeystroke(command));
    }
    const [bare, ...others] = times;
    report('start to first keystroke in the bare window', median(bare), 'ms');
    Object.keys(files).forEach((name, index) => {
      const ratio = median(others[index].map((time, round) => time / bare[round]));
      report(`the same in ${name}, against that`, ratio, 'times', {
        limit: 1.5,
        note: `${median(others[index]).toFixed(0)} ms`,
      });
    });
  });
}
