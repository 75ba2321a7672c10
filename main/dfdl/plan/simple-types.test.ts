import { BINARY, bitField, csv, el, facet, MANY, type Properties, simpleType, sized, str } from '../testing/builder';
import { bits, type Data, hex } from '../testing/data';
import {
  both,
  type Check,
  illegal,
  parses,
  type Row,
  refuses,
  rejects,
  table,
  unparses,
  warns,
} from '../testing/table';

const value = (name: string, type: string, properties: Properties, data: Data, text: string, ...more: Check[]): Row => [
  name,
  el('a', type, properties),
  both(data, { a: text }),
  ...more,
];
const pattern = (textNumberPattern: string, more: Properties = {}) => ({ textNumberPattern, ...more });
const zoned = (textNumberPattern: string, more: Properties) => ({ textNumberRep: 'zoned', textNumberPattern, ...more });
const packed = (binaryNumberRep: string, length: number, more: Properties = {}) => ({
  ...BINARY,
  ...sized(length),
  binaryNumberRep,
  binaryPackedSignCodes: 'C D F C',
  ...more,
});
const calendar = (calendarPattern: string) => ({ calendarPatternKind: 'explicit', calendarPattern });
const HEX_FLOAT = { ...BINARY, binaryFloatRep: 'ibm390Hex' };
const HUGE = '123456789012345678901234567890';

table('text numbers', [
  value('grouping and fraction', 'decimal', pattern('#,##0.00'), '-1,234.50', '-1234.5'),
  value('a negative form', 'int', pattern('#0;(#0)'), '(5)', '-5'),
  value(
    'other separators',
    'decimal',
    pattern('#,##0.0', { textStandardDecimalSeparator: ',', textStandardGroupingSeparator: '.' }),
    '1.000,5',
    '1000.5',
  ),
  value(
    'an exponent',
    'double',
    pattern('0.0#E0'),
    '1.25E2',
    '125.0',
    both('Inf', { a: 'INF' }),
    both('NaN', { a: 'NaN' }),
  ),
  value('a virtual point', 'decimal', pattern('000V00'), '01234', '12.34'),
  value('another base', 'unsignedShort', { textStandardBase: 16 }, '100', '256', parses('fF', { a: 255 })),
  value('a word for zero', 'int', { textStandardZeroRep: 'zero' }, 'zero', '0'),
  value('an integer of any size', 'integer', {}, HUGE, HUGE),
  value(
    'a decimal of any size',
    'decimal',
    pattern(`0.${'#'.repeat(30)}`),
    `${HUGE}.${HUGE.slice(0, -1)}`,
    `${HUGE}.${HUGE.slice(0, -1)}`,
  ),
  value(
    'the range of the type',
    'byte',
    {},
    '-128',
    '-128',
    rejects('128'),
    rejects('1.5'),
    rejects('x'),
    refuses({ a: 128 }),
    refuses({ a: 'x' }),
  ),
  ['rounding', el('a', 'decimal', pattern('0.0')), unparses({ a: '0.25' }, '0.2'), unparses({ a: '0.35' }, '0.4')],
  [
    'a strict check',
    el('a', 'int', pattern('#,##0', { textNumberCheckPolicy: 'strict' })),
    rejects('12,34'),
    rejects(' 1'),
  ],
  [
    'digits in the negative part are ignored',
    el('a', 'int', pattern('00;(0000)')),
    unparses({ a: -5 }, '(05)'),
    warns('textNumberPatternWarning'),
  ],
  value(
    'zoned in ASCII',
    'int',
    zoned('000+', { encoding: 'ASCII', textZonedSignStyle: 'asciiStandard' }),
    '12s',
    '-123',
  ),
  value('zoned in EBCDIC', 'decimal', zoned('+00V0', { encoding: 'IBM037' }), hex('D1 F2 F3'), '-12.3'),
]);

