import { cpSync, existsSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { DataContext, NamedFile } from '../../shared/data/data-file';
import type { MarkupElement } from './markup-tree';

const FOLDER_PREFIX = `tagwright-blobs-${process.pid}-`;

/** The folder is made only when a parse meets a BLOB. */
export function blobFolderOf(blobStore: string): string {
  return join(tmpdir(), FOLDER_PREFIX + blobStore);
}

export function removeBlobs(blobStore: string): void {
  rmSync(blobFolderOf(blobStore), { recursive: true, force: true });
}

/** Removes the BLOBs of this process. Those of one that crashed stay, as its data file may no longer hold them. */
export function removeAllBlobs(): void {
  for (const name of readdirSync(tmpdir())) {
    if (name.startsWith(FOLDER_PREFIX)) removeBlobs(name.slice(FOLDER_PREFIX.length));
  }
}

/** A file must lie in an allowed place both by its name and once its symbolic links are followed. */
export function mayReadBlob({ blobStore, readable }: DataContext, file: string): boolean {
  const places = [blobFolderOf(blobStore), ...readable];
  if (!places.some((place) => isWithin(place, file))) return false;
  if (!existsSync(file)) return true;
  return places.some((place) => existsSync(place) && isWithin(realpathSync(place), realpathSync(file)));
}

function isWithin(place: string, file: string): boolean {
  const path = relative(place, file);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

/** The file that a BLOB's value names, if it names one. */
export function blobFileOf(value: string): string | undefined {
  try {
    return fileURLToPath(value.trim());
  } catch {
    return undefined;
  }
}

/** All the files that elements of this name point to and that may not be read, so that the user is asked once. */
export function deniedFilesIn(context: DataContext, root: MarkupElement, name: string | undefined): NamedFile[] {
  const valuesIn = (element: MarkupElement): string[] =>
    element.children.length === 0 ? (element.name === name ? [element.text] : []) : element.children.flatMap(valuesIn);
  const paths = new Set(valuesIn(root).flatMap((value) => blobFileOf(value) ?? []));
  return [...paths].filter((path) => !mayReadBlob(context, path)).map((path) => ({ path, target: targetOf(path) }));
}

/** Merely looking at a network path would call its host. */
function targetOf(path: string): string {
  return !/^[\\/]{2}/.test(path) && existsSync(path) ? realpathSync(path) : path;
}

/** Where the BLOBs of an exported infoset go, so that they outlast the open document. */
export function exportedBlobFolderOf(infosetPath: string): string {
  return `${infosetPath}.blobs`;
}

/** Copies the document's BLOBs that the markup names beside `infosetPath`, and gives markup that names the copies. */
export function withBlobsBeside(xml: string, blobStore: string, infosetPath: string): string {
  const [source, target] = [blobFolderOf(blobStore), exportedBlobFolderOf(infosetPath)];
  const urlOf = (path: string): string => pathToFileURL(path).href.replaceAll('&', '&amp;');
  if (!xml.includes(urlOf(source))) return xml;
  if (existsSync(source)) cpSync(source, target, { recursive: true, filter: (path) => xml.includes(urlOf(path)) });
  return xml.split(urlOf(source)).join(urlOf(target));
}
