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
  const kind = kinds.find(({ id }) => id === file.kind) ?? (await firstToAccept(file));
  const document = await kind.open(file);
  kindIds.set(document, kind.id);
  return document;
}

async function firstToAccept(file: OpenRequest): Promise<DocumentKind> {
  const fileKind = await request('file.kind', file.path);
  for (const kind of kinds) if (await kind.accepts(file, fileKind)) return kind;
  throw new Error(`No editor opens ${file.path}.`);
}

/** Asks for a document's file in the editor that it has now, whatever the project says by then. */
export function sameWayAs(document: OpenDocument): OpenRequest {
  return { ...document.request, path: pathOf(document), kind: kindIds.get(document) };
}
