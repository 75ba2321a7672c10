import type { Settings } from '../../shared/ipc/window';
import { quickPick } from '../dialogs/quick-pick';
import { announce, tasks } from '../shell/activity';
import { allCommands, type Command, fullLabel, isEnabled, runCommand } from '../shell/commands';
import { closePane, dockPane, focusedPane, focusNextPane, resetLayout, resizePane, showPane } from '../shell/docking';
import { panes } from '../shell/panes';
import { changeSettings, settings, wordWrap } from '../shell/settings';
import { shortcutOf } from '../shell/shortcuts';
import { activate, documents, focusActiveDocument } from '../workspace/documents';
import { onDocument } from './file';

const ZOOM = { least: -4, most: 8, step: 0.5 };

export const viewCommands: readonly Command[] = [
  {
    id: 'view.palette',
    label: '&Command Palette…',
    menu: ['&View', 1],
    keys: ['Mod+Shift+P', 'F1'],
    icon: 'terminal',
    toolGroup: 9,
    run: showPalette,
  },
  {
    id: 'view.document',
    label: '&Document',
    menu: ['&View', 2],
    keys: ['Escape'],
    keysOn: '.pane, .pane *, .tool-strip *, .dv-tab',
    ...onDocument(focusActiveDocument),
  },
  { id: 'view.nextPane', label: 'Ne&xt Pane', menu: ['&View', 3], keys: ['Alt+F6'], run: () => focusNextPane(1) },
  {
    id: 'view.previousPane',
    label: 'Previous Pane',
    menu: ['&View', 3],
    keys: ['Alt+Shift+F6'],
    run: () => focusNextPane(-1),
  },
  {
    id: 'view.closePane',
    label: 'Close Pane',
    menu: ['&View', 3],
    keys: ['Shift+Escape'],
    run: onFocusedPane(closePane),
  },
  arrangeCommand('larger', '&Larger', (id) => resizePane(id, 1), ['Mod+F7']),
  arrangeCommand('smaller', '&Smaller', (id) => resizePane(id, -1), ['Mod+Shift+F7']),
  arrangeCommand('left', 'Dock L&eft', (id) => dockPane(id, 'left')),
  arrangeCommand('right', 'Dock &Right', (id) => dockPane(id, 'right')),
  arrangeCommand('bottom', 'Dock &Below', (id) => dockPane(id, 'bottom')),
  { id: 'view.resetLayout', label: 'Reset &Layout', menu: ['&View', 3], run: resetLayout },
  switchCommand('view.nextDocument', '&Next Document', ['Ctrl+Tab', 'Ctrl+PageDown'], 1),
  switchCommand('view.previousDocument', 'Previ&ous Document', ['Ctrl+Shift+Tab', 'Ctrl+PageUp'], -1),
  {
    id: 'view.cancel',
    label: 'Cancel Runnin&g Work',
    menu: ['&View', 7],
    enabled: () => tasks.value.length > 0,
    run: () => tasks.value.at(-1)?.cancel(),
  },
  themeCommand('system', '&System'),
  themeCommand('light', '&Light'),
  themeCommand('dark', '&Dark'),
  {
    id: 'view.wordWrap',
    label: '&Word Wrap',
    menu: ['&View', 5],
    checked: () => wordWrap.value,
    run: () => changeSettings({ wordWrap: !wordWrap.value }),
  },
  {
    id: 'view.zoomIn',
    label: 'Zoom &In',
    menu: ['&View', 6],
    keys: ['Mod+Plus', 'Mod+='],
    run: () => zoomBy(ZOOM.step),
  },
  { id: 'view.zoomOut', label: 'Zoom O&ut', menu: ['&View', 6], keys: ['Mod+-'], run: () => zoomBy(-ZOOM.step) },
  {
    id: 'view.zoomReset',
    label: '&Actual Size',
    menu: ['&View', 6],
    keys: ['Mod+0'],
    run: () => changeSettings({ zoom: 0 }),
  },
];

export function paneCommands(): Command[] {
  return panes.map(({ id, label, keys, menu = ['&View', 2] }) => ({
    id: `pane.${id}`,
    label,
    keys,
    menu,
    run: () => showPane(id),
  }));
}

function onFocusedPane(action: (id: string) => void): () => void {
  return () => {
    const id = focusedPane();
    if (id) action(id);
    else announce('No pane has the focus');
  };
}

function arrangeCommand(name: string, label: string, action: (id: string) => void, keys?: string[]): Command {
  return { id: `view.pane.${name}`, label, keys, menu: ['&View', 3, 'Arrange Pane'], run: onFocusedPane(action) };
}

function themeCommand(theme: Settings['theme'], label: string): Command {
  return {
    id: `view.theme.${theme}`,
    label,
    menu: ['&View', 5, 'T&heme'],
    checked: () => settings.value.theme === theme,
    run: () => changeSettings({ theme }),
  };
}

function switchCommand(id: string, label: string, keys: string[], direction: 1 | -1): Command {
  return {
    id,
    label,
    keys,
    menu: ['&View', 4],
    ...onDocument(
      (current) => {
        const all = documents.value;
        activate(all[(all.indexOf(current) + direction + all.length) % all.length]);
      },
      () => documents.value.length > 1,
    ),
  };
}

function zoomBy(step: number): void {
  changeSettings({ zoom: Math.max(ZOOM.least, Math.min(ZOOM.most, settings.value.zoom + step)) });
}

async function showPalette(): Promise<void> {
  const choices = allCommands()
    .filter((command) => command.id !== 'view.palette')
    .map((command) => ({
      label: fullLabel(command),
      isDisabled: !isEnabled(command),
      hint: shortcutOf(command),
      value: command.id,
    }));
  const id = await quickPick('Command Palette', choices);
  if (id) await runCommand(id);
}
