import { expect, test } from 'vitest';
import { Assembly, buffersOf, inPieces } from './pieces';

const MB = 2 ** 20;

test('a large message is the same after going in pieces, none of which carries more than a megabyte', () => {
  const bytes = Buffer.alloc(9 * MB + 5, 'tide table').subarray(2);
  const bits = new Float64Array(MB).map((_, index) => index / 8);
  // The cuts fall inside surrogate pairs.
  const xml = `a${'🌊'.repeat(MB)}`;
  const message = { bytes, reading: { xml, name: 'short', map: { bits } } };
  const { rest, pieces } = inPieces(message);
  expect(rest).toEqual({ bytes: null, reading: { xml: null, name: 'short', map: { bits: null } } });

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

test('a small message goes whole, and keeps its memory', () => {
  const message = { bytes: new Uint8Array(2 * MB) };
  expect([inPieces(message), inPieces(undefined), buffersOf(message)]).toEqual([undefined, undefined, []]);
});

test('memory that a message holds twice is handed over once', () => {
  const bytes = new Uint8Array(9 * MB);
  expect(buffersOf({ snapshot: { bytes }, bytes }).length).toBe(1);
});
