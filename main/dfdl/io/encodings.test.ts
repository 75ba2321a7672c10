import {
  BINARY,
  bitField,
  byte,
  choice,
  complex,
  csv,
  dfdl,
  el,
  int,
  LSB_FIRST,
  MANY,
  type Part,
  type Properties,
  sized,
  str,
} from '../testing/builder';
import { bits, bytesOf, hex } from '../testing/data';
import { both, illegal, parses, type Row, refuses, rejects, SCHEMA_ERROR, table, unparses } from '../testing/table';

const encoded = (encoding: string, body: string | Part[], more: Properties = {}) => ({
  format: { encoding, ...more },
  body,
});
const matching = (lengthPattern: string) => ({ lengthKind: 'pattern', lengthPattern });
const REPLACE = { encodingErrorPolicy: 'replace' };
const VARIABLE = { utf16Width: 'variable' };
const rest = el('z', 'hexBinary', { encoding: 'ISO-8859-1' });

const LISTS: [names: string[], data: string][] = [
  [['UTF-8', 'utf-8', '1208'], '41 2C C3A9'],
  [['ISO-8859-1', 'latin1', '819', 'windows-1252', '1252'], '41 2C E9'],
  [['UTF-16', 'UTF-16BE', '1200'], '0041 002C 00E9'],
  [['UTF-16LE', '1202'], '4100 2C00 E900'],
  [['UTF-32', 'UTF-32BE', '1232'], '00000041 0000002C 000000E9'],
  [['UTF-32LE', '1234'], '41000000 2C000000 E9000000'],
  [['IBM037', 'ebcdic-cp-us', '37', '037', '500', '1047', '1140'], 'C1 6B 51'],
  [['IBM437', '437', '850'], '41 2C 82'],
];

table('encodings', [
  ...LISTS.flatMap(([names, data]) =>
    names.map((name): Row => [name, encoded(name, csv(str('a', MANY))), both(hex(data), { a: ['A', 'é'] })]),
  ),
  [
    'a trail byte is no delimiter',
    encoded('Shift_JIS', str('a', MANY, { terminator: '\\' })),
    both(hex('955C 5C'), { a: ['表'] }),
  ],
  ['numbers in EBCDIC', encoded('IBM037', int('a')), both(hex('60 F1 F2'), { a: -12 })],
  [
    '7 bits',
    encoded('X-DFDL-US-ASCII-7-BIT-PACKED', [str('a', sized(2, 'characters')), bitField('b', 2)], {
      ...LSB_FIRST,
      alignmentUnits: 'bits',
    }),
    both(bits('1 1000001 10 100001'), { a: 'AC', b: 2 }),
  ],
  [
    '6 bits',
    encoded('X-DFDL-US-ASCII-6-BIT-PACKED', csv(str('a'), str('b', sized(2, 'characters'))), {
      ...LSB_FIRST,
      alignmentUnits: 'bits',
    }),
    both(bits('00 000001 0001 1011 110010 11'), { a: 'A', b: '12' }),
  ],
  [
    '5 bits',
    encoded('X-DFDL-5-BIT-PACKED-LSBF', [str('a', sized(1, 'characters')), bitField('b', 3)], {
      ...LSB_FIRST,
      alignmentUnits: 'bits',
    }),
    both(bits('001 01000'), { a: 'A', b: 1 }),
  ],
  ['a byte order mark is a character', encoded('UTF-16', str('a')), both(hex('FEFF 0041'), { a: '\ufeffA' })],
  ['a byte order mark in UTF-8', str('a'), both(hex('EFBBBF 41'), { a: '\ufeffA' })],
  [
    'computed',
    [str('e', { terminator: ';' }), str('a', { encoding: '{ ../e }' })],
    both(bytesOf('IBM037;', hex('C1')), { e: 'IBM037', a: 'A' }),
    both('UTF-8;é', { e: 'UTF-8', a: 'é' }),
    rejects('nope;a', SCHEMA_ERROR),
  ],
  ['unknown', encoded('nope', str('a')), illegal(/nope/)],
]);

