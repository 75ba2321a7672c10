import type { dataFileRequests } from '../../../shared/ipc/data';
import { removeBlobs, withBlobsBeside } from '../../data/blobs';
import { dataSettingsOf } from '../../data/settings';
import { readBytes, replaceSnapshot, writeAtomically } from '../../documents/disk';
import type { Handlers } from '../handler';

export const dataFileJobs: Handlers<typeof dataFileRequests> = {
  'data.settings': dataSettingsOf,
  'data.open': (path) => ({ path, bytes: readBytes(path), encoding: 'binary' }),
  'data.write': ({ snapshot, bytes, ...options }) => replaceSnapshot(snapshot, bytes, options),
  'data.keep': ({ blobStore, xml, path }) => writeAtomically(path, Buffer.from(withBlobsBeside(xml, blobStore, path))),
  'data.close': removeBlobs,
};
