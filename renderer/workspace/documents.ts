import { batch, computed, signal } from '@preact/signals';
import { afterRender } from '../controls/after-render';
import type { OpenDocument } from './document';

const inTabOrder = signal<readonly OpenDocument[]>([]);
const byLastUse = signal<readonly OpenDocument[]>([]);

export const documents = computed(() => inTabOrder.value);
export const activeDocument = computed((): OpenDocument | undefined => byLastUse.value[0]);
export const activeSurface = computed(() => activeDocument.value?.surface.value);

export function pathOf(document: OpenDocument): string {
  return document.file.value.snapshot.path;
}

export function documentAt(path: string): OpenDocument | undefined {
  return documents.value.find((document) => pathOf(document) === path);
}

export function activate(document: OpenDocument, { focus = true } = {}): void {
  byLastUse.value = [document, ...byLastUse.value.filter((other) => other !== document)];
  if (focus) focusActiveDocument();
}

export function focusActiveDocument(): void {
  afterRender(() => activeDocument.value?.focus());
}

/** Adds a tab behind the active one. A tab that shows the same file gives up its place. */
export function addDocument(document: OpenDocument): void {
  const replaced = documentAt(pathOf(document));
  batch(() => {
    for (const list of [inTabOrder, byLastUse]) {
      list.value = replaced ? list.value.map((old) => (old === replaced ? document : old)) : [...list.value, document];
    }
  });
  replaced?.dispose();
}

/** Closes a tab, whatever its changes. */
export function removeDocument(document: OpenDocument): void {
  batch(() => {
    for (const list of [inTabOrder, byLastUse]) list.value = list.value.filter((other) => other !== document);
  });
  document.dispose();
}
