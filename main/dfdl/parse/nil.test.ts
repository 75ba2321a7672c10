import {
  BINARY,
  byte,
  choice,
  complex,
  csv,
  el,
  int,
  MANY,
  OPTIONAL,
  type Properties,
  seq,
  sized,
  str,
} from '../testing/builder';
import { hex } from '../testing/data';
import { both, illegal, parses, type Row, refuses, rejects, table, unparses } from '../testing/table';

const nil = (nilKind: string, nilValue: string, more: Properties = {}) => ({
  nillable: true,
  nilKind,
  nilValue,
  ...more,
});
const BRACKETS = { initiator: '[', terminator: ']' };
const POLICIES = [
  ['both', '[', ']'],
  ['initiator', '[', ''],
  ['terminator', '', ']'],
  ['none', '', ''],
];

table('nil values', [
  [
    'literal values',
    csv(int('a', MANY, nil('literalValue', 'nil -'))),
    both('1,nil', { a: [1, null] }),
    parses('-,-1', { a: [null, -1] }),
    rejects('NIL'),
  ],
  ['ignoring case', int('a', nil('literalValue', 'nil', { ignoreCase: 'yes' })), parses('NiL', { a: null })],
  ['the empty string', csv(int('a', nil('literalValue', '%ES;')), str('b')), both(',x', { a: null, b: 'x' })],
  [
    'white space',
    csv(int('a', nil('literalValue', '%WSP+;')), str('b')),
    parses(' \t,x', { a: null, b: 'x' }),
    both(' ,x', { a: null, b: 'x' }),
  ],
  [
    'after trimming',
    str('a', sized(5), nil('literalValue', 'nil'), { textPadKind: 'padChar', textTrimKind: 'padChar' }),
    both('nil  ', { a: null }),
  ],
  [
    'raw bytes in binary data',
    el('a', 'short', BINARY, nil('literalValue', '%#rFF;%#rFE;')),
    both(hex('FFFE'), { a: null }),
    both(hex('FFFF'), { a: -1 }),
  ],
  ['a repeated character', int('a', sized(3), nil('literalCharacter', '*')), both('***', { a: null }), rejects('**1')],
  ['a repeated byte', str('a', sized(2), nil('literalCharacter', '%#rFF;')), both(hex('FFFF'), { a: null })],
  ['a repeated character needs a fixed length', str('a', nil('literalCharacter', '*')), illegal(/literalCharacter/)],
  [
    'logical text',
    csv(int('a', MANY, nil('logicalValue', '-1 999'))),
    both('-1,5', { a: [null, 5] }),
    parses('0999,-01', { a: [null, null] }),
  ],
  [
    'logical, in its pattern',
    el('a', 'decimal', nil('logicalValue', '0'), { textNumberPattern: '0.00' }),
    both('0.00', { a: null }),
  ],
  ['logical binary', byte('a', MANY, nil('logicalValue', '255')), both(hex('01FF'), { a: [1, null] })],
  [
    'logical string',
    str('a', nil('logicalValue', 'none', { ignoreCase: 'yes' })),
    both('none', { a: null }),
    parses('NONE', { a: null }),
  ],
  [
    'logical date',
    el('a', 'date', nil('logicalValue', '1900-01-01'), {
      calendarPatternKind: 'explicit',
      calendarPattern: 'ddMMyyyy',
    }),
    both('01011900', { a: null }),
  ],
  ['logical hexBinary', el('a', 'hexBinary', sized(2), nil('logicalValue', 'ffff')), both(hex('FFFF'), { a: null })],
  [
    'logical keeps its delimiters',
    int('a', BRACKETS, nil('logicalValue', '0', { nilValueDelimiterPolicy: 'none' })),
    both('[0]', { a: null }),
    rejects('0'),
  ],
  ['logical, of the wrong type', int('a', nil('logicalValue', 'x')), illegal(/"x"|'x'/)],
  [
    'complex',
    csv(complex('c', nil('literalValue', '%ES;'), { lengthKind: 'delimited' }, int('i')), str('b')),
    both(',x', { c: null, b: 'x' }),
    both('1,x', { c: { i: 1 }, b: 'x' }),
  ],
  ['complex, with a value', complex('c', nil('literalValue', 'nil'), int('i')), illegal(/ES/)],
  ['not nillable', int('a'), refuses({ a: null }, { id: 'not-nillable' })],
  ...POLICIES.map(
    ([policy, before, after]): Row => [
      `nilValueDelimiterPolicy ${policy}`,
      csv(int('a', BRACKETS, nil('literalValue', 'nil', { nilValueDelimiterPolicy: policy })), str('b')),
      both(`${before}nil${after},x`, { a: null, b: 'x' }),
      both('[1],x', { a: 1, b: 'x' }),
      rejects(policy === 'both' ? 'nil,x' : '[nil],x'),
    ],
  ),
]);

