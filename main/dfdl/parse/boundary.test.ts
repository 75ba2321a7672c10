import {
  BINARY,
  bitField,
  byte,
  choice,
  complex,
  csv,
  el,
  facet,
  int,
  MANY,
  OPTIONAL,
  type Properties,
  seq,
  simpleType,
  sized,
  str,
} from '../testing/builder';
import { bits, bytesOf, hex } from '../testing/data';
import { both, illegal, parses, refuses, rejects, SCHEMA_ERROR, table, unparses } from '../testing/table';

const PADDED = { textPadKind: 'padChar', textTrimKind: 'padChar', textStringPadCharacter: '.' };
const matching = (lengthPattern: string) => ({ lengthKind: 'pattern', lengthPattern });
const prefixed = (type: string, more: Properties = {}) => ({
  lengthKind: 'prefixed',
  prefixLengthType: `t:${type}`,
  prefixIncludesPrefixLength: 'no',
  ...more,
});
const globals = [
  simpleType('u8', 'unsignedByte', BINARY),
  simpleType('two', 'int', { ...sized(2), textNumberPattern: '00' }),
  simpleType('nibble', 'unsignedByte', { ...BINARY, ...sized(4, 'bits'), alignmentUnits: 'bits' }),
  simpleType('nested', 'int', prefixed('u8')),
  simpleType('tooDeep', 'int', prefixed('nested')),
  simpleType('text', 'string', sized(1)),
  simpleType('three', 'string', { lengthKind: 'implicit' }, facet('minLength', 3), facet('maxLength', 3)),
];

table('explicit and implicit lengths', [
  [
    'bytes',
    [str('a', sized(2)), str('b')],
    both('éb', { a: 'é', b: 'b' }),
    rejects('a', { id: 'not-enough-data' }),
    refuses({ a: 'abc', b: '' }),
  ],
  [
    'characters of several widths',
    [str('a', sized(3, 'characters')), str('b')],
    both('é€😀b', { a: 'é€😀', b: 'b' }),
    rejects('é€'),
  ],
  ['a short value is filled', str('a', sized(4)), unparses({ a: 'ab' }, 'ab__')],
  [
    'computed',
    [int('n', sized(2)), str('a', sized('{ ../n }'))],
    both('10abcdefghij', { n: 10, a: 'abcdefghij' }),
    rejects('-1', SCHEMA_ERROR),
  ],
  ['delimiters are not looked for', csv(str('a', sized(3)), str('b')), both('1,2,3', { a: '1,2', b: 3 })],
  [
    'a box skips and fills what is unused',
    [complex('c', sized(4), str('a', sized(1))), str('b')],
    parses('axyzb', { c: { a: 'a' }, b: 'b' }),
    both('a___b', { c: { a: 'a' }, b: 'b' }),
  ],
  [
    'a box limits its content',
    [complex('c', sized(2), str('a', sized(3))), str('b')],
    rejects('abcd'),
    refuses({ c: { a: 'abc' }, b: '' }),
  ],
  [
    'a box ends delimited content',
    [complex('c', sized(3), csv(str('a', MANY))), str('b')],
    both('1,2,3', { c: { a: [1, 2] }, b: ',3' }),
  ],
  [
    'a box hides outer delimiters',
    csv(complex('c', sized(3), str('a')), str('b')),
    both('1,2,3', { c: { a: '1,2' }, b: 3 }),
  ],
  [
    'a box in characters',
    [complex('c', sized(3, 'characters'), csv(str('a'), str('b'))), str('z')],
    both('é,€z', { c: { a: 'é', b: '€' }, z: 'z' }),
  ],
  [
    'a box in bits',
    [complex('c', sized(5, 'bits'), bitField('a', 2)), bitField('b', 3)],
    both(bits('10 111 010'), { c: { a: 2 }, b: 2 }),
  ],
  [
    'a length far beyond the data',
    [el('n', 'unsignedLong', sized(12)), complex('c', sized('{ ../n }'), str('a', sized(1)))],
    rejects('999999999999a'),
  ],
  ['implicit from the facets', { globals, body: [el('a', 't:three'), str('b')] }, both('abcd', { a: 'abc', b: 'd' })],
  ['implicit with no facets', str('a', { lengthKind: 'implicit' }), illegal(/maxLength/)],
]);

