import { type BrowserWindow, Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuItem } from '../../shared/ipc/window';
import { sendEvent } from './ipc';

export function setMenuBar(window: BrowserWindow, items: readonly MenuItem[]): void {
  const appMenu: MenuItemConstructorOptions[] = process.platform === 'darwin' ? [{ role: 'appMenu' }] : [];
  Menu.setApplicationMenu(Menu.buildFromTemplate([...appMenu, ...templateOf(window, items)]));
}

export function popUpMenu(window: BrowserWindow, items: readonly MenuItem[], x: number, y: number): void {
  const zoom = window.webContents.getZoomFactor();
  Menu.buildFromTemplate(templateOf(window, items)).popup({ window, x: Math.round(x * zoom), y: Math.round(y * zoom) });
}

function templateOf(window: BrowserWindow, items: readonly MenuItem[]): MenuItemConstructorOptions[] {
  return items.map(({ id, label, keys, enabled = true, checked, role, items: children }) => {
    if (label === undefined) return { type: 'separator' };
    if (children) return { label, enabled, submenu: templateOf(window, children) };
    return {
      id,
      label,
      enabled,
      role,
      type: checked === undefined ? 'normal' : 'checkbox',
      checked,
      accelerator: keys?.replace('Mod', 'CmdOrCtrl'),
      // The page handles the keys, since only it knows what has the focus. The menu just shows them.
      registerAccelerator: false,
      click: () => id && sendEvent(window, 'command', id),
    };
  });
}
