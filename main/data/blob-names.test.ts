import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BINARY, el, MANY, sized } from '../dfdl/testing/builder';
import { withOwnBlobs } from './blob-names';
import { blobFolderOf, removeBlobs } from './blobs';
import { checkMarkup } from './check-markup';
import { readData } from './read-data';
import { bytesOf, contextOf, textOf } from './testing/contexts';

const BLOBS = [el('blob', 'anyURI', BINARY, sized(3), MANY, { objectKind: 'bytes' })];

test('parsing again gives the same markup, and no more files', async () => {
  const context = contextOf(BLOBS);
  const { xml } = await readData(context, bytesOf('abcxyzabc'));
  expect((await readData(context, bytesOf('abcxyzabc'))).xml).toBe(xml);
  expect(readdirSync(blobFolderOf(context.blobStore))).toHaveLength(2);
  expect(textOf((await checkMarkup({ context, xml })).bytes)).toBe('abcxyzabc');
});

test("an earlier run's markup takes the BLOBs that have the same content, wherever they are now", async () => {
  const [earlier, context] = [contextOf(BLOBS), contextOf(BLOBS)];
  const { xml } = await readData(earlier, bytesOf('abcxyz'));
  removeBlobs(earlier.blobStore);
  await readData(context, bytesOf('xyz123'));
  expect(withOwnBlobs(xml, context.blobStore).match(/(?<=blobs-\d+-)[^/]+/g)).toEqual([
    earlier.blobStore,
    context.blobStore,
  ]);
  await readData(context, bytesOf('abc'));
  expect(textOf((await checkMarkup({ context, xml: withOwnBlobs(xml, context.blobStore) })).bytes)).toBe('abcxyz');
});
