import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimals, lexical, SEEDED, shown } from './testing/samples';
import { Invalid, SettingError } from './types';
import { zonedConverter } from './zoned';

function converter(type, pattern, signStyle = 'ebcdic', settings = {}) {
  const defaults = { checkPolicy: 'strict', rounding: undefined, signed: true };
  return zonedConverter(type, { pattern, signStyle, ...defaults, ...settings });
}

const STYLES = [
  ['asciiStandard', '0425', '042u'],
  ['asciiTranslatedEBCDIC', '042E', '042N'],
  ['asciiCARealiaModified', '0425', '042%'],
  ['asciiTandemModified', '0425', '042\x85'],
  ['ebcdic', '042E', '042N'],
];

test.each(STYLES)('%s overpunches the last digit', (style, positive, negative) => {
  const { parse, format } = converter('int', '0000+', style);
  expect([format(425), format(-425)]).toEqual([positive, negative]);
  expect([parse(positive), parse(negative), parse('0425')]).toEqual([425, -425, 425]);
});

test('EBCDIC has a second negative zone', () => {
  expect(shown('decimal', converter('decimal', '+00V0').parse('£25'))).toBe('-12.5');
});

test.each(['', '4N2', 'N42', '42z', '4.2'])('"%s" is not zoned', (text) => {
  expect(converter('int', '000+').parse(text)).toBeInstanceOf(Invalid);
});

test('unsigned numbers are not overpunched and cannot be negative', () => {
  const { parse, format } = converter('decimal', '00+', 'ebcdic', { signed: false });
  expect(format(lexical('decimal', '7'))).toBe('07');
  expect(parse('0J')).toBeInstanceOf(Invalid);
  expect(format(lexical('decimal', '-7'))).toBeInstanceOf(Invalid);
});

test.each(['000', '+0+', '0+0', '+0;-0', '+@@', '+0E0', '+0.0', '+0V0'])('"%s" is refused for xs:int', (pattern) => {
  expect(() => converter('int', pattern)).toThrow(SettingError);
});

test.each(STYLES)('every decimal survives %s', (style) => {
  const { parse, format } = converter('decimal', '+#0V00', style, { checkPolicy: 'lax' });
  fc.assert(
    fc.property(decimals(2), (value) => value.equals(parse(format(value)))),
    SEEDED,
  );
});
