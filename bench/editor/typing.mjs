import { setTimeout as sleep } from 'node:timers/promises';

/** @typedef {import('./window.mjs').Window} Window */

/** A quick typist's pause. It varies, so that keys fall anywhere in a frame, and some in the middle of a check. */
export const typingPause = () => sleep(40 + Math.random() * 160);

/** @type {(window: Window) => Promise<void>} */
export function untilChecked(window) {
  return window.until(
    () =>
      document.querySelector('.status-round-trip')?.textContent &&
      document.querySelector('.status-activity')?.textContent === 'Ready',
  );
}

/** @type {(window: Window, offset: number) => Promise<void>} */
export async function moveCaret(window, offset) {
  await window.evaluate((anchor) => {
    const { view } = /** @type {any} */ (document.activeElement).cmTile.root;
    view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }, offset);
  await window.painted();
}

/**
 * Types a space and a tag's start, and takes the latter back. Each time is from a key event to the end of the first frame that shows the
 * menu for the text so far, in milliseconds.
 * @param {Window} window
 * @param {string} name the start of a tag's name
 * @returns {Promise<number[]>}
 */
export async function timeMenus(window, name) {
  const times = [];
  await window.press(' ');
  await typingPause();
  for (const [index, key] of [...`<${name}`].entries()) {
    await window.evaluate(watchForMenu, name.slice(0, index));
    await window.press(key);
    times.push(await window.evaluate(() => /** @type {Promise<number>} */ (Reflect.get(globalThis, 'menuTime'))));
    await typingPause();
  }
  await window.press('Escape');
  for (let left = name.length + 1; left > 0; left--) await window.press('Backspace');
  await typingPause();
  return times;
}

/**
 * Runs in the page.
 * @param {string} typed
 * @returns {void}
 */
function watchForMenu(typed) {
  const isShown = () => {
    const menu = document.querySelector('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)');
    const first = menu?.querySelector('li');
    return first && (first.querySelector('.cm-completionMatchedText')?.textContent ?? '') === typed;
  };
  const time = new Promise((resolve, reject) => {
    const timeOut = setTimeout(() => reject(new Error(`No menu came for <${typed}.`)), 20_000);
    /** @type {(event: KeyboardEvent) => void} */
    const onKey = ({ timeStamp }) => {
      // A message is the first thing that the page handles after it has painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        clearTimeout(timeOut);
        resolve(performance.now() - timeStamp);
      };
      const onFrame = () => (isShown() ? port2.postMessage(0) : requestAnimationFrame(onFrame));
      requestAnimationFrame(onFrame);
    };
    addEventListener('keydown', onKey, { capture: true, once: true });
  });
  Reflect.set(globalThis, 'menuTime', time);
}
