import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  assert,
  BINARY,
  bitField,
  byte,
  choice,
  compile,
  complex,
  csv,
  dfdl,
  el,
  group,
  int,
  LSB_FIRST,
  MANY,
  OPTIONAL,
  type Part,
  seq,
  simpleType,
  sized,
  str,
} from '../testing/builder';
import { bits, bytesOf, hex } from '../testing/data';
import {
  both,
  illegal,
  parses,
  refuses,
  rejects,
  SCHEMA_ERROR,
  table,
  unparses,
  VALIDATION_ERROR,
  warns,
} from '../testing/table';

const calc = (expression: string) => ({ outputValueCalc: `{ ${expression} }` });
const valueBytes = (path: string) => calc(`dfdl:valueLength(${path}, 'bytes')`);
const contentBytes = (path: string) => calc(`dfdl:contentLength(${path}, 'bytes')`);
const prefixed = (type: string) => ({
  lengthKind: 'prefixed',
  prefixLengthType: `t:${type}`,
  prefixIncludesPrefixLength: 'no',
});
const SEMICOLON = { terminator: ';' };
const PADDED = { textPadKind: 'padChar', textTrimKind: 'padChar', textStringPadCharacter: '.' };
const globals = [simpleType('u8', 'unsignedByte', BINARY), simpleType('nested', 'int', prefixed('u8'))];
/** A number of unknown width that copies `z`, which comes last. */
const copyOfZ = (...parts: Part[]) => int('n', calc('/t:r/z'), SEMICOLON, ...parts);
const z = int('z');

