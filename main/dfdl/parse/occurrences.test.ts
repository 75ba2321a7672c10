import { byte, complex, csv, el, int, MANY, OPTIONAL, type Part, seq, sized, str } from '../testing/builder';
import { hex } from '../testing/data';
import { both, illegal, parses, refuses, rejects, table, unparses, VALIDATION_ERROR } from '../testing/table';

const validate = { validate: true };
const stopAt = (occursStopValue: string) => ({ ...MANY, occursCountKind: 'stopValue', occursStopValue });
const counted = (occursCount: string) => ({ ...MANY, occursCountKind: 'expression', occursCount });
const policy = (separatorSuppressionPolicy: string, ...parts: Part[]) => csv({ separatorSuppressionPolicy }, ...parts);
const optionals = [int('a'), int('b', OPTIONAL), int('c', OPTIONAL)];

table('occursCountKind', [
  [
    'fixed',
    [byte('a', { minOccurs: 2, maxOccurs: 2, occursCountKind: 'fixed' }), byte('z')],
    both(hex('010203'), { a: [1, 2], z: 3 }),
    rejects(hex('01')),
    refuses({ a: [1], z: 3 }),
    refuses({ a: [1, 2, 3], z: 3 }),
  ],
  ['fixed with a range', byte('a', { maxOccurs: 2, occursCountKind: 'fixed' }), illegal(/minOccurs/)],
  [
    'implicit',
    [int('a', sized(1), { minOccurs: 1, maxOccurs: 2 }), str('z')],
    both('123', { a: [1, 2], z: 3 }),
    both('1x', { a: [1], z: 'x' }),
    rejects('x'),
    refuses({ a: [1, 2, 3], z: '' }),
  ],
  ['never', [int('a', sized(1), { minOccurs: 0, maxOccurs: 0 }), str('z')], both('1', { z: 1 })],
  [
    'parsed',
    csv(int('a', { minOccurs: 2, maxOccurs: 3, occursCountKind: 'parsed' })),
    both('1', { a: [1] }),
    both('1,2,3,4', { a: [1, 2, 3, 4] }),
    rejects('1,2,3,4', VALIDATION_ERROR, validate),
    refuses({ a: [1] }, VALIDATION_ERROR, validate),
  ],
  [
    'expression',
    [byte('n'), byte('a', counted('{ ../n }')), byte('z')],
    both(hex('02 0708 09'), { n: 2, a: [7, 8], z: 9 }),
    both(hex('00 09'), { n: 0, z: 9 }),
    rejects(hex('03 0708')),
  ],
  [
    'occursIndex',
    [
      byte('n', { maxOccurs: 2, minOccurs: 2 }),
      str('s', counted('{ fn:count(../n) }'), sized('{ ../n[dfdl:occursIndex()] }')),
    ],
    both('\x01\x02abc', { n: [1, 2], s: ['a', 'bc'] }),
  ],
  [
    'an occurrence of no length ends an unbounded array',
    [complex('c', MANY, int('i', OPTIONAL, sized(1))), str('z')],
    parses('12z', { c: [{ i: 1 }, { i: 2 }], z: 'z' }),
  ],
  [
    'stopValue',
    [byte('a', stopAt('0 255')), byte('z')],
    both(hex('0102 00 09'), { a: [1, 2], z: 9 }),
    both(hex('00 09'), { z: 9 }),
    parses(hex('01 FF 09'), { a: [1], z: 9 }),
    rejects(hex('0102')),
    rejects(''),
    refuses({ a: [1, 255], z: 9 }),
  ],
  [
    'a stop value has its separator',
    csv(int('a', stopAt('-1')), str('z')),
    both('1,2,-1,z', { a: [1, 2], z: 'z' }),
    both('-1,z', { z: 'z' }),
    parses('1,-001,z', { a: [1], z: 'z' }),
    rejects('1,z'),
  ],
  [
    'a stop value has its framing',
    str('a', stopAt('END'), { initiator: '<', terminator: '>' }),
    both('<x><END>', { a: ['x'] }),
  ],
  [
    'a stop value with postfix separators',
    csv({ separatorPosition: 'postfix' }, el('a', 'decimal', stopAt('0'), { textNumberPattern: '0.0' })),
    both('1.5,0.0,', { a: [1.5] }),
  ],
  [
    'a stop value is not counted',
    [byte('a', stopAt('0'), { minOccurs: 1, maxOccurs: 2 }), int('n', { inputValueCalc: '{ fn:count(../a) }' })],
    both(hex('010200'), { a: [1, 2], n: 2 }, validate),
    rejects(hex('00'), VALIDATION_ERROR, validate),
    rejects(hex('01020300'), VALIDATION_ERROR, validate),
  ],
  [
    'nil before the stop value',
    csv(int('a', stopAt('0'), { nillable: true, nilKind: 'literalValue', nilValue: '-' })),
    both('1,-,0', { a: [1, null] }),
  ],
  ['a complex stop value', complex('c', stopAt('0'), byte('a')), illegal(/stopValue/)],
  ['a stop value of the wrong type', byte('a', stopAt('0 256')), illegal(/256/)],
]);

