import type { FileSnapshot } from '../../shared/documents/files';
import { request } from '../bridge';
import type { OpenDocument } from './document';
import { documents, pathOf } from './documents';
import { project } from './project';

const digests = new WeakMap<FileSnapshot, Promise<string>>();

/** Keyed by the snapshot, so that an entry ends with the next save or reload. */
const earlierVersions = new WeakMap<FileSnapshot, string>();

/** The version of its file to which a document's edits were made. A version is the SHA-256 of the bytes. */
export async function versionOf(document: OpenDocument): Promise<string> {
  const { snapshot } = document.file.peek();
  const digest = digests.get(snapshot) ?? sha256(snapshot.bytes);
  digests.set(snapshot, digest);
  return earlierVersions.get(snapshot) ?? digest;
}

/** Takes a version that a worker has worked out. The page would stop for as long as it takes to copy the bytes. */
export function noteVersion(snapshot: FileSnapshot, version: string): void {
  digests.set(snapshot, Promise.resolve(version));
}

/** Notes that a document's edits were recovered, and were made to another version than the one that it has read. */
export function noteEarlierVersion(document: OpenDocument, version: string): void {
  earlierVersions.set(document.file.peek().snapshot, version);
}

export function hasEarlierVersion(document: OpenDocument): boolean {
  return earlierVersions.has(document.file.peek().snapshot);
}

/** The versions that the disk has of the open files and the project, by path. A file that is gone has none. */
export function versionsOnDisk(): Promise<Record<string, string | undefined>> {
  const projectPath = project.peek()?.path;
  return request('file.digests', [...documents.peek().map(pathOf), ...(projectPath ? [projectPath] : [])]);
}

async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
