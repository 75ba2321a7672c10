import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { decimals, INVALID, integers, lexical, SEEDED, shown, written } from './testing/samples';
import { standardNumberConverter } from './text-number';
import { SettingError } from './types';

function converter(type, pattern, settings = {}) {
  return standardNumberConverter(type, {
    pattern,
    checkPolicy: 'strict',
    decimalSeparators: () => ['.'],
    groupingSeparator: () => ',',
    exponentRep: 'E',
    infinityRep: () => 'Inf',
    nanRep: () => 'NaN',
    zeroReps: [],
    ignoreCase: false,
    rounding: undefined,
    warn: () => {},
    ...settings,
  });
}

describe('unparsing', () => {
  test.each([
    ['int', '#,##,##0', '123456789', '12,34,56,789'],
    ['int', '00000', '-1997', '-01997'],
    ['int', '#,#50', '1230', '1,250'],
    ['int', "'#'# o''clock", '9', "#9 o'clock"],
    ['int', '#0.', '4', '4.'],
    ['decimal', '#,##0.00;(#)', '-1234.5', '(1,234.50)'],
    ['decimal', '0.##', '0.125', '0.12'],
    ['decimal', '#.##', '0.5', '0.5'],
    ['decimal', '#.00', '0.5', '.50'],
    ['decimal', '0.65', '1.234', '1.30'],
    ['decimal', '@@@', '12345', '12300'],
    ['decimal', '@@@', '0.1', '0.100'],
    ['decimal', '@@##', '1.23004', '1.23'],
    ['decimal', '*x#,##0.00', '123', 'xx123.00'],
    ['decimal', '+ *x#,###,##0.00;- #', '-1234.5', '- xxxx1,234.50'],
    ['decimal', '*_###0;<*_0>', '-7', '<_7>'],
    ['decimal', '###0*_;<0>*_', '-7', '<7>_'],
    ['decimal', '000V00', '4.567', '00457'],
    ['decimal', 'PP000', '0.00123', '123'],
    ['decimal', '000PP', '12300', '123'],
    ['double', '0.###E0', '1234', '1.234E3'],
    ['double', '0.0E+00', '9.99', '1.0E+01'],
    ['double', '00.###E0', '0.00123', '12.3E-4'],
    ['double', '##0.##E0', '12345', '12.3E3'],
    ['double', '##0.##E0', '999999', '1E6'],
    ['double', '#E0', '12345', '1.2345E4'],
    ['double', '@@###E0', '2000', '2.0E3'],
    ['double', '00.0E0', '0', '00.0E0'],
    ['double', '0', '1e21', '1000000000000000000000'],
    ['double', '0;(0)', '-INF', '(Inf)'],
    ['double', '$0', 'NaN', 'NaN'],
    ['float', '0.############', '0.1', '0.1'],
  ])('xs:%s with "%s" writes %s as %s', (type, pattern, value, text) => {
    expect(converter(type, pattern).format(lexical(type, value))).toBe(text);
  });

  test.each([
    ['roundCeiling', '0', '-1.25', '-1.2'],
    ['roundFloor', '0', '-1.25', '-1.3'],
    ['roundUp', '0', '1.21', '1.3'],
    ['roundDown', '0', '1.29', '1.2'],
    ['roundHalfUp', '0', '1.25', '1.3'],
    ['roundHalfDown', '0', '1.35', '1.3'],
    ['roundHalfEven', '0.5', '1.3', '1.5'],
    ['roundHalfEven', '0.001', '1.26', '1.3'],
    ['roundUnnecessary', '0', '1.2', '1.2'],
    ['roundUnnecessary', '0', '1.25', INVALID],
  ])('%s by %s writes %s as %s', (mode, increment, value, text) => {
    const { format } = converter('decimal', '0.2', { rounding: { mode, increment } });
    expect(written(format(lexical('decimal', value)))).toBe(text);
  });

  test('refuses a value that the type does not have', () => {
    expect(written(converter('unsignedByte', '0').format(256))).toBe(INVALID);
  });
});

describe('parsing', () => {
  test.each([
    ['int', '#,##0', '1,234,567', '1234567', '1234567'],
    ['int', '#,##0', '1234567', '1234567', '1234567'],
    ['int', '#,##0', '12,34', INVALID, '1234'],
    ['int', '#,##0', '1 234', INVALID, '1234'],
    ['int', '#,##0', '1,5', INVALID, INVALID],
    ['int', '#,##0', '123,', INVALID, INVALID],
    ['int', '0', '1,234', INVALID, INVALID],
    ['int', '0', ' 12 ', INVALID, '12'],
    ['int', '0', '+12', INVALID, '12'],
    ['int', '0', '12.00', INVALID, '12'],
    ['int', '0.#', '12.00', '12', '12'],
    ['int', '0', '12.5', INVALID, INVALID],
    ['int', '0', '1.2E2', INVALID, '120'],
    ['int', '0', '12E1', '120', '120'],
    ['int', '0', '1E999999999', INVALID, INVALID],
    ['int', '0', '', INVALID, INVALID],
    ['int', '0', '-', INVALID, INVALID],
    ['int', 'Price 0 EUR', '12', INVALID, '12'],
    ['int', 'Price 0 EUR', '-Price 12 EUR', '-12', '-12'],
    ['int', '0;(0)', '(12)', '-12', '-12'],
    ['int', '0;(0)', '-12', INVALID, '-12'],
    ['int', '0+;0-', '12-', '-12', '-12'],
    ['int', '+0;0', '12', '-12', '-12'],
    ['int', '*x###0', 'xx12', '12', '12'],
    ['int', '###0 kg*_', '12 kg__', '12', '12'],
    ['byte', '0', '128', INVALID, INVALID],
    ['unsignedInt', '0;(0)', '(1)', INVALID, INVALID],
    ['decimal', '0.0', '.5', '0.5', '0.5'],
    ['decimal', '0.0', 'Inf', INVALID, INVALID],
    ['decimal', '0V00', '-123', '-1.23', '-1.23'],
    ['decimal', '0V00', '1.23', INVALID, INVALID],
    ['double', '0.0', '-0.0', '-0.0', '-0.0'],
    ['double', '0.0', '-Inf', '-INF', '-INF'],
    ['double', '0.0', '1e3', INVALID, '1000.0'],
    ['float', '0.0', '1E39', INVALID, INVALID],
  ])('xs:%s with "%s" reads "%s" as %s when strict and %s when lax', (type, pattern, text, strict, lax) => {
    expect(shown(type, converter(type, pattern).parse(text))).toBe(strict);
    expect(shown(type, converter(type, pattern, { checkPolicy: 'lax' }).parse(text))).toBe(lax);
  });
});