table('separator suppression', [
  [
    'never',
    policy('never', ...optionals),
    both('1,,', { a: 1 }),
    both('1,,3', { a: 1, c: 3 }),
    rejects('1,2'),
    rejects('1'),
  ],
  [
    'never, with an array',
    policy('never', int('a', { minOccurs: 0, maxOccurs: 3 })),
    both('1,,', { a: [1] }),
    parses(',2,', { a: [2] }),
    rejects('1,'),
  ],
  ['never, unbounded', policy('never', int('a', MANY)), illegal(/unbounded/)],
  [
    'trailingEmpty',
    policy('trailingEmpty', ...optionals),
    both('1', { a: 1 }),
    both('1,,3', { a: 1, c: 3 }),
    both('1,2', { a: 1, b: 2 }),
    parses('1,,', { a: 1 }),
    rejects('1,,,'),
  ],
  [
    'trailingEmptyStrict',
    policy('trailingEmptyStrict', ...optionals),
    both('1', { a: 1 }),
    both('1,,3', { a: 1, c: 3 }),
    rejects('1,'),
    rejects('1,2,'),
  ],
  [
    'an array that is not trailing has all its separators',
    policy('trailingEmpty', int('a', { minOccurs: 0, maxOccurs: 3 }), str('z')),
    both('1,,,z', { a: [1], z: 'z' }),
  ],
  [
    'anyEmpty',
    policy('anyEmpty', int('a', MANY), str('z', { initiator: '#' })),
    both('1,2,#z', { a: [1, 2], z: 'z' }),
    parses('1,,,2,#z', { a: [1, 2], z: 'z' }),
    both('#z', { z: 'z' }),
  ],
  [
    'anyEmpty leaves out empty optional strings',
    policy('anyEmpty', str('a', MANY)),
    unparses({ a: ['x', '', 'y', ''] }, 'x,y'),
  ],
  [
    'required empty strings keep their separators',
    policy('anyEmpty', str('a'), str('b'), str('c')),
    both(',,', { a: '', b: '', c: '' }),
  ],
  [
    'prefix',
    policy('trailingEmpty', { separatorPosition: 'prefix' }, ...optionals),
    both(',1,,3', { a: 1, c: 3 }),
    both(',1', { a: 1 }),
    rejects('1'),
  ],
  [
    'postfix',
    policy('trailingEmpty', { separatorPosition: 'postfix' }, ...optionals),
    both('1,,3,', { a: 1, c: 3 }),
    both('1,', { a: 1 }),
    rejects('1'),
  ],
  [
    'a calculated element has no separator',
    csv(int('a'), int('x', { inputValueCalc: '{ ../a + 1 }' }), int('b')),
    both('1,5', { a: 1, x: 2, b: 5 }),
  ],
  [
    'a trailing group',
    policy('trailingEmpty', int('a'), seq({ separator: ':' }, int('b', OPTIONAL))),
    both('1', { a: 1 }),
    both('1,2', { a: 1, b: 2 }),
  ],
  [
    'an optional record of empty fields is kept',
    seq({ separator: ';' }, complex('c', MANY, csv(str('a'), str('b')))),
    both('1,2;,', {
      c: [
        { a: 1, b: 2 },
        { a: '', b: '' },
      ],
    }),
  ],
]);