table('binary numbers', [
  value("two's complement", 'short', BINARY, hex('FFFE'), '-2'),
  value('the least long', 'long', BINARY, hex('8000000000000000'), '-9223372036854775808'),
  value(
    'the greatest unsigned long',
    'unsignedLong',
    { ...BINARY, byteOrder: 'littleEndian' },
    hex('FFFFFFFFFFFFFFFF'),
    '18446744073709551615',
  ),
  value('just past a double', 'long', BINARY, hex('0020000000000001'), '9007199254740993'),
  value(
    'an integer of any size',
    'integer',
    { ...BINARY, ...sized(10) },
    hex('FF000000000000000000'),
    String(-(2n ** 72n)),
  ),
  value('a scaled decimal', 'decimal', { ...BINARY, ...sized(2), binaryDecimalVirtualPoint: 2 }, hex('FF85'), '-1.23'),
  [
    'signed bits',
    [el('a', 'int', BINARY, sized(3, 'bits')), bitField('b', 5)],
    both(bits('101 00001'), { a: -3, b: 1 }),
  ],
  ['too wide for the type', el('a', 'byte', BINARY, sized(2)), illegal(/bits|length/)],
  value(
    'packed',
    'decimal',
    packed('packed', 3, { binaryDecimalVirtualPoint: 1 }),
    hex('01234D'),
    '-123.4',
    rejects(hex('0A234C')),
    refuses({ a: '123456' }),
  ),
  value('BCD', 'unsignedInt', packed('bcd', 2), hex('0123'), '123', rejects(hex('012C'))),
  value('IBM 4690', 'int', packed('ibm4690Packed', 3), hex('FFD123'), '-123', both(hex('FFF123'), { a: 123 })),
  [
    'packed and delimited',
    {
      format: { encoding: 'ISO-8859-1' },
      body: csv(
        el('a', 'int', MANY, { representation: 'binary', binaryNumberRep: 'packed', binaryPackedSignCodes: 'C D F C' }),
      ),
    },
    both(hex('123C 2C 4D'), { a: [123, -4] }),
  ],
  value(
    'a float',
    'float',
    BINARY,
    hex('3DCCCCCD'),
    '0.1',
    both(hex('FF800000'), { a: '-INF' }),
    both(hex('80000000'), { a: '-0.0' }),
  ),
  value('a double', 'double', { ...BINARY, byteOrder: 'littleEndian' }, hex('000000000000F83F'), '1.5'),
  value(
    'an IBM float',
    'float',
    HEX_FLOAT,
    hex('C276A000'),
    '-118.625',
    both(hex('41100000'), { a: '1.0' }),
    both(hex('3F800000'), { a: '0.03125' }),
    both(hex('00000000'), { a: '0.0' }),
    parses(hex('42010000'), { a: '1.0' }),
    refuses({ a: 'NaN' }),
    refuses({ a: 'INF' }),
  ),
  value('an IBM double', 'double', HEX_FLOAT, hex('401999999999999A'), '0.1', refuses({ a: '1E100' })),
  value('a little-endian IBM float', 'float', { ...HEX_FLOAT, byteOrder: 'littleEndian' }, hex('00006442'), '100.0'),
  [
    'a computed float form',
    [str('f', { terminator: ';' }), el('a', 'float', BINARY, { binaryFloatRep: '{ ../f }' })],
    both('ibm390Hex;A\x10\0\0', { f: 'ibm390Hex', a: '1.0' }),
    both('ieee;A\x10\0\0', { f: 'ieee', a: '9.0' }),
  ],
]);

table('booleans, calendars and hexBinary', [
  value(
    'a text boolean',
    'boolean',
    { textBooleanTrueRep: 'yes y', textBooleanFalseRep: 'no' },
    'yes',
    'true',
    parses('y', { a: true }),
    both('no', { a: false }),
    rejects('true'),
  ),
  value(
    'a binary boolean',
    'boolean',
    { ...BINARY, binaryBooleanTrueRep: 1, binaryBooleanFalseRep: 0 },
    hex('00000001'),
    'true',
    rejects(hex('00000002')),
  ),
  value(
    'true as anything but false',
    'boolean',
    { ...BINARY, ...sized(1), binaryBooleanTrueRep: '', binaryBooleanFalseRep: 0 },
    hex('FF'),
    'true',
    parses(hex('07'), { a: true }),
  ),
  value('an implicit date', 'date', {}, '2024-02-29', '2024-02-29', rejects('2023-02-29')),
  value('names', 'date', calendar('EEE d MMMM yyyy'), 'Sat 1 January 2000', '2000-01-01'),
  value('a two-digit year', 'date', calendar('yyMMdd'), '530102', '1953-01-02', both('520102', { a: '2052-01-02' })),
  value('a time with a zone', 'time', calendar('hh:mm a Z'), '01:05 PM -0330', '13:05:00-03:30'),
  value(
    'seconds from an epoch',
    'dateTime',
    { ...BINARY, binaryCalendarRep: 'binarySeconds', binaryCalendarEpoch: '2000-01-01T00:00:00' },
    hex('00015181'),
    '2000-01-02T00:00:01',
  ),
  value(
    'a BCD date',
    'date',
    { ...BINARY, ...sized(4), ...calendar('yyyyMMdd'), binaryCalendarRep: 'bcd' },
    hex('19991231'),
    '1999-12-31',
  ),
  value(
    'hexBinary',
    'hexBinary',
    sized(2),
    hex('00AB'),
    '00AB',
    unparses({ a: 'cd' }, hex('CD5F')),
    refuses({ a: 'ABC' }),
    refuses({ a: 'AABBCC' }),
  ),
]);

const code = (name: string, attributes: string) => facet('enumeration', name, attributes);
const colours = (...codes: string[]) => ({
  globals: [simpleType('u8', 'unsignedByte', BINARY), simpleType('colour', 'string', { repType: 't:u8' }, ...codes)],
  body: el('a', 't:colour'),
});

table('repType', [
  [
    'values and ranges',
    colours(code('red', 'dfdlx:repValues="1 2"'), code('other', 'dfdlx:repValueRanges="10 20"')),
    both('\x01', { a: 'red' }),
    parses('\x02', { a: 'red' }),
    both('\x0a', { a: 'other' }),
    parses('\x14', { a: 'other' }),
    rejects('\x15'),
    refuses({ a: 'blue' }),
  ],
  [
    'a code claimed twice',
    colours(code('red', 'dfdlx:repValues="15"'), code('other', 'dfdlx:repValueRanges="10 20"')),
    illegal(/15/),
  ],
]);
