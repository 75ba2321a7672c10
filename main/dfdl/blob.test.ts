import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { assert, BINARY, byte, choice, compile, complex, el, int, seq, sized, str } from './testing/builder';
import { bytesOf, Collector, scratchFile, scratchFolder, show } from './testing/data';
import { errorsOf, illegal, table } from './testing/table';

const blob = (length, units) => el('b', 'anyURI', { objectKind: 'bytes' }, sized(length, units));
const uriOf = (data) => pathToFileURL(scratchFile(data)).href;
const counted = compile([
  int('n', BINARY, { outputValueCalc: "{ dfdl:valueLength(../b, 'bytes') }" }),
  blob('{ ../n }'),
  str('z'),
]);

test('parsing copies the bytes to a file in the BLOB folder', () => {
  const blobFolder = scratchFolder();
  const result = counted.parse(bytesOf('\0\0\0\x03abcz'), { blobFolder });
  const file = fileURLToPath(result.infoset.root.children[1].text);
  expect(file.startsWith(blobFolder)).toBe(true);
  expect(readFileSync(file, 'utf8')).toBe('abc');
});

test('a BLOB of many chunks passes behind its calculated length, in pieces', () => {
  const content = Buffer.alloc(1_000_003, 'blob-');
  const sink = new Collector();
  const result = counted.unparse({ object: { r: { b: uriOf(content), z: 'z' } } }, { write: sink.write });
  expect(errorsOf(result)).toEqual([]);
  expect(sink.bytes.readInt32BE(0)).toBe(content.length);
  expect(sink.bytes.subarray(4).equals(bytesOf(content, 'z'))).toBe(true);
  expect(Math.max(...sink.pieces.map(({ length }) => length))).toBeLessThan(content.length / 4);
});

test('a short BLOB is filled, and a long one is refused', () => {
  const boxed = compile(complex('c', sized(5), blob(4)));
  const unparse = (data) => boxed.unparse({ object: { r: { c: { b: uriOf(data) } } } });
  expect(show(unparse('ab').bytes)).toBe('ab___');
  expect(unparse('abcde').diagnostics).toMatchObject([{ kind: 'Unparse Error', id: 'value-too-long' }]);
});

test('backtracking and missing data leave no file behind', () => {
  const blobFolder = scratchFolder();
  const speculative = compile(choice(seq(blob(2), byte('k', assert('{ . eq 0 }'))), str('s')));
  expect(speculative.parse(bytesOf('abc'), { blobFolder }).infoset.toObject()).toEqual({ r: { s: 'abc' } });
  expect(counted.parse(bytesOf('\0\0\0\x09abc'), { blobFolder }).ok).toBe(false);
  expect(readdirSync(blobFolder)).toEqual([]);
});

test.for([
  ['a file that the caller does not allow', () => uriOf('secret'), () => false],
  ['a missing file', () => `${uriOf('')}.gone`, undefined],
  ['a folder', () => pathToFileURL(scratchFolder()).href, undefined],
  ['a relative name', () => 'data.bin', undefined],
])('unparsing refuses %s', ([, uri, mayReadBlob]) => {
  const result = counted.unparse({ object: { r: { b: uri(), z: '' } } }, { mayReadBlob });
  expect(result.diagnostics).toMatchObject([{ kind: 'Unparse Error', id: 'invalid-blob', path: '/r/b' }]);
});

table('schemas', [
  ['a BLOB needs an explicit length', el('b', 'anyURI', { objectKind: 'bytes' }), illegal(/explicit/)],
  ['a BLOB is not measured in characters', blob(2, 'characters'), illegal(/characters|bytes/)],
]);
