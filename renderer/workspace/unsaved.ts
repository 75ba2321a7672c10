import type { Text } from '@codemirror/state';
import { documents, pathOf } from './documents';

/** The edited text of each wanted file that is open with unsaved changes. An effect that asks follows their edits. */
export function unsavedEdits(isWanted: (path: string) => boolean): [path: string, text: Text][] {
  return documents.value.flatMap((document): [string, Text][] => {
    const path = pathOf(document);
    const surface = isWanted(path) && document.dirty.value ? document.surface.value : undefined;
    return surface && !surface.holdsString ? [[path, surface.text.value]] : [];
  });
}

/** The same by path, as a request takes it. By default it gives the schemas. */
export function unsavedTexts(isWanted = (path: string): boolean => /\.xsd$/i.test(path)): Record<string, string> {
  return Object.fromEntries(unsavedEdits(isWanted).map(([path, text]) => [path, text.toString()]));
}
