import { setTimeout as sleep } from 'node:timers/promises';

/** @typedef {import('./window.mjs').Window} Window */
/** @typedef {{ pressed: number, painted: number }} KeyTimes In milliseconds since 1970. */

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
    const { pressed, painted } = await timeKey(window, key, showsMenuFor, name.slice(0, index));
    times.push(painted - pressed);
    await typingPause();
  }
  await window.press('Escape');
  for (let left = name.length + 1; left > 0; left--) await window.press('Backspace');
  await typingPause();
  return times;
}

/**
 * Presses a key, and waits for the end of the first frame in which a test holds in the page.
 * @param {Window} window
 * @param {string} key
 * @param {(argument: string) => unknown} isShown
 * @param {string} argument
 * @returns {Promise<KeyTimes>}
 */
export async function timeKey(window, key, isShown, argument) {
  const test = `() => (${isShown})(${JSON.stringify(argument)})`;
  await window.run(`void (globalThis.keyTimes = (${timeNextKey})(${test}))`);
  const [times] = await Promise.all([window.run('keyTimes'), window.press(key)]);
  return times;
}

/**
 * Runs in the page.
 * @param {() => unknown} isShown
 * @returns {Promise<KeyTimes>}
 */
function timeNextKey(isShown) {
  return new Promise((resolve, reject) => {
    const timeOut = setTimeout(() => reject(new Error(`A key had no effect: ${isShown}`)), 20_000);
    /** @type {(event: KeyboardEvent) => void} */
    const onKey = ({ timeStamp }) => {
      // A message sent during a frame is handled once the frame is painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        clearTimeout(timeOut);
        resolve({ pressed: performance.timeOrigin + timeStamp, painted: performance.timeOrigin + performance.now() });
      };
      const onFrame = () => (isShown() ? port2.postMessage(0) : requestAnimationFrame(onFrame));
      requestAnimationFrame(onFrame);
    };
    addEventListener('keydown', onKey, { capture: true, once: true });
  });
}

/**
 * Runs in the page.
 * @param {string} typed
 * @returns {boolean}
 */
function showsMenuFor(typed) {
  const first = document.querySelector('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) li');
  return first !== null && (first.querySelector('.cm-completionMatchedText')?.textContent ?? '') === typed;
}
