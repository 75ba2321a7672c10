// Loaded into the app's main process: prints its pauses, and answers each file dialog with one path.
const { isMainThread } = require('node:worker_threads');

const TICK_MS = 10;

if (isMainThread && process.type === 'browser') {
  let last = Date.now();
  setInterval(() => {
    const now = Date.now();
    if (now - last > 2 * TICK_MS) console.log(`paused ${now - last}`);
    last = now;
  }, TICK_MS);
  // Electron's module is not there yet.
  setImmediate(() => {
    const filePath = process.env.DIALOG_ANSWER;
    Object.assign(require('electron').dialog, {
      showOpenDialog: async () => ({ canceled: false, filePaths: [filePath] }),
      showSaveDialog: async () => ({ canceled: false, filePath }),
    });
  });
}
