import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog, shell } from 'electron';
import type { OpenRequest, windowRequests } from '../../shared/ipc/window';
import { isFolder } from '../documents/disk';
import { installExample } from './examples';
import type { Handlers } from './handler';
import { popUpMenu, setMenuBar } from './menu';
import type { SettingsStore } from './settings-store';
import type { MainWindow } from './window';

export function windowHandlers(
  window: MainWindow,
  settings: SettingsStore,
  takeFilesToOpen: () => OpenRequest[],
): Handlers<typeof windowRequests> {
  const { browser } = window;
  return {
    'app.start': () => {
      window.applyAppearance();
      return {
        settings: settings.current,
        files: takeFilesToOpen(),
        version: app.getVersion(),
        notices: settings.notice ? [settings.notice] : [],
      };
    },
    'app.example': (name) =>
      installExample(join(__dirname, '..', '..', 'examples', name), join(app.getPath('userData'), 'examples', name)),
    'app.recovery': () => {
      const folder = join(app.getPath('userData'), 'recovery');
      return { folder, restores: !window.startsEmpty && isFolder(folder) && readdirSync(folder).length > 0 };
    },
    'settings.change': (changes) => {
      settings.change(changes);
      window.applyAppearance();
    },
    'menu.set': (items) => setMenuBar(browser, items),
    'menu.popUp': ({ items, x, y }) => popUpMenu(browser, items, x, y),
    'choose.files': async ({ many, ...choice }) => {
      const { canceled, filePaths } = await dialog.showOpenDialog(browser, {
        ...choice,
        properties: many ? ['openFile', 'multiSelections'] : ['openFile'],
      });
      return canceled ? [] : filePaths;
    },
    'choose.folder': async (title) =>
      (await dialog.showOpenDialog(browser, { title, properties: ['openDirectory'] })).filePaths[0],
    'choose.savePath': async (choice) => {
      const { canceled, filePath } = await dialog.showSaveDialog(browser, {
        ...choice,
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled ? undefined : filePath;
    },
    'window.clipboard': (action) => browser.webContents[action](),
    'window.setUnsaved': (unsaved) => {
      window.hasUnsavedChanges = unsaved;
      browser.setDocumentEdited(unsaved);
    },
    'window.close': () => {
      window.hasUnsavedChanges = false;
      browser.close();
    },
    'window.showInFolder': (path) => shell.showItemInFolder(path),
  };
}
