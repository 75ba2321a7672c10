import { EventEmitter } from 'node:events';

/** Far longer than any step takes, so that a window which is stuck ends the run with its cause. */
const TIME_LIMIT_MS = 180_000;

/**
 * Chromium's DevTools protocol over `--remote-debugging-pipe`. Playwright holds a starting window and instruments its
 * page, which adds the same time to both contenders and so pulls every ratio towards 1.
 */
export class DevTools extends EventEmitter {
  #lastId = 0;
  #commands;
  /** @type {Map<number, (reply: { result?: unknown, error?: { message: string } }) => void>} */
  #waiting = new Map();

  /** @param {import('node:child_process').ChildProcess} child */
  constructor(child) {
    super();
    const [commands, replies] = /** @type {import('node:stream').Duplex[]} */ (child.stdio.slice(3));
    this.#commands = commands;
    let unfinished = '';
    replies.setEncoding('utf8').on('data', (chunk) => {
      const messages = (unfinished + chunk).split('\0');
      unfinished = messages.pop() ?? '';
      for (const message of messages.map((text) => JSON.parse(text))) {
        if (message.id) this.#waiting.get(message.id)?.(message);
        else this.emit(message.method, message.params);
      }
    });
    const failAll = () => {
      for (const settle of this.#waiting.values()) settle({ error: { message: 'Electron has ended.' } });
    };
    for (const pipe of [commands, replies]) pipe.on('error', failAll).on('close', failAll);
  }

  /**
   * @param {string} method
   * @param {object} params
   * @param {string} [sessionId]
   * @returns {Promise<any>}
   */
  send(method, params = {}, sessionId) {
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.#waiting.get(id)?.({ error: { message: 'No answer.' } }), TIME_LIMIT_MS);
      this.#waiting.set(id, ({ result, error }) => {
        clearTimeout(timer);
        this.#waiting.delete(id);
        if (error) reject(new Error(`${method}: ${error.message}`));
        else resolve(result);
      });
      this.#commands.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });
  }
}