table('outputValueCalc', [
  [
    'replaces what the infoset says',
    csv(int('a'), int('b', calc('../a * 2'))),
    unparses({ a: 2 }, '2,4'),
    unparses({ a: 2, b: 9 }, '2,4'),
  ],
  ['a later value', csv(int('a', calc('../b + 1')), int('b')), unparses({ b: 99 }, '100,99')],
  [
    'a chain of later calculations',
    csv(int('a', calc('../b + 1')), int('b', calc('../c * 10')), int('c', calc('../d')), int('d')),
    unparses({ d: 5 }, '51,50,5,5'),
  ],
  ['a later default', csv(int('a', calc('../b')), int('b', { default: 7 })), unparses({}, '7,7')],
  [
    'a later count',
    csv(int('n', calc('fn:count(../a)')), str('a', MANY)),
    unparses({ a: ['x', 'y'] }, '2,x,y'),
    unparses({}, '0'),
  ],
  [
    'a later optional element',
    [byte('has', calc('if (fn:exists(../a)) then 1 else 0')), str('a', OPTIONAL)],
    unparses({ a: 'x' }, '\x01x'),
    unparses({}, '\x00'),
  ],
  [
    'a later branch',
    [byte('tag', calc('if (fn:exists(../a)) then 1 else 2')), choice(str('a'), int('b'))],
    unparses({ a: 'x' }, '\x01x'),
    unparses({ b: 5 }, '\x025'),
  ],
  [
    'a later nil',
    csv(
      el('is', 'string', calc("if (fn:nilled(../a)) then 'y' else 'n'")),
      int('a', { nillable: true, nilKind: 'literalValue', nilValue: '-' }),
    ),
    unparses({ a: null }, 'y,-'),
    unparses({ a: 1 }, 'n,1'),
  ],
  [
    'the next occurrence',
    csv(
      complex(
        'c',
        MANY,
        int(
          'next',
          SEMICOLON,
          calc('if (dfdl:occursIndex() lt fn:count(../../c)) then ../../c[dfdl:occursIndex() + 1]/v else 0'),
        ),
        int('v'),
      ),
    ),
    unparses({ c: [{ v: 1 }, { v: 22 }, { v: 3 }] }, '22;1,3;22,0;3'),
  ],
  [
    'a later inputValueCalc element',
    csv(int('a', calc('../b')), int('b', { inputValueCalc: '{ ../a }' })),
    unparses({ b: 4 }, '4'),
  ],
  [
    'an element that never comes',
    csv(int('a', calc('../b')), int('b', OPTIONAL)),
    (compiled) => expect(compiled().unparse({ object: { r: {} } }).diagnostics).toMatchObject([{ path: '/r/a' }]),
  ],
  [
    'a late failure names its element',
    csv(int('a', calc('1 idiv ../b')), int('b')),
    refuses({ b: 0 }, { path: '/r/a' }),
  ],
  [
    'a late value that does not fit',
    [int('a', sized(1), calc('../b')), int('b')],
    refuses({ b: 10 }, { path: '/r/a' }),
  ],
  [
    'a late value is escaped for the delimiters around it',
    {
      globals: [
        dfdl(
          'defineEscapeScheme',
          { name: 'e' },
          dfdl('escapeScheme', {
            escapeKind: 'escapeCharacter',
            escapeCharacter: '/',
            escapeEscapeCharacter: '',
            extraEscapedCharacters: '',
          }),
        ),
      ],
      body: [csv(SEMICOLON, str('a', { escapeSchemeRef: 't:e' }, calc('../b'))), str('b')],
    },
    unparses({ b: '1,2;' }, '1/,2/;;1,2;'),
  ],
  [
    'a late empty value follows emptyValueDelimiterPolicy',
    csv(str('a', { initiator: '[', terminator: ']', emptyValueDelimiterPolicy: 'none' }, calc('../b')), str('b')),
    unparses({ b: '' }, ','),
    unparses({ b: 'x' }, '[x],x'),
  ],
  [
    'a late value decides whether a separator is needed',
    csv(str('a'), complex('c', OPTIONAL, str('v', calc('../../b'))), str('b')),
    unparses({ a: 'a', c: {}, b: '' }, 'a,'),
    unparses({ a: 'a', c: {}, b: 'b' }, 'a,b,b'),
  ],
  [
    'a late value decides on trailing separators',
    [
      csv(
        SEMICOLON,
        { separatorSuppressionPolicy: 'trailingEmpty' },
        str('a'),
        str('o', OPTIONAL),
        complex('c', OPTIONAL, str('v', calc('../../b'))),
      ),
      str('b'),
    ],
    unparses({ a: 'a', c: {}, b: '' }, 'a;'),
    unparses({ a: 'a', c: {}, b: 'b' }, 'a,,b;b'),
  ],
  [
    'a terminator cannot wait for a late value',
    [str('d', sized(1), calc('fn:substring(../z, 1, 1)')), str('a', { terminator: '{ ../d }' }), str('z')],
    refuses({ a: 'a', z: '!z' }, { ...SCHEMA_ERROR, id: 'forward-reference' }),
  ],
  [
    'a separator cannot wait for a late value',
    [str('d', sized(1), calc('fn:substring(../z, 1, 1)')), seq({ separator: '{ ./d }' }, str('a'), str('z'))],
    refuses({ a: 'a', z: '!z' }, { ...SCHEMA_ERROR, id: 'forward-reference' }),
  ],
  [
    'a byte order waits for a late value',
    [
      byte('o', calc('../z')),
      el('a', 'short', BINARY, { byteOrder: "{ if (../o eq 1) then 'littleEndian' else 'bigEndian' }" }),
      z,
    ],
    unparses({ a: 2, z: 1 }, '\x01\x02\x001'),
  ],
  [
    'an encoding waits for a late value',
    [byte('e', calc('../z')), str('a', sized(2), { encoding: "{ if (../e eq 1) then 'UTF-16BE' else 'ASCII' }" }), z],
    unparses({ a: 'a', z: 1 }, '\x01\x00a1'),
  ],
  [
    'in a hidden group',
    {
      globals: [group('h', seq(byte('n', valueBytes('../s'))))],
      body: [seq({ hiddenGroupRef: 't:h' }), str('s', sized('{ ../n }'))],
    },
    both('\x03aé', { s: 'aé' }),
  ],
  [
    'is validated',
    {
      globals: [simpleType('small', 'int', {}, '<xs:maxInclusive value="5"/>')],
      body: csv(el('a', 't:small', calc('../b')), int('b')),
    },
    unparses({ b: 6 }, '6,6'),
    refuses({ b: 6 }, { ...VALIDATION_ERROR, path: '/r/a' }, { validate: true }),
  ],
  [
    'may give the unsigned bit pattern of a signed type',
    el('a', 'short', BINARY, sized(1), calc('255')),
    unparses({}, hex('FF')),
  ],
  ['on an optional element', int('a', OPTIONAL, calc('1')), illegal(/optional/)],
  ['with a default', int('a', { default: 1 }, calc('1')), warns('ignoreDFDLProperty'), unparses({}, '1')],
  ['with inputValueCalc', int('a', { inputValueCalc: '{ 1 }' }, calc('1')), illegal(/inputValueCalc/)],
]);

