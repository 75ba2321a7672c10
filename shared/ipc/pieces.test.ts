import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { Assembly, inPieces } from './pieces';

const MB = 2 ** 20;

test('a large message is the same after going in pieces, none of which carries more than a megabyte', () => {
  const bytes = Buffer.alloc(9 * MB + 5, 'tide table').subarray(2);
  const bits = new Float64Array(MB).map((_, index) => index / 8);
  // The cuts fall inside surrogate pairs.
  const xml = `a${'🌊'.repeat(MB)}`;
  const message = { bytes, reading: { xml, name: 'short', map: { bits } } };
  const { rest, pieces } = inPieces(message);
  expect(rest).toEqual({
    bytes: new Uint8Array(),
    reading: { xml: '', name: 'short', map: { bits: new Float64Array() } },
  });

  const assembly = new Assembly();
  for (const each of pieces) {
    expect(each.data.buffer?.byteLength ?? each.data.length).toBeLessThanOrEqual(MB);
    assembly.add(structuredClone(each));
  }
  const whole = assembly.complete(rest);
  expect(bytes.equals(whole.bytes)).toBe(true);
  expect(whole.reading.xml === xml).toBe(true);
  expect(whole.reading.map.bits).toBeInstanceOf(Float64Array);
  expect(Buffer.from(bits.buffer).equals(Buffer.from(whole.reading.map.bits.buffer))).toBe(true);
  expect(message.bytes).toBe(bytes);
});

test.each([{ bytes: new Uint8Array(2 * MB) }, 'a path', undefined])('small message %# goes whole', (message) => {
  const { rest, pieces } = inPieces(message);
  expect(rest === message).toBe(true);
  expect([...pieces]).toEqual([]);
});

test.each([
  [3, 0],
  [9 * MB, 10],
])("an editor's text with a line of %i characters arrives as a string, in %i pieces", (length, count) => {
  const lines = ['first', 'x'.repeat(length)];
  const { rest, pieces } = inPieces({ text: Text.of(lines) });
  const assembly = new Assembly();
  expect([...pieces].map((each) => assembly.add(each)).length).toBe(count);
  expect(assembly.complete(structuredClone(rest)).text === lines.join('\n')).toBe(true);
});

test.each([{ path: '/a' }, { path: 7 }, { path: new Uint8Array() }, {}])('a piece cannot change %j', (rest) => {
  const assembly = new Assembly();
  assembly.add({ path: ['path'], length: 2, offset: 0, data: '/b' });
  expect(assembly.complete(rest)).toBe(rest);
});
