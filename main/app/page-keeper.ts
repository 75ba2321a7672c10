import { type BrowserWindow, dialog } from 'electron';

/** A page that dies again within this time probably dies of something that it opens. */
const SOON_AGAIN_MS = 30_000;

/**
 * Replaces the window's page when it dies, and offers to when it hangs. The new page recovers the unsaved edits.
 * `beforeRestart` is told whether the new page is to open nothing.
 */
export function keepPageAlive(browser: BrowserWindow, beforeRestart: (isEmpty: boolean) => void): void {
  const { webContents } = browser;
  let lastDeath = Number.NEGATIVE_INFINITY;
  let hangQuestion: AbortController | undefined;

  const ask = async (message: string, buttons: string[], signal?: AbortSignal): Promise<number> => {
    const detail = 'Your unsaved edits are kept for recovery.';
    const question = { type: 'warning', title: 'Tagwright', message, detail, buttons, signal } as const;
    return (await dialog.showMessageBox(browser, { ...question, defaultId: 0, cancelId: 0 })).response;
  };

  webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    hangQuestion?.abort();
    const isAgain = Date.now() - lastDeath < SOON_AGAIN_MS;
    lastDeath = Date.now();
    const choices = ['Close Tagwright', 'Try Again', 'Start With No Documents'];
    const choice = isAgain ? choices[await ask('The window has stopped again.', choices)] : 'Try Again';
    if (choice === 'Close Tagwright') return browser.destroy();
    beforeRestart(choice === 'Start With No Documents');
    // Chromium is not ready to load a page while it reports the death of the last.
    setImmediate(() => browser.isDestroyed() || webContents.reload());
  });

  webContents.on('unresponsive', async () => {
    if (hangQuestion) return;
    hangQuestion = new AbortController();
    const choice = await ask('The window is not responding.', ['Wait', 'Restart the Window'], hangQuestion.signal);
    hangQuestion = undefined;
    if (choice === 1) webContents.forcefullyCrashRenderer();
  });
  webContents.on('responsive', () => hangQuestion?.abort());
}
