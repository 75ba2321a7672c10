// What dragging does to a pane, for the keyboard.
import type { DockviewApi, IDockviewPanel } from 'dockview';
import { DOCUMENTS, GAP, SHARE, setExactly } from './pane-places';

export type Side = 'left' | 'right' | 'bottom';
type Group = IDockviewPanel['group'];

/** In pixels. */
const SIZE_STEP = 48;

/** Moves the edge that faces the documents. */
export function resize(dock: DockviewApi, { group }: IDockviewPanel, direction: 1 | -1): void {
  const side = sideOf(dock, group);
  const step = direction * SIZE_STEP;
  if (side === 'left' || side === 'right') takeFromDocuments(dock, group, 'width', group.width + step);
  else if (side === 'bottom') takeFromDocuments(dock, group, 'height', group.height + step);
  else group.api.setSize({ width: group.width + step, height: group.height + step });
}

/** Joins the first group on a side of the documents, or makes one. */
export function moveToSide(dock: DockviewApi, panel: IDockviewPanel, side: Side): void {
  if (sideOf(dock, panel.group) === side) return;
  const group = dock.groups.find((each) => sideOf(dock, each) === side);
  panel.api.moveTo(group ? { group } : { group: dock.getPanel(DOCUMENTS)?.group, position: side });
  if (group) return;
  if (side === 'bottom') takeFromDocuments(dock, panel.group, 'height', Math.round(dock.height * SHARE.below));
  else takeFromDocuments(dock, panel.group, 'width', Math.round(dock.width * SHARE[side]));
}

/** Resizing a group takes from those after it, so the earlier of the two goes first. */
function takeFromDocuments(dock: DockviewApi, group: Group, measure: 'width' | 'height', size: number): void {
  const documents = dock.getPanel(DOCUMENTS)?.group;
  if (!documents) return;
  if (sideOf(dock, group) === 'left') {
    const room = documents[measure] + group[measure];
    setExactly(group, measure, size);
    setExactly(documents, measure, room - group[measure]);
  } else {
    setExactly(documents, measure, documents[measure] + group[measure] - size);
    setExactly(group, measure, size);
  }
}

/** A floating group, and one above the documents, is on no side. */
function sideOf(dock: DockviewApi, group: Group): Side | undefined {
  const documents = dock.getPanel(DOCUMENTS)?.group.element.getBoundingClientRect();
  if (!documents || group.api.location.type !== 'grid') return undefined;
  const { left, right, top } = group.element.getBoundingClientRect();
  if (right <= documents.left + GAP) return 'left';
  if (left >= documents.right - GAP) return 'right';
  return top >= documents.bottom - GAP ? 'bottom' : undefined;
}
