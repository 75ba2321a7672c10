import { expect, test } from 'vitest';
import { CHARSET_NAMES, findCharset } from './charsets';

const decode = (name, ...codes) => codes.map((code) => findCharset(name).characters[code]).join('');

test.each([
  ['ascii', 'US-ASCII'],
  ['utf8', 'UTF-8'],
  ['1208', 'UTF-8'],
  ['Latin1', 'ISO-8859-1'],
  ['iso8859_15', 'ISO-8859-15'],
  ['cp1252', 'windows-1252'],
  ['ebcdic-cp-us', 'IBM037'],
  ['ibm-37', 'IBM037'],
  ['CCSID01140', 'IBM01140'],
  ['x-dfdl-bits-lsbf', 'X-DFDL-BITS-LSBF'],
])('%s names %s', (alias, name) => {
  expect(findCharset(alias)).toBe(findCharset(name));
  expect(findCharset(alias).name).toBe(name);
});

test.each(['', 'klingon', '99999', 'constructor'])('"%s" names no encoding', (name) => {
  expect(findCharset(name)).toBeUndefined();
});

test.each(CHARSET_NAMES)('%s is whole', (name) => {
  const charset = findCharset(name);
  expect(charset.name).toBe(name);
  if (charset.kind === 'table') expect(charset.characters).toHaveLength(2 ** charset.bitsPerCharacter);
  if (charset.kind === 'multibyte') expect(charset.decode(charset.encode('a中'))).toBe('a中');
});

test('byte tables hold the right characters', () => {
  expect(decode('ascii', 0x41, 0x80)).toBe('A\uFFFD');
  expect(decode('windows-1252', 0x80)).toBe('€');
  expect(decode('037', 0xc1, 0xf0, 0x40, 0xba, 0x9f)).toBe('A0 [¤');
  expect(decode('1047', 0xad, 0xbd)).toBe('[]');
  expect(decode('500', 0x4a, 0x5a)).toBe('[]');
  expect(decode('1141', 0x4a, 0x9f)).toBe('Ä€');
  expect(decode('1142', 0x5a)).toBe('€');
});

test('packed tables hold the right characters', () => {
  expect(decode('X-DFDL-US-ASCII-6-BIT-PACKED', 0, 1, 32, 63)).toBe('@A ?');
  expect(decode('X-DFDL-5-BIT-PACKED-LSBF', 7, 8, 16, 31)).toBe('7AJZ');
  expect(findCharset('X-DFDL-HEX-MSBF')).toMatchObject({ bitsPerCharacter: 4, bitOrder: 'mostSignificantBitFirst' });
});

test('UTF-16 is big-endian unless its name says otherwise', () => {
  expect(findCharset('utf-16').littleEndian).toBe(false);
  expect(findCharset('utf-16le').littleEndian).toBe(true);
});
