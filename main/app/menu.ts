import { type BrowserWindow, Menu, type MenuItemConstructorOptions } from 'electron';
import type { MenuItem } from '../../shared/ipc/window';
import { sendEvent } from './ipc';

/** The menu bar as it was last built, without the items' states. */
let builtOutline = '';

/** Typing enables and disables items often, and key presses wait while a menu is built, so states change in place. */
export function setMenuBar(window: BrowserWindow, items: readonly MenuItem[]): void {
  const outline = JSON.stringify(items, (key, value) => (key === 'enabled' || key === 'checked' ? undefined : value));
  const menu = Menu.getApplicationMenu();
  if (menu && outline === builtOutline) {
    updateStates(menu, items);
    return;
  }
  builtOutline = outline;
  const appMenu: MenuItemConstructorOptions[] = process.platform === 'darwin' ? [{ role: 'appMenu' }] : [];
  Menu.setApplicationMenu(Menu.buildFromTemplate([...appMenu, ...templateOf(window, items)]));
}

export function popUpMenu(window: BrowserWindow, items: readonly MenuItem[], x: number, y: number): void {
  const zoom = window.webContents.getZoomFactor();
  Menu.buildFromTemplate(templateOf(window, items)).popup({ window, x: Math.round(x * zoom), y: Math.round(y * zoom) });
}

function updateStates(menu: Menu, items: readonly MenuItem[]): void {
  for (const { id, enabled = true, checked = false, items: children } of items) {
    if (children) updateStates(menu, children);
    const item = id && menu.getMenuItemById(id);
    if (item) Object.assign(item, { enabled, checked });
  }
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
      click: (item) => {
        // Electron has flipped the tick, but whether it changes is for the command to say.
        if (checked !== undefined) item.checked = !item.checked;
        if (id) sendEvent(window, 'command', id);
      },
    };
  });
}