table('lengths of later elements', [
  [
    'a length that its element uses',
    [byte('n', valueBytes('../s')), str('s', sized('{ ../n }'))],
    both('\x04é!!', { n: 4, s: 'é!!' }),
  ],
  [
    'in each unit',
    csv(
      ...['bits', 'bytes', 'characters'].map((unit) => int(unit, calc(`dfdl:valueLength(../s, '${unit}')`))),
      str('s'),
    ),
    unparses({ s: 'a€' }, '32,4,2,a€'),
  ],
  [
    'value and content differ by the padding',
    csv(
      int('v', valueBytes('../s')),
      int('c', contentBytes('../s')),
      str('s', sized(5), PADDED, { initiator: '<', terminator: '>' }),
    ),
    unparses({ s: 'ab' }, '2,5,<ab...>'),
  ],
  [
    'a length rounded up',
    [
      byte('n', calc("(dfdl:valueLength(../s, 'bytes') + 3) idiv 4 * 4")),
      str('s', sized('{ ../n }'), PADDED, { textStringJustification: 'center' }),
    ],
    unparses({ s: 'ab' }, '\x04.ab.'),
  ],
  [
    'a box',
    [byte('n', calc("dfdl:valueLength(../c, 'bytes') + 1")), complex('c', sized('{ ../n }'), csv(int('a', MANY))), z],
    unparses({ c: { a: [1, 22] }, z: 7 }, '\x051,22_7'),
  ],
  [
    'a box that is too small',
    [byte('n', calc("dfdl:valueLength(../c, 'bytes') - 1")), complex('c', sized('{ ../n }'), int('a'))],
    refuses({ c: { a: 12 } }, { path: '/r/c' }),
  ],
  [
    'a prefix is no part of the content',
    { globals, body: [byte('n', contentBytes('../s')), str('s', prefixed('u8'))] },
    unparses({ s: 'ab' }, '\x02\x02ab'),
  ],
  [
    'the enclosing element, from a field of fixed width',
    complex('c', byte('n', contentBytes('..')), str('s')),
    unparses({ c: { s: 'ab' } }, '\x03ab'),
  ],
  [
    'the enclosing element, from a text field of fixed width',
    complex('c', int('n', sized(2), { textNumberPattern: '00' }, contentBytes('..')), str('s')),
    unparses({ c: { s: 'ab' } }, '04ab'),
  ],
  [
    'nested lengths of unknown width',
    [
      int('n', SEMICOLON, valueBytes('../c')),
      complex('c', sized('{ ../n }'), int('m', SEMICOLON, valueBytes('../s')), str('s', sized('{ ../m }'))),
    ],
    unparses({ c: { s: '0123456789' } }, '13;10;0123456789'),
  ],
  [
    'a nil',
    csv(int('n', contentBytes('../a')), int('a', { nillable: true, nilKind: 'literalValue', nilValue: 'nil' })),
    unparses({ a: null }, '3,nil'),
  ],
  [
    'bits',
    [
      bitField('n', 4, calc("dfdl:valueLength(../c, 'bits')")),
      complex('c', { alignmentUnits: 'bits' }, seq({ alignmentUnits: 'bits' }, bitField('a', 3, MANY))),
    ],
    unparses({ c: { a: [1, 2, 3, 4] } }, bits('1100 001 010 011 100')),
  ],
  [
    'each record of an array',
    complex('c', MANY, byte('n', valueBytes('../s')), str('s', sized('{ ../n }'))),
    unparses({ c: [{ s: 'a' }, { s: '' }, { s: 'bc' }] }, '\x01a\x00\x02bc'),
  ],
  [
    'content with alignment, after a hole of known width',
    [byte('n', contentBytes('../c')), complex('c', byte('a'), byte('b', { alignment: 4 }))],
    unparses({ c: { a: 1, b: 2 } }, '\x04\x01__\x02'),
  ],
  [
    'aligned content with alignment, after a hole of unknown width',
    [int('n', SEMICOLON, contentBytes('../c')), complex('c', { alignment: 4 }, byte('a'), byte('b', { alignment: 4 }))],
    unparses({ c: { a: 1, b: 2 } }, '5;__\x01___\x02'),
  ],
  [
    'text after a hole of unknown bits',
    {
      format: { alignmentUnits: 'bits', fillByte: '%#r00;' },
      body: [
        bitField('w', 4, calc("dfdl:valueLength(../s, 'bytes')")),
        bitField('v', '{ ../w }'),
        str('s', { alignment: 'implicit' }),
      ],
    },
    unparses({ v: 1, s: 'ab' }, bytesOf(bits('0010 01 00'), 'ab')),
  ],
]);

