import { asData, DATA_PANE } from '../data/open-data';
import { closePane, isPaneOpen, showPane } from '../shell/docking';
import { documents } from '../workspace/documents';

const PANES = ['debug-infoset', 'debug-variables', 'trace'];

let hasClosedData = false;

/** The trace shows the bytes itself, so the Data pane gives its room to the schema meanwhile. */
export function showDebugPanes(): void {
  hasClosedData ||= isPaneOpen(DATA_PANE);
  closePane(DATA_PANE);
  for (const id of PANES) showPane(id, { focus: false });
}

export function closeDebugPanes(): void {
  PANES.forEach(closePane);
  if (hasClosedData && documents.value.some(asData)) showPane(DATA_PANE, { focus: false });
  hasClosedData = false;
}
