import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bundle } from '../../build/bundle.mjs';
import { electronLaunch } from '../../build/electron-runtime.mjs';
import { ROOT } from '../../build/project.mjs';
import { DevTools } from './devtools.mjs';

/** @typedef {{ executablePath: string, args: string[], env?: Record<string, string>, leftOver?: string }} Command */

const POLL_MS = 10;

/** Keys that type nothing, by their Windows key codes. */
const KEY_CODES = { Backspace: 8, Enter: 13, Escape: 27, PageDown: 34, End: 35, ArrowUp: 38, ArrowDown: 40, F1: 112 };
const CONTROL = 2;

/**
 * The command that starts Tagwright, with its settings in a folder of the run.
 * @param {string} folder
 * @param {string[]} args
 * @returns {Promise<Command>}
 */
export async function tagwright(folder, ...args) {
  const launch = await electronLaunch();
  return {
    ...launch,
    args: [...launch.args, `--user-data-dir=${join(folder, 'tagwright')}`, ...args],
    // A window is ended with its edits unsaved, and the next must not recover them.
    leftOver: join(folder, 'tagwright', 'recovery'),
    env: { TAGWRIGHT_SCHEMAS: join(folder, 'schemas') },
  };
}

/**
 * Builds the baseline, a window with nothing but CodeMirror on a small page, and gives the command that starts it.
 * @param {string} folder
 * @returns {Promise<Command>}
 */
export async function bareWindow(folder) {
  const [source, app] = [join(ROOT, 'bench/editor/bare'), join(ROOT, 'dist/tools/bare-window')];
  await bundle(join(source, 'page.mjs'), join(app, 'page.js'), { target: 'chrome114', minify: true });
  for (const file of ['main.cjs', 'index.html']) copyFileSync(join(source, file), join(app, file));
  writeFileSync(join(app, 'package.json'), JSON.stringify({ name: 'bare-window', main: 'main.cjs' }));
  const launch = await electronLaunch(app);
  return { ...launch, args: [...launch.args, `--user-data-dir=${join(folder, 'bare')}`] };
}

/**
 * Starts a window, and gives it to an action as soon as an editor in it has the focus.
 * @template Result
 * @param {Command} command
 * @param {(window: Window) => Promise<Result>} action
 * @returns {Promise<Result>}
 */
export async function withWindow(command, action) {
  const window = new Window(command);
  try {
    await window.attach();
    await window.until(() => document.activeElement?.matches('.cm-content'));
    return await action(window);
  } finally {
    await window.end();
    if (command.leftOver) rmSync(command.leftOver, { recursive: true, force: true });
  }
}

/** A running Electron app with one page. */
export class Window {
  startedAt = performance.now();
  /** What the main process has printed. */
  output = '';
  #child;
  #closed;
  /** @type {string | undefined} */
  #session;

  /** @param {Command} command */
  constructor({ executablePath, args, env }) {
    this.#child = spawn(executablePath, [...args, '--remote-debugging-pipe'], {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'ignore', 'pipe', 'pipe'],
    });
    this.#child.stdout?.on('data', (text) => {
      this.output += text;
    });
    // Its other processes hold the pipes until they have ended too.
    this.#closed = once(this.#child, 'close');
    this.devTools = new DevTools(this.#child);
  }

  /** @returns {Promise<void>} */
  async attach() {
    while (!this.#session) {
      /** @type {{ targetInfos: { type: string, url: string, targetId: string }[] }} */
      const { targetInfos } = await this.devTools.send('Target.getTargets');
      const page = targetInfos.find(({ type, url }) => type === 'page' && url.endsWith('index.html'));
      if (!page) await sleep(POLL_MS);
      else {
        const attached = await this.devTools.send('Target.attachToTarget', { targetId: page.targetId, flatten: true });
        this.#session = attached.sessionId;
      }
    }
    // The page takes the place of a blank one, and fails a question that is asked at that moment.
    const address = () => this.evaluate(() => location.href).catch(() => this.evaluate(() => location.href));
    while (!(await address()).endsWith('index.html')) await sleep(POLL_MS);
    // A virtual display has no window manager to give the focus.
    await this.send('Emulation.setFocusEmulationEnabled', { enabled: true });
  }

  /** @type {(method: string, params?: object) => Promise<any>} */
  send(method, params) {
    return this.devTools.send(method, params, this.#session);
  }

  /**
   * Calls a function in the page. It is sent as text, and so can use only its arguments.
   * @template {unknown[]} Args
   * @template Result
   * @param {(...args: Args) => Result} action
   * @param {Args} args
   * @returns {Promise<Awaited<Result>>}
   */
  evaluate(action, ...args) {
    return this.run(`(${action})(...${JSON.stringify(args)})`);
  }

  /**
   * Waits until a test holds in the page.
   * @template {unknown[]} Args
   * @param {(...args: Args) => unknown} test
   * @param {Args} args
   * @returns {Promise<void>}
   */
  async until(test, ...args) {
    await this.run(`new Promise(function poll(resolve) {
      if ((${test})(...${JSON.stringify(args)})) resolve();
      else setTimeout(poll, ${POLL_MS}, resolve);
    })`);
  }

  /** @type {(selector: string, text: string) => Promise<void>} */
  untilShown(selector, text) {
    return this.until((it, wanted) => document.querySelector(it)?.textContent?.includes(wanted), selector, text);
  }

  /** @type {(selector: string) => Promise<void>} */
  focus(selector) {
    return this.evaluate((it) => /** @type {HTMLElement} */ (document.querySelector(it)).focus(), selector);
  }

  /** @type {(text: string) => Promise<void>} */
  async insert(text) {
    await this.send('Input.insertText', { text });
  }

  /** @returns {Promise<void>} */
  async painted() {
    await this.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  }

  /**
   * Presses a character's key, or one that `KEY_CODES` names.
   * @param {string} key
   * @param {{ control?: boolean }} held
   * @returns {Promise<void>}
   */
  async press(key, { control = false } = {}) {
    const code = KEY_CODES[/** @type {keyof typeof KEY_CODES} */ (key)];
    const named = { code: key, windowsVirtualKeyCode: code, text: key === 'Enter' ? '\r' : undefined };
    const event = { key, modifiers: control ? CONTROL : 0, ...(code ? named : { text: key }) };
    await Promise.all(['keyDown', 'keyUp'].map((type) => this.send('Input.dispatchKeyEvent', { type, ...event })));
  }

  /** @returns {Promise<void>} */
  async end() {
    this.#child.kill('SIGKILL');
    await this.#closed;
  }

  /** @type {(expression: string) => Promise<any>} */
  async run(expression) {
    const options = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await this.send('Runtime.evaluate', options);
    if (exceptionDetails)
      throw new Error(`In the page: ${exceptionDetails.exception?.description ?? exceptionDetails.text}`);
    return result.value;
  }
}
