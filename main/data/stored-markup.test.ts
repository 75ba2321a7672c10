import { expect, test } from 'vitest';
import { removeBlobs } from './blobs';
import { receivedMarkup, storeMarkup } from './stored-markup';
import { contextOf } from './testing/contexts';

test('long markup is rebuilt from its changes, for as long as it is stored', () => {
  const { blobStore } = contextOf([]);
  const rest = 'x'.repeat(2 ** 20);
  const sent = { storedAs: storeMarkup(blobStore, `é🌊a${rest}`), changes: [{ from: 3, to: 4, insert: 'bc' }] };
  expect(receivedMarkup(blobStore, sent) === `é🌊bc${rest}`).toBe(true);
  removeBlobs(blobStore);
  expect(receivedMarkup(blobStore, sent)).toBeUndefined();
  expect(storeMarkup(blobStore, 'short')).toBeUndefined();
});
