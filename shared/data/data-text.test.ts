import { expect, test } from 'vitest';
import { fixedRows, textRows } from './data-rows';
import { charactersIn, LATIN_1, looksLikeText } from './data-text';

const lengths = (of) => Array.from({ length: 256 }, (_, byte) => of(byte));
const UTF_8 = {
  name: 'UTF-8',
  unitBits: 8,
  lengths: lengths((byte) => (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : 1)),
};
const wide = (name, length) => ({ name, unitBits: 8, lengths: lengths(() => length) });
const packed = (lsbFirst) => ({ ...LATIN_1, unitBits: 7, lsbFirst });
const ALL = { startBit: 0, endBit: Infinity };

test.each([
  [UTF_8, '61c3a9f09f8c8a', ['a', 'é', '🌊']],
  [UTF_8, 'e26162', ['\uFFFD', 'a', 'b']],
  [wide('UTF-16', 2), '0061d83cdf0a', ['a', '🌊']],
  [wide('UTF-16LE', 2), '61003cd80adf', ['a', '🌊']],
  [wide('UTF-32LE', 4), '0af30100', ['🌊']],
  [packed(false), '8308', ['A', 'B']],
  [packed(true), '4121', ['A', 'B']],
])('$name decodes', (encoding, hex, expected) => {
  expect(charactersIn(Buffer.from(hex, 'hex'), encoding, ALL).map(({ text }) => text)).toEqual(expected);
});

test('a row of text ends with its line or at the last column', () => {
  const bytes = Buffer.from('é\r\nabcdef\n');
  const rows = textRows(bytes, UTF_8, 4);
  const textOf = (row) =>
    charactersIn(bytes, UTF_8, rows.rangeOf(row))
      .map(({ text }) => text)
      .join('');
  expect(Array.from({ length: rows.count }, (_, row) => textOf(row))).toEqual(['é\r\n', 'abcd', 'ef\n']);
  expect([0, 31, 32, 999].map(rows.rowAt)).toEqual([0, 0, 1, 2]);
});

test('the last of fixed rows may be short', () => {
  const rows = fixedRows(40, 16);
  expect([rows.count, rows.rangeOf(2), rows.rowAt(40)]).toEqual([3, { startBit: 32, endBit: 40 }, 2]);
});

test('control characters tell binary data from text, but separators do not', () => {
  expect(['a\tb\x1c\r\n', 'a\0b'].map((text) => looksLikeText(Buffer.from(text), UTF_8))).toEqual([true, false]);
});