table('holes of unknown length', [
  [
    'then alignment',
    [copyOfZ(), byte('a', { alignment: 4 }), z],
    unparses({ a: 9, z: 1 }, '1;__\x091'),
    unparses({ a: 9, z: 123 }, '123;\x09123'),
    unparses({ a: 9, z: 1234 }, '1234;___\x091234'),
  ],
  [
    'then alignment twice',
    [copyOfZ(), byte('a', { alignment: 2 }), byte('b', { alignment: 8 }), z],
    unparses({ a: 1, b: 2, z: 12 }, '12;_\x01___\x0212'),
  ],
  [
    'within a box',
    [complex('c', sized(6), copyOfZ(), str('s')), z],
    unparses({ c: { s: 's' }, z: 12 }, '12;s__12'),
    refuses({ c: { s: 's' }, z: 12345 }, { path: '/r/c' }),
  ],
  [
    'within a box of characters',
    [complex('c', sized(4, 'characters'), str('s', sized(1, 'characters')), copyOfZ()), z],
    unparses({ c: { s: '€' }, z: 12 }, '€12;12'),
  ],
  [
    'within a choice of explicit length',
    [choice({ choiceLengthKind: 'explicit', choiceLength: 5 }, complex('c', copyOfZ()), str('s')), z],
    unparses({ c: {}, z: 12 }, '12;__12'),
  ],
  [
    'before an endOfParent element',
    {
      format: { encoding: 'ASCII' },
      body: [
        complex(
          'c',
          sized(6),
          copyOfZ(),
          str('s', { lengthKind: 'endOfParent', textStringJustification: 'right' }, PADDED),
        ),
        z,
      ],
    },
    unparses({ c: { s: 's' }, z: 12 }, '12;..s12'),
  ],
  [
    'within nested prefixes',
    { globals, body: [complex('c', prefixed('nested'), complex('d', prefixed('u8'), copyOfZ())), z] },
    unparses({ c: { d: {} }, z: 123456789 }, '\x0211\x0a123456789;123456789'),
  ],
  [
    'that has a prefix',
    { globals, body: [int('n', prefixed('nested'), calc('../z')), byte('a', { alignment: 8 }), z] },
    unparses({ a: 1, z: 123 }, '\x013123___\x01123'),
  ],
  [
    'a prefixed box with alignment inside',
    { globals, body: [copyOfZ(), complex('c', prefixed('u8'), byte('a', { alignment: 4 })), z] },
    unparses({ c: { a: 7 }, z: 1 }, '1;\x02_\x071'),
  ],
  [
    'of bits, then bits',
    [bitField('w', 3, calc('../z')), bitField('v', '{ ../w }'), bitField('a', 9), bitField('z', 8)],
    unparses({ v: 9, a: 257, z: 4 }, bits('100 1001 100000001 00000100')),
  ],
  [
    'of bits, least significant first',
    {
      format: LSB_FIRST,
      body: [bitField('w', 3, calc('../z')), bitField('v', '{ ../w }'), bitField('a', 9), bitField('z', 8)],
    },
    unparses({ v: 9, a: 259, z: 4 }, bits('1 1001 100 10000001 00000100')),
  ],
  [
    'of bits, then another bit order',
    [
      bitField('w', 3, calc('../z')),
      bitField('v', '{ ../w }'),
      bitField('a', 3, LSB_FIRST),
      bitField('z', 5, LSB_FIRST),
    ],
    unparses({ v: 1, a: 3, z: 5 }, bits('101 00001 00101 011')),
    unparses({ v: 1, a: 3, z: 4 }, bits('100 0001 1 00100 011')),
  ],
  [
    'of bits, then alignment and another bit order',
    {
      format: { fillByte: '%#r00;' },
      body: [
        bitField('w', 3, calc('../z')),
        bitField('v', '{ ../w }'),
        seq(bitField('a', 3, LSB_FIRST), bitField('z', 5, LSB_FIRST)),
      ],
    },
    unparses({ v: 1, a: 3, z: 2 }, bits('010 01 000 00010 011')),
  ],
  [
    'of 7-bit characters',
    {
      format: { ...LSB_FIRST, encoding: 'X-DFDL-US-ASCII-7-BIT-PACKED', alignmentUnits: 'bits' },
      body: [str('s', calc('xs:string(../z)')), bitField('z', 2)],
    },
    unparses({ z: 3 }, bits('1 0110011 0000000 1')),
  ],
]);