describe('symbols', () => {
  test('any decimal separator is read, and the first is written', () => {
    const symbols = { decimalSeparators: () => [',', '/'], groupingSeparator: () => '.' };
    const { parse, format } = converter('double', '#,##0.0', symbols);
    expect([parse('1.234'), parse('1,5'), parse('1/5'), format(1234.5)]).toEqual([1234, 1.5, 1.5, '1.234,5']);
  });

  test('an exponent with no character is known by its sign', () => {
    const { parse, format } = converter('double', '0.0E0', { exponentRep: '' });
    expect([format(1500), parse('1.5+3')]).toEqual(['1.5+3', 1500]);
  });

  test('special values may be digits or words of any case', () => {
    const zeroReps = [
      { pattern: /nil/, output: 'nil' },
      { pattern: /99/, output: '99' },
    ];
    const { parse, format } = converter('double', '0', { zeroReps, ignoreCase: true, infinityRep: () => '9' });
    expect(['NIL', '99', '9', '98', 'nan'].map(parse)).toEqual([0, 0, Infinity, 98, Number.NaN]);
    expect(format(0)).toBe('nil');
  });

  test('a pattern with no point uses the decimal separator where it is set, and needs none', () => {
    const missing = () => {
      throw new Error('not set');
    };
    expect(converter('double', '0', { decimalSeparators: () => [','] }).parse('1,5')).toBe(1.5);
    expect(converter('double', '0', { decimalSeparators: missing }).parse('1.5')).toBe(1.5);
    expect(() => converter('double', '0', { decimalSeparators: () => ['ab'] })).toThrow(SettingError);
  });

  test('properties that do not apply are not asked for', () => {
    const asked = vi.fn();
    converter('int', '#0', { decimalSeparators: asked, groupingSeparator: asked, infinityRep: asked, nanRep: asked });
    expect(asked).not.toHaveBeenCalled();
  });

  test.each([
    [{ groupingSeparator: () => '.' }, /distinct/],
    [{ groupingSeparator: () => 'ab' }, /one character/],
    [{ decimalSeparators: () => [] }, /empty/],
    [{ nanRep: () => '' }, /empty/],
    [{ rounding: { mode: 'roundUp', increment: '-1' } }, /negative/],
  ])('wrong settings are refused (%#)', (settings, message) => {
    expect(() => converter('double', '#,##0.0', settings)).toThrow(message);
  });
});

describe('patterns', () => {
  const malformed = ['', ';0', '0#', '0.#0', '0.0.0', '#,', '0,,0', '0.0,0', '@0', '@.#', '#,##0E0', '0*', '*a0*b'];
  test.each([...malformed, "'0", '0 x 0', '0;0;0', '0V#', '0V0V0', '0V0.0', 'P#0', 'P0P', '0PE0', '*x0V0'])(
    '"%s" is refused',
    (pattern) => expect(() => converter('decimal', pattern)).toThrow(SettingError),
  );

  test('a virtual point is refused for integers', () => {
    expect(() => converter('int', '0V0')).toThrow(/not xs:int/);
  });

  test.each([
    ['0000;-###00', 1],
    ['*x##0;*y-#', 1],
    ['0000;(#)', 0],
    ['0000', 0],
  ])('"%s" gets %d warnings about its negative part', (pattern, count) => {
    const warn = vi.fn();
    converter('int', pattern, { warn });
    expect(warn).toHaveBeenCalledTimes(count);
  });
});

test.each([
  ['integer', '#,##0', integers],
  ['integer', '*_#########0 m;(#)', integers],
  ['decimal', '#,##,##0.00#', decimals(3)],
  ['decimal', '#0V0000+;#-', decimals(4)],
  ['decimal', '##E0', decimals(20)],
  ['double', '0.################E0', fc.double()],
  ['float', '@########', fc.float()],
])('every xs:%s survives "%s"', (type, pattern, values) => {
  for (const checkPolicy of ['strict', 'lax']) {
    const { parse, format } = converter(type, pattern, { checkPolicy });
    fc.assert(
      fc.property(values, (value) => {
        expect(parse(format(value))).toEqual(value);
      }),
      SEEDED,
    );
  }
});