table('empty values', [
  ...POLICIES.flatMap(([policy, before, after]): Row[] => {
    const framing = { ...BRACKETS, emptyValueDelimiterPolicy: policy };
    const empty = `${before}${after},x`;
    return [
      [
        `${policy}: a string`,
        csv(str('a', framing), str('b')),
        both(empty, { a: '', b: 'x' }),
        both('[v],x', { a: 'v', b: 'x' }),
        rejects('v,x'),
      ],
      [
        `${policy}: a default`,
        csv(int('a', framing, { default: 7 }), str('b')),
        parses(empty, { a: 7, b: 'x' }),
        rejects(policy === 'both' ? ',x' : '[],x'),
      ],
      [
        `${policy}: an optional string`,
        csv(str('a', framing, OPTIONAL), str('b')),
        parses(empty, policy === 'none' ? { b: 'x' } : { a: '', b: 'x' }),
      ],
      [
        `${policy}: hexBinary`,
        { format: { encoding: 'ISO-8859-1' }, body: csv(el('a', 'hexBinary', framing), str('b')) },
        both(empty, { a: '', b: 'x' }),
      ],
      [
        `${policy}: a complex element`,
        csv(complex('c', framing, { lengthKind: 'delimited' }, int('i', OPTIONAL)), str('b')),
        parses(empty, { c: {}, b: 'x' }),
        both('[],x', { c: {}, b: 'x' }),
        both('[1],x', { c: { i: 1 }, b: 'x' }),
      ],
    ];
  }),
  [
    'delimiters that the policy leaves out make a normal, empty string',
    csv(str('a', BRACKETS, { emptyValueDelimiterPolicy: 'none', default: 'd' }), str('b')),
    parses('[],x', { a: '', b: 'x' }),
    parses(',x', { a: 'd', b: 'x' }),
  ],
  ['treatAsAbsent', csv(str('a', { emptyElementParsePolicy: 'treatAsAbsent' }), str('b')), rejects(',x')],
  [
    'treatAsAbsent, optional',
    csv(str('a', MANY, BRACKETS, { emptyElementParsePolicy: 'treatAsAbsent' })),
    parses('[1],[],[2]', { a: [1, 2] }),
  ],
]);

table('default values', [
  [
    'when parsing',
    csv(int('a', { default: 1 }), str('b', { default: 'x' }), el('c', 'date', { fixed: '2001-02-03' })),
    parses(',,', { a: 1, b: 'x', c: '2001-02-03' }),
  ],
  ['no default', csv(int('a'), str('b')), rejects(',x')],
  [
    'required occurrences only',
    csv(int('a', { default: 7, minOccurs: 2, maxOccurs: 5 })),
    parses(',,,1', { a: [7, 7, 1] }),
    unparses({ a: [1] }, '1,7'),
    unparses({}, '7,7'),
  ],
  [
    'whatever counts the occurrences',
    csv(int('a', { default: 7, minOccurs: 2, maxOccurs: 5, occursCountKind: 'parsed' })),
    parses('1,,3', { a: [1, 7, 3] }),
    unparses({ a: [1] }, '1,7'),
  ],
  ['nil comes before the default', int('a', { default: 7 }, nil('literalValue', '%ES;')), parses('', { a: null })],
  [
    'nil as the default',
    csv(int('a', { default: 7 }, nil('literalValue', 'nil', { useNilForDefault: 'yes' })), str('b')),
    parses(',x', { a: null, b: 'x' }),
    unparses({ b: 'x' }, 'nil,x'),
  ],
  [
    'a computed length of zero',
    [byte('n'), int('a', sized('{ ../n }'), { default: 7 })],
    parses('\x00', { n: 0, a: 7 }),
  ],
  [
    'an expression sees the default',
    csv(int('n', { default: 2 }), str('a', sized('{ ../n }'))),
    parses(',ab', { n: 2, a: 'ab' }),
    unparses({ a: 'ab' }, '2,ab'),
  ],
  [
    'when unparsing',
    csv(int('a', { default: 1 }), str('b'), str('c', { fixed: 'z' }), int('d', OPTIONAL, { default: 4 })),
    unparses({ b: 'x' }, '1,x,z'),
    refuses({ a: 1 }),
  ],
  ['an empty string is not missing', csv(str('a', { default: 'd' }), str('b')), unparses({ a: '', b: 'x' }, ',x')],
  [
    'a missing complex element',
    csv(
      complex('c', seq({ separator: ':' }, int('a', { default: 1 }), complex('d', int('b', { default: 2 })))),
      str('z'),
    ),
    unparses({ z: 'z' }, '1:2,z'),
  ],
  ['a missing complex element with no defaults', csv(complex('c', int('a')), str('z')), refuses({ z: 'z' })],
  [
    'a missing choice takes the first branch that has defaults',
    csv(complex('c', choice(int('a'), int('b', { default: 2 }), int('d', { default: 3 }))), str('z')),
    unparses({ z: 'z' }, '2,z'),
  ],
  ['a default of the wrong type', int('a', { default: 'x' }), illegal(/"x"|'x'/)],
]);