table('prefixed lengths', [
  [
    'a binary prefix',
    { globals, body: [str('a', prefixed('u8')), str('b')] },
    both('\x03abcd', { a: 'abc', b: 'd' }),
    both('\x00d', { a: '', b: 'd' }),
    rejects('\x03ab'),
    refuses({ a: 'x'.repeat(256), b: '' }),
  ],
  [
    'a text prefix that counts itself',
    { globals, body: str('a', prefixed('two', { prefixIncludesPrefixLength: 'yes' })) },
    both('05abc', { a: 'abc' }),
    rejects('01', SCHEMA_ERROR),
  ],
  ['a negative prefix', { globals, body: str('a', prefixed('two')) }, rejects('-1', SCHEMA_ERROR)],
  [
    'characters',
    { globals, body: [str('a', prefixed('two', { lengthUnits: 'characters' })), str('b')] },
    both('02€😀z', { a: '€😀', b: 'z' }),
  ],
  [
    'bits',
    {
      globals,
      body: el('a', 'unsignedByte', BINARY, prefixed('nibble', { lengthUnits: 'bits' }), { alignmentUnits: 'bits' }),
    },
    parses(bits('0100 1001'), { a: 9 }),
  ],
  [
    'the prefix follows the initiator',
    { globals, body: str('a', prefixed('two'), { initiator: '<', terminator: '>' }) },
    both('<02>>>', { a: '>>' }),
  ],
  [
    'a prefix with a prefix',
    { globals, body: str('a', prefixed('nested')) },
    both('\x0212abcdefghijkl', { a: 'abcdefghijkl' }),
  ],
  [
    'complex, with a prefix that has a prefix',
    { globals, body: complex('c', prefixed('nested'), csv(str('a', MANY))) },
    both('\x013a,b', { c: { a: ['a', 'b'] } }),
  ],
  [
    'boxes within boxes',
    { globals, body: complex('c', MANY, prefixed('u8'), str('a', MANY, prefixed('u8'))) },
    both('\x05\x01a\x02bc\x02\x01d', { c: [{ a: ['a', 'bc'] }, { a: ['d'] }] }),
  ],
  [
    'complex, in characters',
    { globals, body: complex('c', prefixed('two', { lengthUnits: 'characters' }), csv(str('a', MANY))) },
    both('03é,😀', { c: { a: ['é', '😀'] } }),
  ],
  [
    'padding counts',
    {
      globals,
      body: int('a', prefixed('two'), {
        textPadKind: 'padChar',
        textTrimKind: 'padChar',
        textNumberJustification: 'left',
        textNumberPadCharacter: '*',
        textOutputMinLength: 4,
      }),
    },
    both('0412**', { a: 12 }),
  ],
  ['hexBinary', { globals, body: el('a', 'hexBinary', prefixed('u8')) }, both(hex('02 BEEF'), { a: 'BEEF' })],
  ['three levels', { globals, body: str('a', prefixed('tooDeep')) }, illegal(/prefix/)],
  ['a prefix that is no integer', { globals, body: str('a', prefixed('text')) }, illegal(/prefix/)],
]);

table('pattern lengths', [
  [
    'the match is the value',
    [str('a', matching('[a-z]+')), int('b')],
    both('abc12', { a: 'abc', b: 12 }),
    both('12', { a: '', b: 12 }),
  ],
  ['look-ahead takes no data', [str('a', matching('.*?(?=END)')), str('b')], both('é😀END', { a: 'é😀', b: 'END' })],
  ['Java syntax', [str('a', matching('(?i)\\p{Alpha}++\\Q.\\E')), str('b')], both('aB.c', { a: 'aB.', b: 'c' })],
  ['delimiters are not looked for', csv(str('a', matching('[^;]*;')), str('b')), both('1,2;,3', { a: '1,2;', b: 3 })],
  [
    'complex',
    [complex('c', matching('[0-9,]*'), csv(int('i', MANY))), str('b')],
    both('1,2x', { c: { i: [1, 2] }, b: 'x' }),
  ],
  [
    'the match stops at the end of a box',
    [complex('c', sized(2), str('a', matching('.*'))), str('b', matching('.*'))],
    both('abcd', { c: { a: 'ab' }, b: 'cd' }),
  ],
  [
    'UTF-16',
    { format: { encoding: 'UTF-16BE' }, body: [str('a', matching('a+')), str('b')] },
    both(hex('0061 0061 0062'), { a: 'aa', b: 'b' }),
  ],
  ['no match for a number', [int('a', matching('[0-9]+')), str('b')], rejects('x')],
]);

const REST = { lengthKind: 'endOfParent' };
const ascii = (...body: (string | Properties)[]) => ({ format: { encoding: 'ASCII' }, globals, body });

