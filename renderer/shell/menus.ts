import { computed, effect } from '@preact/signals';
import type { MenuItem } from '../../shared/ipc/window';
import { onEvent, request } from '../bridge';
import { allCommands, type Command, isEnabled, MENUS, runCommand } from './commands';
import { hasSettled } from './start-up';

export function connectMenus(): void {
  // As text, so that the native menu is rebuilt only when it would look different.
  const menuBar = computed(() => JSON.stringify(menuBarItems()));
  effect(() => {
    if (hasSettled.value) void request('menu.set', JSON.parse(menuBar.value));
  });
  onEvent('command', (id) => void runCommand(id));
  window.addEventListener('contextmenu', showContextMenu);
}

function menuBarItems(): MenuItem[] {
  const commands = allCommands();
  return MENUS.map((label) => ({ label, items: itemsOf(commands.filter(({ menu }) => menu[0] === label)) })).filter(
    ({ items }) => items.length > 0,
  );
}

/** An element names its context menu in `data-context`. Text boxes have the one named `text`. */
function showContextMenu(event: MouseEvent): void {
  const owner = (event.target as Element).closest<HTMLElement>('[data-context], input, textarea');
  if (!owner) return;
  const names = (owner.dataset.context ?? 'text').split(' ');
  const items = itemsOf(allCommands().filter(({ contexts }) => contexts?.some((name) => names.includes(name))));
  event.preventDefault();
  void request('menu.popUp', { items, x: Math.round(event.clientX), y: Math.round(event.clientY) });
}

function itemsOf(commands: readonly Command[]): MenuItem[] {
  const sorted = [...commands].sort(
    (a, b) => MENUS.indexOf(a.menu[0]) - MENUS.indexOf(b.menu[0]) || a.menu[1] - b.menu[1],
  );
  const items: MenuItem[] = [];
  sorted.forEach((command, index) => {
    const [menu, group, submenu] = command.menu;
    const previous = sorted[index - 1]?.menu;
    if (previous && (previous[0] !== menu || previous[1] !== group)) items.push({});
    if (!submenu) items.push(itemOf(command));
    else if (!items.some(({ label }) => label === submenu)) {
      items.push({ label: submenu, items: sorted.filter((other) => other.menu[2] === submenu).map(itemOf) });
    }
  });
  return items;
}

function itemOf(command: Command): MenuItem {
  const { id, label, keys, role, checked } = command;
  return { id, label, role, keys: keys?.[0], enabled: isEnabled(command), checked: checked?.() };
}