const CYCLE = { kind: 'Schema Definition Error', id: 'circular-calculation' } as const;

table('cycles', [
  [
    'two values',
    csv(int('a', calc('../b')), int('b', calc('../a'))),
    refuses({}, { ...CYCLE, message: expect.stringMatching(/\/r\/a.*\/r\/b/) }),
  ],
  ['its own length', int('a', valueBytes('../a')), refuses({}, CYCLE)],
  [
    'the length of what encloses a number of unknown width',
    complex('c', int('n', contentBytes('..'))),
    refuses({ c: {} }, CYCLE),
  ],
  [
    'the content length that the value sets',
    [byte('n', contentBytes('../s')), str('s', sized('{ ../n }'))],
    refuses({ s: 'a' }, CYCLE),
  ],
  [
    'through alignment',
    [int('n', contentBytes('../c')), complex('c', byte('a', { alignment: 4 }))],
    refuses({ c: { a: 1 } }, CYCLE),
  ],
]);

const variable = (more = {}) => dfdl('defineVariable', { name: 'v', type: 'xs:int', ...more });
const setV = (value: string) => dfdl('setVariable', { ref: 't:v', value });
const newV = (defaultValue: string) => dfdl('newVariableInstance', { ref: 't:v', defaultValue });
const readV = (name: string) => int(name, { inputValueCalc: '{ $t:v }' });

table('variables', [
  [
    'set and read',
    { globals: [variable()], body: [byte('n', setV('{ . }')), str('s', sized('{ $t:v }'))] },
    both('\x02ab', { n: 2, s: 'ab' }),
  ],
  [
    'external',
    { globals: [variable({ external: true, defaultValue: 1 })], body: [str('s', sized('{ $t:v }')), str('z')] },
    both('abc', { s: 'a', z: 'bc' }),
    ...['v', 't:v', '{urn:test}v'].map((name) => both('abc', { s: 'ab', z: 'c' }, { variables: { [name]: '2' } })),
    rejects('abc', SCHEMA_ERROR, { variables: { v: 'x' } }),
    rejects('abc', SCHEMA_ERROR, { variables: { w: '1' } }),
  ],
  [
    'not external',
    { globals: [variable({ defaultValue: 1 })], body: readV('a') },
    rejects('', SCHEMA_ERROR, { variables: { v: '2' } }),
  ],
  [
    'predefined',
    el('a', 'short', BINARY, { byteOrder: '{ $dfdl:byteOrder }' }),
    both(hex('0001'), { a: 1 }),
    both(hex('0100'), { a: 1 }, { variables: { 'dfdl:byteOrder': 'littleEndian' } }),
  ],
  [
    'set twice',
    { globals: [variable()], body: byte('n', MANY, setV('{ . }')) },
    rejects(hex('0102'), SCHEMA_ERROR),
    refuses({ n: [1, 2] }, SCHEMA_ERROR),
  ],
  [
    'never set',
    { globals: [variable()], body: int('a', sized('{ $t:v }')) },
    rejects('1', SCHEMA_ERROR),
    refuses({ a: 1 }, SCHEMA_ERROR),
  ],
  [
    'set after its default was read',
    { globals: [variable({ defaultValue: 1 })], body: [readV('a'), byte('n', setV('{ . }')), readV('b')] },
    parses('\x02', { a: 1, n: 2, b: 2 }),
    (compiled) =>
      expect(compiled().parse(hex('02')).diagnostics).toMatchObject([{ kind: 'Schema Definition Warning' }]),
  ],
  [
    'backtracking undoes a setting',
    {
      globals: [variable()],
      body: [
        choice(seq(byte('a', setV('{ 1 }')), seq(assert('{ fn:false() }'))), byte('b', setV('{ 2 }'))),
        readV('v'),
      ],
    },
    parses('\x00', { b: 0, v: 2 }),
  ],
  [
    'a new instance has a scope',
    { globals: [variable({ defaultValue: 1 })], body: [seq(newV('{ 5 }'), readV('a')), readV('b')] },
    parses('', { a: 5, b: 1 }),
  ],
  [
    'a new instance for each occurrence',
    {
      globals: [variable()],
      body: complex(
        'c',
        MANY,
        seq(
          dfdl('newVariableInstance', { ref: 't:v' }),
          byte('n', valueBytes('../s'), setV('{ . }')),
          str('s', sized('{ $t:v }')),
        ),
      ),
    },
    both('\x01a\x02bc', {
      c: [
        { n: 1, s: 'a' },
        { n: 2, s: 'bc' },
      ],
    }),
  ],
  [
    'a waiting calculation keeps its instance',
    {
      globals: [variable({ defaultValue: 1 })],
      body: [seq(newV('{ 5 }'), int('a', SEMICOLON, calc('$t:v + ../z'))), z],
    },
    unparses({ z: 2 }, '7;2'),
  ],
  [
    'a new instance waits for a calculation',
    { globals: [variable()], body: [copyOfZ(), seq(newV('{ ./n }'), str('s', sized('{ $t:v }'))), z] },
    unparses({ s: 'a', z: 3 }, '3;a__3'),
  ],
]);