table('endOfParent', [
  [
    'the rest of a box',
    ascii(complex('c', sized(4), str('a', sized(1)), str('b', REST)), str('z')),
    both('abcdz', { c: { a: 'a', b: 'bcd' }, z: 'z' }),
    unparses({ c: { a: 'a', b: 'b' }, z: 'z' }, 'ab__z'),
    refuses({ c: { a: 'a', b: 'bcde' }, z: '' }),
  ],
  [
    'is padded to a constant length',
    ascii(complex('c', sized(5), str('a', sized(1)), str('b', REST, PADDED, { textStringJustification: 'right' }))),
    both('a..bc', { c: { a: 'a', b: 'bc' } }),
  ],
  [
    'ignores delimiters',
    ascii(complex('c', sized(5), csv(str('a'), str('b', REST)))),
    both('1,2,3', { c: { a: 1, b: '2,3' } }),
  ],
  [
    'the rest of the data',
    ascii(REST, csv(str('a'), str('b', REST))),
    both('1,2,3', { a: 1, b: '2,3' }),
    both('1,', { a: 1, b: '' }),
  ],
  ['the rest of the data in UTF-8', [REST, csv(str('a'), str('b', REST))], both('1,é,€', { a: 1, b: 'é,€' })],
  [
    'a prefixed parent',
    ascii(complex('c', MANY, prefixed('u8'), byte('k'), el('b', 'hexBinary', REST))),
    both(hex('03 01 AABB 01 02'), {
      c: [
        { k: 1, b: 'AABB' },
        { k: 2, b: '' },
      ],
    }),
  ],
  [
    'a parent matched by a pattern',
    ascii(complex('c', matching('[^;]*'), str('a', sized(1)), int('b', REST)), str('z')),
    both('a12;', { c: { a: 'a', b: 12 }, z: ';' }),
  ],
  [
    'a parent of computed length',
    ascii(byte('n'), complex('c', sized('{ ../n }'), str('b', REST)), str('z')),
    both('\x02abz', { n: 2, c: { b: 'ab' }, z: 'z' }),
  ],
  [
    'a choice of explicit length',
    ascii(choice({ choiceLengthKind: 'explicit', choiceLength: 3 }, int('i', REST), str('s', REST)), str('z')),
    both('123z', { i: 123, z: 'z' }),
    both('1x3z', { s: '1x3', z: 'z' }),
  ],
  [
    'complex within complex',
    ascii(
      complex('c', sized(4), str('a', sized(1)), complex('d', REST, str('b', sized(1)), str('e', REST, PADDED))),
      str('z'),
    ),
    both('abe.z', { c: { a: 'a', d: { b: 'b', e: 'e' } }, z: 'z' }),
  ],
  [
    'complex skips what its children leave',
    ascii(complex('c', sized(4), complex('d', REST, str('b', sized(1)))), str('z')),
    both('b___z', { c: { d: { b: 'b' } }, z: 'z' }),
  ],
  [
    'optional',
    ascii(complex('c', prefixed('u8'), byte('k'), int('b', REST, OPTIONAL))),
    both('\x01\x07', { c: { k: 7 } }),
    both('\x03\x0742', { c: { k: 7, b: 42 } }),
  ],
  [
    'packed',
    ascii(complex('c', sized(2), el('p', 'unsignedInt', REST, { representation: 'binary', binaryNumberRep: 'bcd' }))),
    both(hex('1234'), { c: { p: 1234 } }),
    unparses({ c: { p: 12 } }, hex('0012')),
  ],
  [
    'a calculated element may follow',
    ascii(complex('c', sized(2), str('b', REST), int('n', { inputValueCalc: '{ fn:string-length(../b) }' }))),
    parses(bytesOf('ab'), { c: { b: 'ab', n: 2 } }),
  ],
  ['with a terminator', ascii(complex('c', sized(2), str('b', REST, { terminator: ';' }))), illegal(/end-of-parent/)],
  [
    'with a trailing skip',
    ascii(complex('c', sized(2), str('b', REST, { trailingSkip: 1 }))),
    illegal(/end-of-parent/),
  ],
  ['an array', ascii(complex('c', sized(2), str('b', REST, MANY))), illegal(/end-of-parent/)],
  ['not last', ascii(complex('c', sized(2), str('b', REST), str('z'))), illegal(/end-of-parent/)],
  ['a parent of implicit length', ascii(complex('c', str('b', REST)), str('z')), illegal(/end-of-parent/)],
  [
    'postfix separators',
    ascii(complex('c', sized(2), csv({ separatorPosition: 'postfix' }, str('b', REST)))),
    illegal(/end-of-parent/),
  ],
  [
    'a sequence with a terminator',
    ascii(complex('c', sized(2), seq({ terminator: ';' }, str('b', REST)))),
    illegal(/end-of-parent/),
  ],
  [
    'an unordered sequence',
    ascii(complex('c', sized(2), seq({ sequenceKind: 'unordered' }, str('b', REST)))),
    illegal(/end-of-parent/),
  ],
  ['a binary integer', ascii(complex('c', sized(2), int('b', BINARY, REST))), illegal(/endOfParent|end-of-parent/)],
  ['multi-byte text in a box of bytes', complex('c', sized(3), str('b', REST)), both('aé', { c: { b: 'aé' } })],
]);
