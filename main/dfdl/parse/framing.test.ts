import { BINARY, bitField, byte, complex, csv, el, int, LSB_FIRST, MANY, seq, sized, str } from '../testing/builder';
import { bits, bytesOf, hex } from '../testing/data';
import { both, illegal, parses, rejects, table, unparses } from '../testing/table';

const IN_BITS = { alignmentUnits: 'bits' };

table('alignment, skips and fill', [
  [
    'alignment',
    [byte('a'), byte('b', { alignment: 4 }), byte('c', { alignment: 1 })],
    both('\x01___\x02\x03', { a: 1, b: 2, c: 3 }),
  ],
  [
    'implicit alignment',
    [byte('a'), el('b', 'short', BINARY, { alignment: 'implicit' }), int('c', BINARY, { alignment: 'implicit' })],
    both(hex('01 5F 0002 00000003'), { a: 1, b: 2, c: 3 }),
  ],
  [
    'the leading skip comes before the alignment',
    byte('a', { leadingSkip: 1, alignment: 4, trailingSkip: 2 }),
    both('____\x01__', { a: 1 }),
    rejects('____\x01_'),
  ],
  [
    'of a group',
    [byte('a'), seq({ alignment: 2, initiator: '<', trailingSkip: 1 }, byte('b'))],
    both('\x01_<\x02_', { a: 1, b: 2 }),
  ],
  ['of each occurrence', byte('a', MANY, { alignment: 2 }), both('\x01_\x02', { a: [1, 2] })],
  [
    'counts from the start of the data, not of the box',
    [byte('a'), complex('c', sized(3), byte('b', { alignment: 2 }))],
    both('\x01_\x02_', { a: 1, c: { b: 2 } }),
  ],
  [
    'a partial fill byte gives its low bits',
    { format: { fillByte: '%#r05;' }, body: [bitField('a', 5), byte('b')] },
    both(bits('11111 101 00000001'), { a: 31, b: 1 }),
  ],
  [
    'skips in bits',
    { format: { fillByte: '%#r00;' }, body: bitField('a', 3, { leadingSkip: 2, trailingSkip: 3 }) },
    both(bits('00 101 000'), { a: 5 }),
  ],
  [
    'text aligns to a byte',
    {
      format: { fillByte: '%#r00;', ...IN_BITS },
      body: [bitField('a', 1), str('s', sized(1), { alignment: 'implicit' }), bitField('b', 1, { terminator: ';' })],
    },
    both(hex('80 41 80 3B'), { a: 1, s: 'A', b: 1 }),
  ],
  [
    'a fill character is encoded',
    { format: { encoding: 'IBM037', fillByte: '%SP;' }, body: byte('a', { leadingSkip: 1 }) },
    both(hex('40 01'), { a: 1 }),
  ],
  ['a fill character of several bytes', byte('a', { leadingSkip: 1, fillByte: 'é' }), illegal(/fillByte/)],
]);

table('bit and byte order', [
  [
    'most significant first',
    [bitField('a', 3), bitField('b', 7), bitField('c', 4), bitField('d', 2)],
    both(bits('011 0001001 0101 01'), { a: 3, b: 9, c: 5, d: 1 }),
  ],
  [
    'least significant first',
    { format: LSB_FIRST, body: [bitField('a', 3), bitField('b', 7), bitField('c', 4), bitField('d', 2)] },
    both(bits('01001 011 01 0101 00'), { a: 3, b: 9, c: 5, d: 1 }),
  ],
  [
    'little-endian with a partial byte',
    [bitField('a', 13, { byteOrder: 'littleEndian' }), bitField('b', 3)],
    both(bits('01011010 10010 111'), { a: 0x125a, b: 7 }),
  ],
  [
    'a computed byte order',
    [
      str('o', sized(1)),
      el('a', 'short', BINARY, { byteOrder: "{ if (../o eq 'L') then 'littleEndian' else 'bigEndian' }" }),
    ],
    both('L\x01\x02', { o: 'L', a: 513 }),
    both('B\x01\x02', { o: 'B', a: 258 }),
  ],
  [
    'the bit order changes on a byte',
    [bitField('a', 4), bitField('b', 4), bitField('c', 4, LSB_FIRST), bitField('d', 4, LSB_FIRST)],
    both(hex('12 43'), { a: 1, b: 2, c: 3, d: 4 }),
  ],
  [
    'a change of bit order skips the rest of the byte',
    [bitField('n', 4), bitField('a', '{ ../n }'), bitField('b', 4, LSB_FIRST)],
    parses(hex('1F05'), { n: 1, a: 1, b: 5 }),
    unparses({ n: 1, a: 1, b: 5 }, hex('1F05')),
  ],
  [
    'data that ends within a byte',
    bitField('a', 3, MANY),
    parses(bits('001 010 00'), { a: [1, 2] }, { bitLength: 6 }),
    rejects(bits('001 010 00'), { id: 'left-over-data' }, { bitLength: 7 }),
  ],
]);

