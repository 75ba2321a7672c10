import type { AddPanelPositionOptions, DockviewApi, IDockviewPanel } from 'dockview';
import { withoutMnemonic } from './commands';
import { type Pane, paneOf, panes } from './panes';

/** The documents are one panel in the middle, which cannot be moved or closed. */
export const DOCUMENTS = 'documents';

/** The side of the documents that each home is on, and the home under which it goes if that is open. */
export const HOMES: Record<Pane['home'], { side: 'left' | 'right' | 'below'; under?: Pane['home'] }> = {
  left: { side: 'left' },
  'lower-left': { side: 'left', under: 'left' },
  right: { side: 'right' },
  'lower-right': { side: 'right', under: 'right' },
  bottom: { side: 'below' },
  'under-documents': { side: 'below' },
};

/** The part of the window that a new group of panes takes. */
export const SHARE = { left: 0.18, right: 0.2, below: 0.22, underDocuments: 0.27, tall: 0.34 };

/** The pixels between two groups. */
export const GAP = 4;

export function dockAtHome(dock: DockviewApi, pane: Pane): IDockviewPanel {
  const panelAt = (home: Pane['home']): IDockviewPanel | undefined =>
    dock.panels.find(({ id }) => panes.some((other) => other.id === id && other.home === home));
  const add = (position: AddPanelPositionOptions, inactive = false): IDockviewPanel =>
    dock.addPanel({ id: pane.id, component: pane.id, title: withoutMnemonic(pane.label), position, inactive });

  const housemate = panelAt(pane.home);
  if (housemate) return add({ referencePanel: housemate, direction: 'within' }, true);
  const { side, under } = HOMES[pane.home];
  const above = under && panelAt(under);
  if (above) return add({ referencePanel: above, direction: 'below' });

  const widths = new Map(dock.panels.map((panel) => [panel.id, panel.group.width]));
  const bottom = panelAt('bottom')?.group;
  const bottomHeight = bottom?.height;
  const panel = add({ referencePanel: DOCUMENTS, direction: side });
  if (side === 'below') {
    // Adding a row shares the height out evenly, and resizing one takes from the last.
    const documents = dock.getPanel(DOCUMENTS)?.group;
    const room = (documents?.height ?? 0) + panel.group.height + (bottom?.height ?? 0) - (bottomHeight ?? 0);
    const height = heightOf(dock, pane.home === 'bottom' ? 'below' : 'underDocuments');
    setExactly(documents, 'height', room - height);
    setExactly(panel.group, 'height', height);
  } else {
    const width = Math.round(dock.width * SHARE[side]);
    setWidths(dock, widths.set(pane.id, width).set(DOCUMENTS, (widths.get(DOCUMENTS) ?? 0) - width));
  }
  return panel;
}

/** Adding a column shares the width out evenly. Resizing one takes from those on its right, hence the order. */
function setWidths(dock: DockviewApi, widths: ReadonlyMap<string, number>): void {
  const leftOf = (panel: IDockviewPanel): number => panel.group.element.getBoundingClientRect().x;
  for (const panel of [...dock.panels].sort((a, b) => leftOf(a) - leftOf(b))) {
    panel.group.api.setSize({ width: widths.get(panel.id) });
  }
}

/** Closes a pane, and gives back the room that it took. */
export function undock(dock: DockviewApi, panel: IDockviewPanel): void {
  const { id, group } = panel;
  const wasRaised = paneOf(id)?.isTall && Math.abs(group.height - heightOf(dock, 'tall')) <= GAP;
  // The room that it leaves would otherwise go to the last pane of the column.
  const documents = dock.getPanel(DOCUMENTS)?.group;
  const isAloneUnder = paneOf(id)?.home === 'under-documents' && group.size === 1 && group.width === documents?.width;
  const roomForDocuments = isAloneUnder ? documents.height + GAP + group.height : undefined;
  panel.api.close();
  if (roomForDocuments) setExactly(documents, 'height', roomForDocuments);
  if (wasRaised && group.panels.length > 0 && !group.panels.some((other) => paneOf(other.id)?.isTall)) {
    setExactly(group, 'height', heightOf(dock, 'below'));
  }
}

function heightOf(dock: DockviewApi, share: keyof typeof SHARE): number {
  return Math.round(dock.height * SHARE[share]);
}

/** The library takes a share of the gaps from the size that it is given, which would add up with each change. */
export function setExactly(
  group: IDockviewPanel['group'] | undefined,
  measure: 'width' | 'height',
  size: number,
): void {
  group?.api.setSize({ [measure]: size });
  group?.api.setSize({ [measure]: size + Math.min(GAP, Math.max(0, size - group[measure])) });
}

/** Makes the group of a tall pane taller. */
export function withRoom(dock: DockviewApi, panel: IDockviewPanel): IDockviewPanel {
  const height = heightOf(dock, 'tall');
  if (paneOf(panel.id)?.isTall && panel.group.height < height) setExactly(panel.group, 'height', height);
  return panel;
}
