import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../build/project.mjs';
import { withDisplay } from '../editor/display.mjs';
import { camelContext, htmlPage, LARGE_PAGE, placesIn, SMALL_PAGE } from '../editor/texts.mjs';
import { moveCaret, timeMenus, untilChecked } from '../editor/typing.mjs';
import { bareWindow, tagwright, withWindow } from '../editor/window.mjs';
import { median, report } from '../measure.mjs';

const CAMEL_SCHEMA = join(ROOT, '../shared/corpus/xsd/camel-spring-2.22.0.xsd');
const ROUNDS = 2;
const TAGS_PER_PLACE = 4;

/** What is typed: the start of `table`, and of Camel's `transform`. */
const TAG_START = { html: 'tab', camel: 'tra' };

/** Nobody types in the very moment of a jump to another place. */
const LOOK_MS = 500;

/**
 * @typedef {object} Contender
 * @property {string} label
 * @property {string} text
 * @property {string} tag
 * @property {import('../editor/window.mjs').Command} command
 */

/** @type {(folder: string) => Promise<Contender[]>} */
async function contenders(folder) {
  /** @type {(label: string, name: string, text: string, tag: string, ...args: string[]) => Promise<Contender>} */
  const inTagwright = async (label, name, text, tag, ...args) => {
    writeFileSync(join(folder, name), text);
    return { label, text, tag, command: await tagwright(folder, join(folder, name), ...args) };
  };
  const all = [
    { label: 'the bare window', text: htmlPage(SMALL_PAGE), tag: TAG_START.html, command: await bareWindow(folder) },
    await inTagwright('5 MB of HTML', 'large.html', htmlPage(LARGE_PAGE), TAG_START.html),
    await inTagwright('one line of 5 MB', 'line.html', htmlPage(LARGE_PAGE, { oneLine: true }), TAG_START.html),
  ];
  if (!existsSync(CAMEL_SCHEMA)) console.log('  The corpus is not beside the project, so Camel is left out.');
  else {
    const text = camelContext(50_000);
    all.push(
      await inTagwright('50 KB with the Camel schema', 'a.xml', text, TAG_START.camel, '--schema', CAMEL_SCHEMA),
    );
  }
  return all;
}

/** @type {(contender: Contender, isChecked: boolean) => Promise<number[]>} */
function timeKeystrokes({ command, text, tag }, isChecked) {
  return withWindow(command, async (window) => {
    if (isChecked) await untilChecked(window);
    const times = [];
    for (const [earlierPlaces, offset] of Object.values(placesIn(text)).entries()) {
      // Each tag has left a space behind.
      await moveCaret(window, offset + earlierPlaces * TAGS_PER_PLACE);
      await sleep(LOOK_MS);
      for (let count = 0; count < TAGS_PER_PLACE; count++) times.push(...(await timeMenus(window, tag)));
    }
    return times;
  });
}

/** @type {(values: number[]) => number} */
const p95 = (values) => [...values].sort((left, right) => left - right)[Math.ceil(values.length * 0.95) - 1];

/** @type {(folder: string) => Promise<void>} */
export async function measure(folder) {
  const all = await contenders(folder);
  /** @type {number[][]} */
  const times = all.map(() => []);
  await withDisplay(async () => {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, each] of all.entries()) times[index].push(...(await timeKeystrokes(each, index > 0)));
    }
  });
  all.forEach(({ label }, index) => {
    const note = `p95 ${p95(times[index]).toFixed(1)} ms, median ${median(times[index]).toFixed(1)} ms`;
    if (index === 0) report(`keystroke to painted menu in ${label}, p95`, p95(times[0]), 'ms', { note });
    else report(`the same in ${label}, against that`, p95(times[index]) / p95(times[0]), 'times', { limit: 2, note });
  });
}
