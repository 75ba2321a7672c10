import type { ComponentType } from 'preact';
import type { Command } from './commands';

/** A dockable tool window. It gets an item in the View menu, and is mounted only while it can be seen. */
export interface Pane {
  readonly id: string;
  /** `&` marks the mnemonic in the View menu. */
  readonly label: string;
  readonly keys?: readonly string[];
  /** Where it docks until the user moves it. Panes with the same home share a group of tabs. */
  readonly home: 'left' | 'lower-left' | 'right' | 'lower-right' | 'under-documents' | 'bottom';
  /** It is not part of the default layout. */
  readonly startsClosed?: boolean;
  /** It is about one run, so the next start does not bring it back. */
  readonly isTransient?: boolean;
  /** While it is open, the group at the bottom is taller. */
  readonly isTall?: boolean;
  /** In place of the View menu. */
  readonly menu?: Command['menu'];
  readonly View: ComponentType;
}

const registered: Pane[] = [];

export const panes: readonly Pane[] = registered;

export function addPane(pane: Pane): void {
  registered.push(pane);
}

export function paneOf(id: string): Pane | undefined {
  return registered.find((pane) => pane.id === id);
}
