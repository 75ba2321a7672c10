import { expect } from 'vitest';
import {
  assert,
  BINARY,
  byte,
  choice,
  complex,
  component,
  csv,
  dfdl,
  discriminator,
  el,
  facet,
  group,
  int,
  MANY,
  OPTIONAL,
  seq,
  simpleType,
  sized,
  str,
} from '../testing/builder';
import { bytesOf, hex } from '../testing/data';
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
} from '../testing/table';

const key = (choiceBranchKey: string) => ({ choiceBranchKey });
const computed = (type: string, expression: string) => el('x', type, { inputValueCalc: `{ ${expression} }` });
const TRUE = '{ fn:true() }';

table('choices', [
  [
    'the first branch that parses',
    choice(int('i'), str('s')),
    both('1', { i: 1 }),
    both('x', { s: 'x' }),
    refuses({}),
    refuses({ i: 1, s: 'x' }),
  ],
  [
    'a failed branch leaves nothing behind',
    choice(csv(int('a'), int('b')), csv(int('c'), str('d'))),
    both('1,x', { c: 1, d: 'x' }),
  ],
  ['a branch that parsed is final', [choice(str('a', sized(1)), str('b', sized(2))), int('i')], rejects('xy1')],
  ['an empty branch', [choice(int('i', sized(1)), seq()), str('z')], both('z', { z: 'z' })],
  [
    'a branch found by a later element',
    choice(seq(int('a', OPTIONAL), str('b', { initiator: 'b' })), str('c')),
    unparses({ b: 1 }, 'b1'),
  ],
  [
    'initiatedContent',
    choice({ initiatedContent: 'yes' }, int('i', { initiator: '#' }), str('s', { initiator: '#x' })),
    rejects('#xy'),
  ],
  [
    'an explicit length',
    [choice({ choiceLengthKind: 'explicit', choiceLength: 3 }, int('i', sized(1)), str('s', sized(3))), str('z')],
    both('1__z', { i: 1, z: 'z' }),
    both('abcz', { s: 'abc', z: 'z' }),
  ],
  [
    'dispatch',
    [
      byte('k'),
      choice(
        { choiceDispatchKey: '{ xs:string(./k) }' },
        str('s', key('1 2')),
        int('i', key('3')),
        str('n', { choiceBranchKeyRanges: '10 20' }),
      ),
    ],
    both('\x027', { k: 2, s: 7 }),
    both('\x037', { k: 3, i: 7 }),
    both('\x147', { k: 20, n: 7 }),
    rejects('\x047'),
    rejects('\x03x'),
  ],
  [
    'a key used twice',
    choice({ choiceDispatchKey: "{ 'a' }" }, str('s', key('a')), int('i', key('a'))),
    illegal(/"a"|'a'/),
  ],
  [
    'hidden',
    {
      globals: [group('h', choice(int('i', { default: 1 }), str('s', { default: 's' })))],
      body: csv(seq({ hiddenGroupRef: 't:h' }), str('z')),
    },
    both('1,z', { z: 'z' }),
    parses('x,z', { z: 'z' }),
    refuses({ i: 1, z: 'z' }),
  ],
  [
    'a group reference',
    { globals: [group('g', seq(int('a'), int('b')))], body: component('group', { ref: 't:g', separator: '/' }) },
    both('1/2', { a: 1, b: 2 }),
  ],
]);

table('asserts and discriminators', [
  [
    'an assert has a message',
    int('a', assert('{ . gt 0 }', { message: "{ fn:concat('bad ', xs:string(.)) }" })),
    both('1', { a: 1 }),
    rejects('0', { message: expect.stringContaining('bad 0') }),
    unparses({ a: 0 }, '0'),
  ],
  [
    'an assert makes the parser backtrack',
    choice(int('small', assert('{ . lt 10 }')), int('large')),
    parses('10', { large: 10 }),
  ],
  [
    'a pattern takes no data',
    choice(str('a', dfdl('assert', { testKind: 'pattern', testPattern: 'a+!' })), str('b')),
    parses('aa!x', { a: 'aa!x' }),
    parses('aax', { b: 'aax' }),
  ],
  [
    'a recoverable error',
    int('a', assert('{ . gt 0 }', { failureType: 'recoverableError' })),
    (compiled) =>
      expect(compiled().parse(bytesOf('0'))).toMatchObject({ complete: true, diagnostics: [VALIDATION_ERROR] }),
  ],
  [
    'a discriminator closes a choice',
    choice(csv(int('a', discriminator('{ . eq 1 }')), int('b')), str('s')),
    rejects('1,x'),
    parses('2,x', { s: '2,x' }),
  ],
  [
    'only the nearest',
    choice(choice(csv(int('a', discriminator(TRUE)), int('b')), str('s')), str('outer')),
    parses('1,x', { outer: '1,x' }),
  ],
  [
    'a second one closes the next',
    choice(choice(csv(int('a', discriminator(TRUE)), int('b', discriminator(TRUE)), int('c')), str('s')), str('outer')),
    rejects('1,2,x'),
  ],
  [
    'a discriminator closes an occurrence',
    [complex('c', MANY, str('k', sized(1), discriminator("{ . eq '#' }")), int('v', sized(1))), str('z')],
    parses('#1xx', { c: [{ k: '#', v: 1 }], z: 'xx' }),
    rejects('#1#x'),
  ],
  ['on a group it counts after a failure', choice(seq(discriminator(TRUE), int('a')), str('s')), rejects('x')],
]);

