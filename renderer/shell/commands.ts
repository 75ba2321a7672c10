import type { ClipboardRole } from '../../shared/ipc/window';
import { isDialogOpen } from '../dialogs/dialog';
import { showFailure } from '../dialogs/message';

/** The menu bar, in order. A menu with no commands is left out. */
export const MENUS = [
  '&File',
  '&Edit',
  '&Markup',
  '&View',
  '&Project',
  '&Strings',
  '&Debug',
  '&Test',
  '&Help',
] as const;

/** One command feeds the menu bar, the tool strip, context menus, shortcuts and the command palette. */
export interface Command {
  readonly id: string;
  /** `&` marks the mnemonic, and `&&` is an ampersand. */
  readonly label: string;
  /** The menu, a group (groups are sorted by number, with separators between), and perhaps a submenu. */
  readonly menu: readonly [menu: (typeof MENUS)[number], group: number, submenu?: string];
  /** Such as `Mod+Shift+S`, where `Mod` is Ctrl, or Command on a Mac. Menus show the first. */
  readonly keys?: readonly string[];
  /** A CSS selector: the keys work only while the focus is on such an element. */
  readonly keysOn?: string;
  /** A codicon's name. */
  readonly icon?: string;
  /** The group in the tool strip. */
  readonly toolGroup?: number;
  /** The names of the context menus that offer it. */
  readonly contexts?: readonly string[];
  /** The system handles the keys of such a command. */
  readonly role?: ClipboardRole;
  /** Whatever signals these two read keep the menus and the tool strip up to date. */
  readonly enabled?: () => boolean;
  readonly checked?: () => boolean;
  readonly run: () => unknown;
}

/** A function gives commands that come and go, such as the recent files. */
type CommandSource = readonly Command[] | (() => readonly Command[]);

const sources: CommandSource[] = [];

export function addCommands(source: CommandSource): void {
  sources.push(source);
}

export function allCommands(): Command[] {
  return sources.flatMap((source) => (typeof source === 'function' ? source() : source));
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function withoutMnemonic(label: string): string {
  return label.replace(/&(.)/g, '$1');
}

/** As the command palette names it, such as `File: Save`. */
export function fullLabel({ menu: [menu, , submenu], label }: Command): string {
  return withoutMnemonic(`${submenu ?? menu}: ${label}`);
}

/** Makes a user's text, such as a path, safe to use as a label. */
export function literalLabel(text: string): string {
  return text.replaceAll('&', '&&');
}

export async function runCommand(id: string): Promise<void> {
  const command = allCommands().find((candidate) => candidate.id === id);
  if (!command || !isEnabled(command) || isDialogOpen()) return;
  try {
    await command.run();
  } catch (error) {
    await showFailure(withoutMnemonic(command.label).replace('…', ''), error);
  }
}
