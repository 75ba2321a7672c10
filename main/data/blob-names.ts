// The engine names BLOBs at random. A document names them by their content, so that parsing again gives the same
// markup, and markup that is recovered after a crash finds its BLOBs though the old temporary folder has gone.
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Instance } from '../dfdl/infoset/instance';
import { sha256 } from '../documents/digests';
import { blobFileOf, blobFolderOf } from './blobs';

const STORED_BLOB = /file:[^<>\s]{0,4096}\/tagwright-blobs-[\da-f-]+\/([\da-f]{64}\.blob)/g;

/** Renames the BLOBs that a parse has just written to a document's folder. */
export function nameBlobsByContent(root: Instance, blobStore: string): void {
  if (!root.declaration.compilation.elements.some(({ primitive }) => primitive === 'anyURI')) return;
  const folder = blobFolderOf(blobStore);
  const visit = (node: Instance): void => {
    if (node.slots) node.visibleChildren.forEach(visit);
    const file = node.declaration.primitive === 'anyURI' ? blobFileOf(String(node.value)) : undefined;
    if (file === undefined || dirname(file) !== folder || !existsSync(file)) return;
    const named = join(folder, `${sha256(readFileSync(file))}.blob`);
    renameSync(file, named);
    node.value = pathToFileURL(named).href;
  };
  visit(root);
}

/** Markup of an earlier run, with this document's own copy of each BLOB that it has. */
export function withOwnBlobs(xml: string, blobStore: string): string {
  return xml.replace(STORED_BLOB, (uri, name: string) => {
    const own = join(blobFolderOf(blobStore), name);
    return existsSync(own) ? pathToFileURL(own).href.replaceAll('&', '&amp;') : uri;
  });
}
