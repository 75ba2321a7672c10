import type { dataFileRequests } from '../../../shared/ipc/data';
import { withOwnBlobs } from '../../data/blob-names';
import { removeBlobs, withBlobsBeside } from '../../data/blobs';
import { dataSettingsOf } from '../../data/settings';
import { sha256 } from '../../documents/digests';
import { readBytes, replaceSnapshot, writeAtomically } from '../../documents/disk';
import type { Handlers } from '../handler';

export const dataFileJobs: Handlers<typeof dataFileRequests> = {
  'data.settings': dataSettingsOf,
  'data.open': (path) => {
    const bytes = readBytes(path);
    return { snapshot: { path, bytes, encoding: 'binary' }, version: sha256(bytes) };
  },
  'data.write': ({ snapshot, bytes, ...options }) => ({
    path: replaceSnapshot(snapshot, bytes, options).path,
    version: sha256(bytes),
  }),
  'data.keep': ({ blobStore, xml, path }) => writeAtomically(path, Buffer.from(withBlobsBeside(xml, blobStore, path))),
  'data.ownBlobs': ({ blobStore, xml }) => withOwnBlobs(xml, blobStore),
  'data.close': removeBlobs,
};
