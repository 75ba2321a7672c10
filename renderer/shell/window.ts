import { computed, effect } from '@preact/signals';
import { onEvent, pathOfDroppedFile, request } from '../bridge';
import { activeDocument, documents, pathOf } from '../workspace/documents';
import { closeJournal, hasRecords } from '../workspace/journal';
import { openFiles } from '../workspace/opening';
import { baseName } from '../workspace/paths';
import { isProjectDirty, projectName } from '../workspace/project';
import { settleChanges } from '../workspace/saving';
import { runCommand } from './commands';

/** Ties the native window to the workspace: its title, its close button, and files handed to it. */
export function connectWindow(): void {
  const hasUnsavedChanges = computed(
    () => hasRecords.value || isProjectDirty.value || documents.value.some(({ dirty }) => dirty.value),
  );
  effect(() => void request('window.setUnsaved', hasUnsavedChanges.value));
  effect(() => {
    const active = activeDocument.value;
    const name = active && baseName(pathOf(active)) + (active.dirty.value ? '*' : '');
    document.title = [name, projectName.value, 'Tagwright'].filter(Boolean).join(' - ');
  });
  onEvent('closeRequested', () => void runCommand('file.exit'));
  onEvent('open', (files) => void openFiles(files));

  // In the capturing phase, or an editor would paste the file's content.
  window.addEventListener('dragover', (event) => carriesFiles(event) && event.preventDefault(), true);
  window.addEventListener('drop', openDropped, true);
}

export async function closeWindow(): Promise<void> {
  if (!(await settleChanges(documents.value, { withProject: true }))) return;
  // At worst the edits are offered again.
  await closeJournal().catch(() => undefined);
  await request('window.close', undefined);
}

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

function openDropped(event: DragEvent): void {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  event.stopPropagation();
  const paths = [...(event.dataTransfer?.files ?? [])].map(pathOfDroppedFile).filter(Boolean);
  void openFiles(paths.map((path) => ({ path })));
}
