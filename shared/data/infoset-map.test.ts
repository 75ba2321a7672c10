import { expect, test } from 'vitest';
import { computedBitsOf, describeBit, describeLength, elementAtBit, lineageOf } from './infoset-map';

/** root(a(b, c(d)), e), with a delimiter between b and c. */
const MAP = { next: [6, 5, 3, 5, 5, 6], startBit: [0, 0, 0, 16, 16, 24], endBit: [32, 24, 8, 24, 24, 32] };

test('a bit belongs to the innermost element that holds it', () => {
  expect([0, 8, 23, 24, 32].map((bit) => elementAtBit(MAP, bit))).toEqual([2, 1, 4, 5, undefined]);
  expect(lineageOf(MAP, 4)).toEqual([0, 1, 3, 4]);
});

test('a byte is computed if a computed field has any of its bits', () => {
  // Out of order: three bits of byte 3, a field that takes no data, and bytes 0 and 1.
  const isComputed = computedBitsOf({
    declarations: [{ isComputed: false }, { isComputed: true }],
    declaration: [0, 1, 1, 1],
    startBit: [0, 26, 20, 0],
    endBit: [40, 29, 20, 16],
  });
  const bytes = [0, 1, 2, 3, 4].filter((byte) => isComputed({ startBit: byte * 8, endBit: byte * 8 + 8 }));
  expect(bytes).toEqual([0, 1, 3]);
});

test('places and lengths are in bytes where they can be', () => {
  expect([describeBit(8000), describeBit(11)]).toEqual(['byte 1,000', 'byte 1, bit 3']);
  expect([8, 16, 1, 13].map(describeLength)).toEqual(['1 byte', '2 bytes', '1 bit', '13 bits']);
});