const swapped = (...parts: Part[]) => seq({ layer: 'byteSwap:twobyteswap' }, ...parts);

table('calculations and layers', [
  [
    'from within a layer to after it',
    { layers: ['byteSwap'], body: [complex('c', swapped(copyOfZ())), byte('a', { alignment: 8 }), z] },
    unparses({ c: {}, a: 1, z: 123 }, '21;3____\x01123'),
  ],
  [
    'from before a layer into it',
    { layers: ['byteSwap'], body: [byte('n', valueBytes('../c/s')), complex('c', swapped(str('s')))] },
    unparses({ c: { s: 'abcd' } }, '\x04badc'),
  ],
  [
    'the stored length of a layer',
    {
      layers: ['base64_MIME'],
      body: [
        byte('n', valueBytes('../c')),
        complex('c', sized('{ ../n }'), seq({ layer: 'base64_MIME:base64_MIME' }, str('s'))),
        z,
      ],
    },
    both('\x04YWI=1', { n: 4, c: { s: 'ab' }, z: 1 }),
  ],
  [
    'a layer variable that waits for the content',
    {
      layers: ['fixedLength'],
      body: [
        byte('n', valueBytes('../c/s')),
        complex(
          'c',
          seq(
            dfdl('newVariableInstance', { ref: 'fixedLength:fixedLength', defaultValue: '{ ../n }' }),
            seq({ layer: 'fixedLength:fixedLength' }, str('s')),
          ),
        ),
        z,
      ],
    },
    both('\x02ab1', { n: 2, c: { s: 'ab' }, z: 1 }),
  ],
  [
    'layers within layers',
    { layers: ['byteSwap', 'base64_MIME'], body: [swapped(seq({ layer: 'base64_MIME:base64_MIME' }, copyOfZ())), z] },
    unparses({ z: 12 }, 'TM7I12'),
  ],
  [
    'the stored length from within',
    { layers: ['byteSwap'], body: complex('c', swapped(int('n', contentBytes('..')))) },
    refuses({ c: {} }, CYCLE),
  ],
]);

test('a length before gzip data whose content waits for what follows', () => {
  const packed = complex('c', sized('{ ../size }'), seq({ layer: 'gzip:gzip' }, copyOfZ()));
  const processor = compile({
    layers: ['gzip'],
    body: [byte('size', valueBytes('../c')), packed, z],
  });
  const { bytes } = processor.unparse({ object: { r: { c: {}, z: '42' } } });
  expect(bytes[0]).toBe(bytes.length - 3);
  expect(gunzipSync(bytes.subarray(1, -2)).toString()).toBe('42;');
});