table('encodingErrorPolicy', [
  [
    'delimited',
    str('a'),
    ...['41 FF', 'C0 80', 'ED A0 80', 'F4 90 80 80', '80'].map((data) => rejects(hex(data))),
    both(hex('EFBFBD'), { a: '\ufffd' }),
  ],
  ['a character cut by the end of the data', str('a'), rejects(hex('41 E2 82'))],
  ['a character cut by a delimiter', csv(str('a'), str('b')), rejects(hex('E2 82 2C 41'))],
  ['a length in characters', str('a', sized(2, 'characters')), rejects(hex('41 FF'))],
  ['a length in bytes', str('a', sized(3)), rejects(hex('41 FF 41'))],
  ['a fragment at the end of a length in bytes is skipped', str('a', sized(3)), parses(hex('41 E2 82'), { a: 'A' })],
  [
    'half a UTF-16 unit is skipped and filled',
    encoded('UTF-16BE', str('a', sized(3))),
    both(hex('0041 5F'), { a: 'A' }),
  ],
  [
    'a character with no room is cut whole',
    str('a', sized(3), { truncateSpecifiedLengthString: 'yes' }),
    unparses({ a: 'A€' }, 'A__'),
  ],
  ['ASCII', encoded('ASCII', str('a')), rejects(hex('80')), refuses({ a: 'é' })],
  [
    'UTF-32',
    encoded('UTF-32BE', str('a')),
    rejects(hex('00110000')),
    rejects(hex('0000D800')),
    both(hex('0001F600'), { a: '😀' }),
  ],
  ['a number', int('a'), rejects(hex('31 FF'))],
  ['within a match', [str('a', matching('.{2}')), rest], rejects(hex('41 FF 41'))],
  [
    'within the match of an assert',
    [byte('a', dfdl('assert', { testKind: 'pattern', testPattern: '..' })), rest],
    rejects(hex('41 FF')),
  ],
  ['none after a delimiter', [str('a', { terminator: ';' }), rest], both(hex('41 3B FF'), { a: 'A', z: 'FF' })],
  ['none after a length', [str('a', sized(1, 'characters')), rest], both(hex('C3A9 FF'), { a: 'é', z: 'FF' })],
  ['none after a match', [str('a', matching('[A-Z]{2}')), rest], both(hex('41 42 FF'), { a: 'AB', z: 'FF' })],
  [
    'none well after a greedy match',
    [str('a', matching('[A-Z]+')), rest],
    both(hex('41 42 20 FF'), { a: 'AB', z: '20FF' }),
  ],
  ['none after a box', [complex('c', sized(1), str('a')), rest], both(hex('41 FF'), { c: { a: 'A' }, z: 'FF' })],
  ['the parser backtracks from one', choice(str('a'), rest), both(hex('FF'), { z: 'FF' })],
  ['a lone surrogate cannot be UTF-8', str('a'), refuses({ a: '\ud800' })],
  ['unmappable in a table', encoded('IBM037', str('a')), refuses({ a: '€' })],
  ['unmappable in a multi-byte encoding', encoded('Shift_JIS', str('a')), refuses({ a: '😀' }), rejects(hex('81 20'))],
  [
    'replace when parsing',
    encoded('UTF-8', [str('a', sized(3, 'characters')), str('b')], REPLACE),
    parses(hex('41 FF 42 43 FF'), { a: 'A\ufffdB', b: 'C\ufffd' }),
  ],
  [
    'replace keeps the delimiter after a fragment',
    encoded('UTF-8', csv(str('a'), str('b')), REPLACE),
    parses(hex('E2 2C 41'), { a: '\ufffd', b: 'A' }),
  ],
  [
    'replace makes nothing of a fragment in a length of bytes',
    encoded('UTF-8', str('a', sized(2)), REPLACE),
    parses(hex('41 E2'), { a: 'A' }),
  ],
  [
    'replace within a match',
    encoded('UTF-8', [str('a', matching('.{3}')), str('b')], REPLACE),
    parses(hex('FF C3A9 41 42'), { a: '\ufffdéA', b: 'B' }),
  ],
  ['replace when unparsing', encoded('ASCII', str('a'), REPLACE), unparses({ a: 'aé😀' }, 'a??')],
]);

table('utf16Width', [
  [
    'fixed counts each surrogate',
    encoded('UTF-16BE', [str('a', sized(2, 'characters')), str('b')]),
    both(hex('D83D DE00 0041'), { a: '😀', b: 'A' }),
  ],
  ['fixed lets a surrogate stand alone', encoded('UTF-16BE', str('a')), both(hex('DE00 D83D'), { a: '\ude00\ud83d' })],
  [
    'variable counts a pair once',
    encoded('UTF-16LE', [str('a', sized(2, 'characters')), str('b')], VARIABLE),
    both(hex('3DD8 00DE 4100 4200'), { a: '😀A', b: 'B' }),
  ],
  [
    'variable pads by characters',
    encoded(
      'UTF-16BE',
      str('a', sized(2, 'characters'), { textPadKind: 'padChar', textTrimKind: 'padChar' }),
      VARIABLE,
    ),
    both(hex('D83D DE00 0020'), { a: '😀' }),
  ],
  [
    'variable truncates by characters',
    encoded('UTF-16BE', str('a', sized(1, 'characters'), { truncateSpecifiedLengthString: 'yes' }), VARIABLE),
    unparses({ a: '😀A' }, hex('D83D DE00')),
  ],
  [
    'variable refuses a lone surrogate',
    encoded('UTF-16BE', str('a'), VARIABLE),
    rejects(hex('D83D 0041')),
    rejects(hex('DE00')),
    refuses({ a: '\ud83d' }),
  ],
  [
    'variable replaces a lone surrogate',
    encoded('UTF-16BE', str('a'), { ...VARIABLE, ...REPLACE }),
    parses(hex('D83D 0041'), { a: '\ufffdA' }),
  ],
  [
    'variable under a CCSID',
    encoded('1200', str('a', sized(1, 'characters')), VARIABLE),
    both(hex('D83D DE00'), { a: '😀' }),
  ],
  [
    'a pattern over pairs',
    encoded('UTF-16BE', [str('a', matching('..')), str('b')], VARIABLE),
    both(hex('D83D DE00 0041 0042'), { a: '😀A', b: 'B' }),
  ],
  [
    'binary data may follow',
    encoded('UTF-16BE', [str('a', sized(1, 'characters')), el('b', 'short', BINARY)], VARIABLE),
    both(hex('0041 DE00'), { a: 'A', b: -8704 }),
  ],
]);