table('delimiters', [
  [
    'initiator and terminator',
    str('a', { initiator: '<< [', terminator: '>> ]' }),
    both('<<x>>', { a: 'x' }),
    parses('[x>y]', { a: 'x>y' }),
    rejects('x>>'),
    rejects('<<x'),
  ],
  [
    'the longest match wins',
    seq({ separator: ': :: :::' }, str('a'), str('b'), str('c')),
    parses('1:::2::3', { a: 1, b: 2, c: 3 }),
  ],
  [
    'the longest match wins among enclosing ones',
    seq({ separator: '||' }, complex('c', MANY, seq({ separator: '|' }, str('a', MANY)))),
    both('1|2||3', { c: [{ a: [1, 2] }, { a: [3] }] }),
  ],
  ['a false start', str('a', { terminator: 'aab' }), both('xaaab', { a: 'xa' })],
  [
    'ignoring case',
    str('a', { initiator: 'begin', terminator: 'énd', ignoreCase: 'yes' }),
    parses('BeGiNxÉND', { a: 'x' }),
  ],
  [
    'new lines',
    seq({ separator: '%NL;', outputNewLine: '%CR;%LF;' }, int('a', MANY)),
    parses('1\n2\r3\r\n4\u00855\u20286', { a: [1, 2, 3, 4, 5, 6] }),
    both('1\r\n2', { a: [1, 2] }),
  ],
  [
    'white space',
    seq({ separator: '%WSP*;,%WSP+;' }, str('a', MANY)),
    parses('1 \t, 2,3,\u00a0\n4', { a: [1, '2,3', 4] }),
    both('1, 2', { a: [1, 2] }),
  ],
  ['entities', str('a', { initiator: '%NUL;%%%#65;', terminator: '%#x20AC;%DEL;' }), both('\0%Ax€\x7f', { a: 'x' })],
  ['an initiator that may be empty', int('a', { initiator: '# %ES;' }), both('#1', { a: 1 }), parses('1', { a: 1 })],
  [
    'computed',
    [str('d', sized(1)), seq({ separator: '{ ./d }' }, str('a', MANY))],
    both(';1,2;3', { d: ';', a: ['1,2', 3] }),
    both(',1,2;3', { d: ',', a: [1, '2;3'] }),
  ],
  [
    'computed anew for each record',
    complex('c', MANY, str('d', sized(1)), str('a', { terminator: '{ ../d }' })),
    both('/a|b/|a/b|', {
      c: [
        { d: '/', a: 'a|b' },
        { d: '|', a: 'a/b' },
      ],
    }),
  ],
  [
    'a match must start on a character',
    { format: { encoding: 'UTF-16BE' }, body: csv(str('a', MANY)) },
    both(hex('0100 2C00 002C 0041'), { a: ['\u0100\u2c00', 'A'] }),
  ],
  ['an empty terminator while scanning', str('a', { terminator: '; %ES;' }), illegal(/ES/)],
  [
    'raw bytes that are no characters',
    seq({ separator: '%#rFF;' }, str('a', MANY, { initiator: '%#rFE;%#r80;' })),
    both(bytesOf(hex('FE80'), 'é', hex('FF FE80'), 'b'), { a: ['é', 'b'] }),
  ],
  [
    'raw bytes are not encoded',
    { format: { encoding: 'IBM037' }, body: str('a', { terminator: 'A%#r41;' }) },
    both(hex('C2 C1 C1 41'), { a: 'BA' }),
  ],
  [
    'one raw byte in UTF-16',
    { format: { encoding: 'UTF-16BE' }, body: str('a', MANY, { terminator: '%#rFF;' }) },
    both(hex('0041 FF 0042 FF'), { a: ['A', 'B'] }),
  ],
  ['raw bytes ignore ignoreCase', str('a', { terminator: '%#r41;', ignoreCase: 'yes' }), both('aA', { a: 'a' })],
  [
    'a raw pad byte',
    str('a', sized(4), { textPadKind: 'padChar', textTrimKind: 'padChar', textStringPadCharacter: '%#rFF;' }),
    both(bytesOf('é', hex('FFFF')), { a: 'é' }),
  ],
]);

const format = { documentFinalTerminatorCanBeMissing: 'yes' };
const LINE = { terminator: '%NL;' };

table('documentFinalTerminatorCanBeMissing', [
  ['is off by default', str('a', MANY, LINE), rejects('1\n2')],
  [
    'a simple element',
    { format, body: str('a', MANY, LINE) },
    parses('1\n2', { a: [1, 2] }),
    parses('1\n2\n', { a: [1, 2] }),
    unparses({ a: [1, 2] }, '1\n2\n'),
  ],
  [
    'a complex element',
    { format, body: complex('c', MANY, LINE, csv(int('a'), int('b'))) },
    parses('1,2\n3,4', {
      c: [
        { a: 1, b: 2 },
        { a: 3, b: 4 },
      ],
    }),
  ],
  ['a fixed length', { format, body: str('a', MANY, LINE, sized(1)) }, parses('1\n2', { a: [1, 2] }), rejects('12')],
  [
    'the end of a box is not the end of the data',
    { format, body: [complex('c', sized(1), str('a', LINE)), str('z')] },
    rejects('1z'),
  ],
  ['applies to elements only', { format, body: seq(LINE, str('a')) }, rejects('1')],
]);
