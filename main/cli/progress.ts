// One line on standard error that is redrawn in place, and only on a terminal.

/** A command that ends sooner shows no progress at all. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

let nextDraw = Date.now() + QUIET_MS;
let isShown = false;

export function showProgress(describe: () => string): void {
  if (Date.now() < nextDraw || !process.stderr.isTTY) return;
  nextDraw = Date.now() + REDRAW_MS;
  isShown = true;
  process.stderr.write(CLEAR_LINE + describe());
}

export function clearProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE);
  isShown = false;
}
