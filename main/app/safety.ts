import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BrowserWindow } from 'electron';

/** Keeps the window on its own page: no navigation, no other windows, no permissions, and nothing from elsewhere. */
export function confine({ webContents }: BrowserWindow, appFolder: string): void {
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.on('will-attach-webview', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));

  const { session } = webContents;
  session.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  session.setPermissionCheckHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  // The spelling checker would download its dictionaries.
  session.setSpellCheckerEnabled(false);
  if (process.platform !== 'darwin') session.setSpellCheckerLanguages([]);
  session.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !isInside(appFolder, url) }));
}

function isInside(folder: string, url: string): boolean {
  try {
    const path = relative(folder, fileURLToPath(url));
    return !path.startsWith('..') && !isAbsolute(path);
  } catch {
    return false;
  }
}
