import type { OpenRequest } from '../../shared/ipc/window';
import { request } from '../bridge';
import type { DocumentKind, OpenDocument } from './document';
import { pathOf } from './documents';

const kinds: DocumentKind[] = [];
const kindIds = new WeakMap<OpenDocument, string>();

export function addDocumentKind(kind: DocumentKind): void {
  kinds.push(kind);
}

/** Reads a file into a document that has no tab yet, or rejects. */
export async function readDocument(file: OpenRequest): Promise<OpenDocument> {
  const fileKind = await request('file.kind', file.path);
  const kind = kinds.find(({ id }) => id === file.kind) ?? kinds.find((each) => each.accepts(file, fileKind));
  if (!kind) throw new Error(`No editor opens ${file.path}.`);
  const document = await kind.open(file);
  kindIds.set(document, kind.id);
  return document;
}

/** Asks for a document's file in the editor that it has now, whatever the project says by then. */
export function sameWayAs(document: OpenDocument): OpenRequest {
  return { ...document.request, path: pathOf(document), kind: kindIds.get(document) };
}
