import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BINARY, complex, csv, el, int, MANY, sized, str } from '../dfdl/testing/builder';
import { fileWith, folderWith } from '../documents/testing/files';
import { removeBlobs, withBlobsBeside } from './blobs';
import { checkMarkup } from './check-markup';
import { exportInfoset, importInfoset } from './exchange';
import { readData } from './read-data';
import { bytesOf, contextOf, textOf } from './testing/contexts';

const NIL = { nillable: true, nilKind: 'literalValue', nilValue: '-' };
const ROWS = { qualified: true, body: [complex('row', MANY, { terminator: ';' }, csv(str('a'), int('b', NIL)))] };

test.each(['xml', 'json'])('data comes back from its exported %s', async (format) => {
  const [context, path, data] = [contextOf(ROWS), join(folderWith(), 'infoset'), '<&\x01\r",1;y,-;'];
  await exportInfoset(context, bytesOf(data), format, path);
  const { bytes, problems } = await checkMarkup({ context, xml: await importInfoset(context, path) });
  expect([textOf(bytes), problems]).toEqual([data, []]);
});

test('data that does not parse is not exported', async () => {
  const path = join(folderWith(), 'infoset');
  await expect(exportInfoset(contextOf(ROWS), bytesOf('x'), 'xml', path)).rejects.toThrow('left over');
  expect(existsSync(path)).toBe(false);
});

test.each(['{"r": ', '{"r": {"a><b": "1"}}'])('the JSON %s is refused', async (json) => {
  await expect(importInfoset(contextOf(ROWS), fileWith('a.json', json))).rejects.toMatchObject({
    fault: { id: 'malformed-file' },
  });
});

test('markup that is kept takes its BLOBs along', async () => {
  const folder = folderWith();
  const context = contextOf([el('blob', 'anyURI', BINARY, sized(3), { objectKind: 'bytes' })], {}, [folder]);
  const xml = withBlobsBeside(
    (await readData(context, bytesOf('abc'))).xml,
    context.blobStore,
    join(folder, 'kept.xml'),
  );
  removeBlobs(context.blobStore);
  expect(textOf((await checkMarkup({ context, xml })).bytes)).toBe('abc');
});
