import { join, resolve } from 'node:path';
import { app, Menu } from 'electron';
import type { OpenRequest } from '../../shared/ipc/window';
import { filesToOpen } from './command-line';
import { sendEvent, serveRequests } from './ipc';
import { createRoutes } from './routes';
import { SettingsStore } from './settings-store';
import { MainWindow } from './window';
import { windowHandlers } from './window-handlers';

/** Files wait here until the page asks for them. From then on they go straight to it. */
let waitingFiles: OpenRequest[] | undefined = requestedFiles();
let window: MainWindow | undefined;

function requestedFiles(): OpenRequest[] {
  const files = filesToOpen(process.argv.slice(1), process.cwd());
  // Started as `electron APP`, the first name is the app itself.
  return process.defaultApp ? files.slice(1) : files;
}

function handOver(files: readonly OpenRequest[]): void {
  if (waitingFiles) waitingFiles.push(...files);
  else if (window) sendEvent(window.browser, 'open', files);
  window?.bringToFront();
}

function takeWaitingFiles(): OpenRequest[] {
  const files = waitingFiles ?? [];
  waitingFiles = undefined;
  return files;
}

async function start(): Promise<void> {
  app.on('second-instance', (_event, _args, _folder, files) => handOver(files as OpenRequest[]));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    handOver([{ path }]);
  });
  app.on('window-all-closed', () => app.quit());
  // Spares Electron building its default menu.
  Menu.setApplicationMenu(null);

  const settings = new SettingsStore(join(app.getPath('userData'), 'settings.json'));
  app.on('will-quit', () => settings.flush());
  // On Linux the menus are GTK's, which takes its theme once, at start-up.
  if (process.platform === 'linux' && settings.current.theme === 'dark') process.env.GTK_THEME ??= 'Adwaita:dark';
  await app.whenReady();
  window = new MainWindow(settings);
  window.browser.webContents.on('render-process-gone', () => {
    waitingFiles ??= [];
  });
  serveRequests(window.browser, createRoutes(windowHandlers(window, settings, takeWaitingFiles)));
}

const userData = app.commandLine.getSwitchValue('user-data-dir');
if (userData) app.setPath('userData', resolve(userData));

if (app.requestSingleInstanceLock(waitingFiles)) void start();
else app.quit();
