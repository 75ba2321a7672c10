import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packedConverter } from './packed';
import { bytes, decimals, INVALID, lexical, SEEDED, shown, written } from './testing/samples';
import { SettingError } from './types';

function converter(type, rep, settings = {}) {
  const defaults = { signCodes: 'C D F 0', checkPolicy: 'strict', virtualPoint: 2, signed: true };
  return packedConverter(type, { rep, ...defaults, ...settings });
}

test.each([
  ['int', 'packed', '-42', 0, '042D'],
  ['int', 'packed', '42', 3, '00042C'],
  ['int', 'packed', '0', 1, '00'],
  ['unsignedInt', 'packed', '42', 0, '042F'],
  ['decimal', 'bcd', '4.25', 0, '0425'],
  ['decimal', 'bcd', '-4.25', 0, INVALID],
  ['decimal', 'bcd', '4.255', 0, INVALID],
  ['int', 'ibm4690Packed', '425', 0, 'F425'],
  ['int', 'ibm4690Packed', '-42', 3, 'FFFD42'],
])('xs:%s as %s writes %s in at least %d bytes as %s', (type, rep, value, length, hex) => {
  expect(written(converter(type, rep).format(lexical(type, value), length))).toBe(hex);
});

test.each([
  ['int', 'packed', '042F', '42', '42'],
  ['int', 'packed', '042A', INVALID, '42'],
  ['int', 'packed', '042B', INVALID, '-42'],
  ['int', 'packed', '0420', INVALID, INVALID],
  ['int', 'packed', '0A2C', INVALID, INVALID],
  ['int', 'packed', '', INVALID, INVALID],
  ['byte', 'packed', '128C', INVALID, INVALID],
  ['unsignedInt', 'packed', '042D', INVALID, INVALID],
  ['int', 'ibm4690Packed', 'FF', INVALID, INVALID],
  ['int', 'ibm4690Packed', '4D', INVALID, INVALID],
])('xs:%s as %s reads "%s" as %s when strict and %s when lax', (type, rep, hex, strict, lax) => {
  expect(shown(type, converter(type, rep).parse(bytes(hex)))).toBe(strict);
  expect(shown(type, converter(type, rep, { checkPolicy: 'lax' }).parse(bytes(hex)))).toBe(lax);
});

test('wrong settings are refused', () => {
  expect(() => converter('int', 'bcd')).toThrow(SettingError);
  expect(() => converter('int', 'packed', { signCodes: 'D C F C' })).toThrow(SettingError);
});

test.each(['packed', 'ibm4690Packed'])('every decimal survives %s', (rep) => {
  const { parse, format } = converter('decimal', rep);
  fc.assert(
    fc.property(decimals(2), fc.nat(30), (value, length) => value.equals(parse(format(value, length)))),
    SEEDED,
  );
});
