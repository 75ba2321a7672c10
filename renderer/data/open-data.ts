import { computed, effect, signal } from '@preact/signals';
import { closePane, showPane } from '../shell/docking';
import { hasSettled } from '../shell/start-up';
import type { OpenDocument } from '../workspace/document';
import { activeDocument, documents, pathOf } from '../workspace/documents';
import { isStarting } from '../workspace/session';
import type { DataDocument } from './data-document';

export const DATA_PANE = 'data';

export function asData(document: OpenDocument | undefined): DataDocument | undefined {
  return document && 'markup' in document ? (document as DataDocument) : undefined;
}

const lastActive = signal<DataDocument | undefined>(undefined);

/** The data that the panes show: the active document, or while a schema is being edited, a sample of it. */
export const followedData = computed((): DataDocument | undefined => {
  const active = activeDocument.value;
  if (!active || asData(active)) return asData(active);
  const open = documents.value.flatMap((document) => asData(document) ?? []);
  const samples = open.filter(({ source }) => source.reading.value?.schemaFiles.includes(pathOf(active)));
  return samples.find((sample) => sample === lastActive.value) ?? samples[0];
});

/** The Data pane comes with the first data document, and goes with the last. */
export function followDataDocuments(): void {
  const hasData = computed(() => documents.value.some(asData));
  effect(() => {
    const active = asData(activeDocument.value);
    if (active || !hasData.value) lastActive.value = active;
  });
  effect(() => {
    if (!hasSettled.value || isStarting.value) return;
    if (hasData.value) queueMicrotask(() => showPane(DATA_PANE, { focus: false }));
    else queueMicrotask(() => closePane(DATA_PANE));
  });
}
