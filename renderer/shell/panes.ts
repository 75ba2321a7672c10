import type { ComponentType } from 'preact';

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
  readonly View: ComponentType;
}

const registered: Pane[] = [];

export const panes: readonly Pane[] = registered;

export function addPane(pane: Pane): void {
  registered.push(pane);
}
