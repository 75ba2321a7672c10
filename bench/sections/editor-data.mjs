import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../build/project.mjs';
import { withDisplay } from '../editor/display.mjs';
import { longestPauses, watched } from '../editor/pauses.mjs';
import { moveCaret, untilChecked } from '../editor/typing.mjs';
import { tagwright, Window } from '../editor/window.mjs';
import { MEGABYTE, report } from '../measure.mjs';

/** @typedef {Record<string, (window: Window) => Promise<void>>} Steps */

const SCHEMA = join(ROOT, 'examples/tides/tides.dfdl.xsd');
const TIDES = '2031-03-20 05:42;high;4.85\n2031-03-20 11:58;low;0.60\n';
const LAST_TIDE = '2031-12-31 23:59;low;9.99\n';

/** A data file of this size is some 53 MB of XML, and the other is past the editing limit. */
const EDITED = 13.5 * MEGABYTE;
const READ_ONLY = 189 * MEGABYTE;

/** Far longer than the journal takes to begin and to store the edits. */
const JOURNAL_MS = 15_000;

/** @type {(file: string, size: number) => void} */
function writeTides(file, size) {
  writeFileSync(file, `TIDES Gull Harbour\n${TIDES.repeat(size / TIDES.length)}${LAST_TIDE}`);
}

/** @type {(file: string, text: string) => void} */
function expectIn(file, text) {
  if (!readFileSync(file, 'utf8').includes(text)) throw new Error(`${file} lacks "${text}".`);
}

/** @type {(file: string, old: string, text: string) => void} */
const replaceIn = (file, old, text) => writeFileSync(file, readFileSync(file, 'utf8').replace(old, text));

/** @type {(window: Window, label: string) => Promise<void>} */
async function runCommand(window, label) {
  await window.press('F1');
  await window.untilShown('.quick-pick', 'Save');
  await window.insert(label);
  await window.press('Enter');
}

/** @type {(window: Window, label: string) => Promise<void>} */
async function click(window, label) {
  await window.evaluate((text) => {
    const button = [...document.querySelectorAll('button')].reverse().find(({ textContent }) => textContent === text);
    if (!button) throw new Error(`There is no button ${text}.`);
    button.click();
  }, label);
}

/** @type {(window: Window, name: string, text: string) => Promise<void>} */
async function fillSearch(window, name, text) {
  await window.evaluate(
    (selector, value) => {
      const field = /** @type {HTMLInputElement} */ (document.querySelector(selector));
      field.value = value;
      field.dispatchEvent(new Event('input'));
    },
    `.cm-search [name=${name}]`,
    text,
  );
}

/** @type {(window: Window, text: string) => Promise<void>} */
const untilStatus = (window, text) => window.untilShown('.status-strip', text);

/** @type {(window: Window, text: string) => Promise<void>} */
const untilInEditor = (window, text) => window.untilShown('.data-markup .cm-content', text);

/** @type {(window: Window) => Promise<void>} */
async function toTop(window) {
  await window.focus('.data-markup .cm-content');
  await moveCaret(window, 0);
}

/** @type {(window: Window, name: string) => Promise<void>} */
async function renameStation(window, name) {
  await toTop(window);
  await window.evaluate((insert) => {
    const { view } = /** @type {any} */ (document.activeElement).cmTile.root;
    const from = view.state.sliceDoc(0, 500).indexOf('<station>') + '<station>'.length;
    view.dispatch({ changes: { from, insert } });
  }, name);
}

/** @type {(data: string, infoset: string) => Steps} */
const editing = (data, infoset) => ({
  opening: (window) => untilInEditor(window, 'Gull Harbour'),
  async 'Ctrl+End at once, and the menu there'(window) {
    await window.press('End', { control: true });
    await window.press('ArrowUp');
    await window.press('<');
    await window.untilShown('.cm-tooltip-autocomplete', 'tide');
    await untilStatus(window, 'tides');
    await window.press('Backspace');
    await untilChecked(window);
  },
  async 'an edit and a save'(window) {
    await renameStation(window, 'Old ');
    await runCommand(window, 'Save');
    await untilStatus(window, 'Saved');
    expectIn(data, 'TIDES Old Gull');
  },
  async "jumping to the root's end tag"(window) {
    await toTop(window);
    await window.press('ArrowDown');
    await runCommand(window, 'Jump to Partner');
    await untilInEditor(window, '9.99');
  },
  async 'finding the last value'(window) {
    await toTop(window);
    await runCommand(window, 'Find…');
    await fillSearch(window, 'search', '9.99');
    await click(window, 'Next');
    await untilInEditor(window, '9.99');
  },
  async 'replacing 250,000 values'(window) {
    await fillSearch(window, 'search', '4.85');
    await fillSearch(window, 'replace', '4.95');
    await click(window, 'Replace All');
    await untilInEditor(window, '4.95');
  },
  async 'undoing that'(window) {
    await window.focus('.data-markup .cm-content');
    await runCommand(window, 'Undo');
    await window.until(() => !document.querySelector('[role=tab][aria-selected=true]')?.textContent?.includes('*'));
  },
  async formatting(window) {
    await runCommand(window, 'Format Document');
    await untilStatus(window, 'formatted already');
  },
  async 'exporting as XML'(window) {
    await runCommand(window, 'Export as XML');
    await untilStatus(window, 'Exported');
    expectIn(infoset, '9.99');
  },
  async 'importing, and the check'(window) {
    replaceIn(infoset, 'Old Gull', 'New Gull');
    await runCommand(window, 'Import XML');
    await untilInEditor(window, 'New Gull');
    await window.untilShown('.data-rows', 'New');
  },
  async 'comparing with a changed file'(window) {
    replaceIn(data, '9.99', '8.88');
    await runCommand(window, 'Compare With');
    await window.untilShown('.comparison', 'New Gull');
  },
  async merging(window) {
    await click(window, 'Merge');
    await untilStatus(window, 'Merged');
    await sleep(JOURNAL_MS);
  },
});

/** @type {Steps} */
const RECOVERING = {
  async 'recovering after a crash'(window) {
    await window.untilShown('dialog', 'Edits recovered');
    await untilInEditor(window, 'New Gull');
  },
};

/** @type {Steps} */
const BROWSING = {
  'opening 189 MB, read-only': (window) => window.untilShown('.document-view', 'read-only'),
};

/**
 * Ends the window as a crash would.
 * @type {(command: import('../editor/window.mjs').Command, steps: Steps) => Promise<void>}
 */
async function measureSteps(command, steps) {
  const window = new Window(command);
  try {
    await window.attach();
    for (const [name, step] of Object.entries(steps)) {
      const start = performance.now();
      const { page, main } = await longestPauses(window, () => step(window));
      const note = `page ${page.toFixed(0)}, main ${main}; took ${((performance.now() - start) / 1000).toFixed(1)} s`;
      report(`longest pause in ${name}`, Math.max(page, main), 'ms', { note });
    }
  } finally {
    await window.end();
  }
}

/** @type {(folder: string) => Promise<void>} */
export async function measure(folder) {
  const [data, infoset] = [join(folder, 'year.tides'), join(folder, 'year.xml')];
  const command = watched(await tagwright(folder, data, '--schema', SCHEMA), infoset);
  await withDisplay(async () => {
    writeTides(data, EDITED);
    await measureSteps(command, editing(data, infoset));
    await measureSteps(command, RECOVERING);
    rmSync(command.leftOver ?? '', { recursive: true });
    writeTides(data, READ_ONLY);
    await measureSteps(command, BROWSING);
  });
}