table('extension functions', [
  [
    'lookAhead',
    [computed('int', 'xs:int(dfdlx:lookAhead(12, 4))'), el('a', 'short', BINARY)],
    parses(hex('0127'), { x: 7, a: 295 }),
    rejects(hex('01')),
  ],
  [
    'bits',
    [byte('a'), computed('int', 'dfdlx:bitXor(dfdlx:leftShift(../a, 1), xs:unsignedByte(3))')],
    parses(hex('05'), { a: 5, x: 9 }),
  ],
  ['raw doubles', computed('double', 'dfdlx:doubleFromRawLong(4607182418800017408)'), parses('', { x: '1.0' })],
  ['checkRange', int('a', assert('{ dfdl:checkRangeInclusive(., 1, 5) }')), parses('5', { a: 5 }), rejects('6')],
  [
    'fn:error',
    [int('a'), computed('int', 'if (../a eq 1) then 1 else fn:error()')],
    parses('1', { a: 1, x: 1 }),
    rejects('2'),
  ],
  [
    'trace',
    [int('a'), computed('int', "dfdlx:trace(../a, 'seen')")],
    (compiled) => {
      const lines: string[] = [];
      compiled().parse(bytesOf('42'), { onTrace: (line) => lines.push(line) });
      expect(lines).toEqual([expect.stringMatching(/seen.*42/)]);
    },
  ],
  ['a type error at run time', [int('a', OPTIONAL), computed('int', '../a')], rejects('', SCHEMA_ERROR)],
]);

const validate = { validate: true };
const globals = [
  simpleType('digit', 'int', {}, facet('maxInclusive', 9)),
  simpleType('word', 'string', {}, facet('pattern', '[a-z]+'), facet('maxLength', 3)),
];
const faults = ({ diagnostics }: { diagnostics: readonly { kind: string; path?: string }[] }) =>
  diagnostics.map(({ kind, path }) => `${kind} ${path}`);

table('validation', [
  ['is off by default', { globals, body: el('a', 't:digit') }, both('10', { a: 10 }), both('9', { a: 9 }, validate)],
  [
    'reports every fault and still finishes',
    { globals, body: csv(el('w', 't:word'), el('a', 't:digit', MANY)) },
    (compiled) => {
      const parsed = compiled().parse(bytesOf('A,1,10'), validate);
      const unparsed = compiled().unparse({ object: { r: { w: 'A', a: ['1', '10'] } } }, validate);
      for (const result of [parsed, unparsed]) {
        expect(result).toMatchObject({ ok: false, complete: true });
        expect(faults(result)).toEqual(['Validation Error /r/w', 'Validation Error /r/a[2]']);
      }
      expect(bytesOf(unparsed.bytes).toString()).toBe('A,1,10');
    },
  ],
  [
    'does not steer the parser',
    { globals, body: choice(el('a', 't:digit'), str('s')) },
    rejects('10', VALIDATION_ERROR, validate),
  ],
  [
    'forgets an abandoned branch',
    { globals, body: choice(csv(el('a', 't:digit'), int('b')), str('s')) },
    parses('10,x', { s: '10,x' }, validate),
  ],
  [
    'a fixed value',
    int('a', { fixed: 1 }),
    both('1', { a: 1 }, validate),
    rejects('2', VALIDATION_ERROR, validate),
    refuses({ a: 2 }, VALIDATION_ERROR, validate),
  ],
  ['a calculated value', { globals, body: computed('t:digit', '10') }, rejects('', VALIDATION_ERROR, validate)],
  [
    'checkConstraints steers the parser',
    { globals, body: choice(el('a', 't:digit', assert('{ dfdl:checkConstraints(.) }')), str('s')) },
    parses('10', { s: 10 }),
  ],
  [
    'as a full XSD',
    { globals, body: el('a', 't:digit') },
    async (compiled) => {
      const check = (data: string) => compiled().validateXsd(compiled().parse(bytesOf(data)).infoset?.toXml() ?? '');
      expect(await check('9')).toEqual([]);
      expect(await check('10')).toMatchObject([VALIDATION_ERROR]);
    },
  ],
]);
