import type { App } from './app';
import { expect } from './fixture';

export interface MenuEntry {
  id: string;
  /** The labels from the menu bar down, with their mnemonics. */
  path: string[];
  keys?: string;
  enabled: boolean;
}

export const plain = (label: string) => label.replace(/&(.)/g, '$1');

/** Every command of the registry, from which the native menu bar is built. */
export async function menuEntries(app: App): Promise<MenuEntry[]> {
  const read = () =>
    app.inMain(({ Menu }) => {
      const entries = (menu, above) =>
        menu.items.flatMap(({ id, label, accelerator, enabled, submenu }) => {
          if (submenu) return entries(submenu, [...above, label]);
          return id ? [{ id, path: [...above, label], keys: accelerator ?? undefined, enabled }] : [];
        });
      const bar = Menu.getApplicationMenu();
      return bar ? entries(bar, []) : [];
    });
  await expect.poll(async () => (await read()).length).toBeGreaterThan(0);
  return read();
}
