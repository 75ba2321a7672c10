import { expect } from 'vitest';
import {
  byte,
  choice,
  complex,
  csv,
  discriminator,
  int,
  MANY,
  OPTIONAL,
  type Part,
  seq,
  sized,
  str,
} from '../testing/builder';
import { both, type Check, illegal, parses, rejects, table, unparses, VALIDATION_ERROR } from '../testing/table';

/** An infoset is in schema order, whatever the order in the data. */
function refusesOrder(...names: string[]): Check {
  const xml = `<t:r xmlns:t="urn:test">${names.map((name) => `<${name}>1</${name}>`).join('')}</t:r>`;
  return (compiled) => expect(compiled().unparse({ xml }).diagnostics).toMatchObject([{ id: 'unexpected-element' }]);
}

const PARSED = { occursCountKind: 'parsed' };
const FLOATING = { floating: 'yes' };
const UNORDERED = { sequenceKind: 'unordered' };
const tagged = (name: string, ...parts: Part[]) => str(name, { initiator: `${name}:` }, ...parts);
const [a, b, c] = ['a', 'b', 'c'].map((name) => tagged(name));
const notes = tagged('n', FLOATING, MANY, PARSED);

table('unordered sequences', [
  [
    'every order gives schema order',
    csv(UNORDERED, a, b, c),
    both('a:1,b:2,c:3', { a: 1, b: 2, c: 3 }),
    ...['a:1,c:3,b:2', 'b:2,a:1,c:3', 'b:2,c:3,a:1', 'c:3,a:1,b:2', 'c:3,b:2,a:1'].map((data) =>
      parses(data, { a: 1, b: 2, c: 3 }),
    ),
    refusesOrder('b', 'a', 'c'),
  ],
  ['a scalar must occur exactly once', csv(UNORDERED, a, b), rejects('a:1'), rejects('a:1,b:2,a:3'), rejects('')],
  [
    'occurrences need not be contiguous',
    csv(UNORDERED, tagged('a', MANY, PARSED), b, tagged('c', MANY, PARSED)),
    parses('c:1,a:2,b:3,a:4,c:5', { a: [2, 4], b: 3, c: [1, 5] }),
    both('b:3', { b: 3 }),
  ],
  [
    'counts are a matter for validation',
    csv(UNORDERED, tagged('a', { minOccurs: 2, maxOccurs: 3 }, PARSED), b),
    parses('b:0,a:1', { a: [1], b: 0 }),
    parses('a:1,b:0,a:2', { a: [1, 2], b: 0 }, { validate: true }),
    rejects('b:0,a:1', VALIDATION_ERROR, { validate: true }),
    rejects('a:1,a:1,b:0,a:1,a:1', VALIDATION_ERROR, { validate: true }),
  ],
  [
    'prefix separators',
    seq(UNORDERED, { separator: '/', separatorPosition: 'prefix' }, a, b),
    parses('/b:2/a:1', { a: 1, b: 2 }),
    rejects('b:2/a:1'),
  ],
  [
    'postfix separators',
    seq(UNORDERED, { separator: '/', separatorPosition: 'postfix' }, a, b),
    parses('b:2/a:1/', { a: 1, b: 2 }),
    rejects('b:2/a:1'),
  ],
  [
    'no separators',
    seq(UNORDERED, byte('a', { initiator: 'A' }), byte('b', { initiator: 'B' })),
    parses('B\x02A\x01', { a: 1, b: 2 }),
  ],
  [
    'members are tried in schema order',
    csv(UNORDERED, int('i', MANY, PARSED), str('s', MANY, PARSED)),
    parses('x,1,y,2', { i: [1, 2], s: ['x', 'y'] }),
  ],
  [
    'the enclosing sequence keeps a separator that no member follows',
    csv(complex('u', csv(UNORDERED, a, b)), c),
    parses('b:2,a:1,c:3', { u: { a: 1, b: 2 }, c: 3 }),
  ],
  [
    'initiatedContent makes a member known to exist',
    csv(
      UNORDERED,
      { initiatedContent: 'yes' },
      int('i', { initiator: '#' }, MANY, PARSED),
      str('s', { initiator: '#x' }, MANY, PARSED),
    ),
    rejects('#1,#xy'),
  ],
  [
    'a discriminator settles the member and not the enclosing choice',
    choice(complex('u', csv(UNORDERED, tagged('a', discriminator('{ fn:true() }')), b)), str('rest')),
    parses('a:1,x', { rest: 'a:1,x' }),
  ],
  [
    'a later expression sees the sorted occurrences',
    [
      seq({ terminator: ';' }, csv(UNORDERED, tagged('a', MANY, PARSED), b)),
      str('x', { inputValueCalc: '{ fn:concat(../a[2], ../b, xs:string(fn:count(../a))) }' }),
    ],
    parses('a:p,b:q,a:r;', { a: ['p', 'r'], b: 'q', x: 'rq2' }),
  ],
  [
    'within an array',
    seq({ separator: ';' }, complex('u', MANY, csv(UNORDERED, a, tagged('b', MANY, PARSED)))),
    parses('b:1,a:2,b:3;a:4;b:5,a:6', { u: [{ a: 2, b: [1, 3] }, { a: 4 }, { a: 6, b: [5] }] }),
  ],
  [
    'an empty member takes its default',
    csv(UNORDERED, tagged('a', { default: 'd' }), b),
    parses('b:2,a:', { a: 'd', b: 2 }),
  ],
  [
    'a nil member',
    csv(UNORDERED, tagged('a', { nillable: true, nilKind: 'literalValue', nilValue: '-' }), b),
    parses('b:2,a:-', { a: null, b: 2 }),
  ],
  [
    'a member of no length does not repeat for ever',
    [seq(UNORDERED, str('a', MANY, PARSED, { lengthKind: 'pattern', lengthPattern: 'a?' })), str('z')],
    parses('aaz', { a: ['a', 'a'], z: 'z' }),
  ],
  ['a group as a member', csv(UNORDERED, a, seq(b)), illegal(/unordered/)],
  ['an array that is not parsed', csv(UNORDERED, a, tagged('b', MANY)), illegal(/parsed/)],
  ['two members of one name', csv(UNORDERED, a, b, a), illegal(/unordered/)],
  ['no members', [a, csv(UNORDERED)], illegal(/unordered/)],
]);

table('floating elements', [
  [
    'a scalar floats to every position',
    csv(a, tagged('f', FLOATING), b),
    both('a:1,f:2,b:3', { a: 1, f: 2, b: 3 }),
    parses('f:2,a:1,b:3', { a: 1, f: 2, b: 3 }),
    parses('a:1,b:3,f:2', { a: 1, f: 2, b: 3 }),
    rejects('a:1,b:3'),
    rejects('f:1,a:1,f:2,b:3'),
    refusesOrder('f', 'a', 'b'),
  ],
  ['the others keep their order', csv(a, b, notes), rejects('b:2,a:1'), rejects('n:0,b:2,a:1'), rejects('a:1,n:0')],
  [
    'an array is scattered',
    csv(a, notes, b, c),
    parses('n:1,n:2,a:x,b:y,n:3,c:z,n:4', { a: 'x', n: [1, 2, 3, 4], b: 'y', c: 'z' }),
    both('a:x,b:y,c:z', { a: 'x', b: 'y', c: 'z' }),
  ],
  [
    'a fixed array cannot be interrupted',
    csv(tagged('a', MANY), b, notes),
    parses('n:0,a:1,a:2,n:3,b:4', { a: [1, 2], b: 4, n: [0, 3] }),
    rejects('a:1,n:0,a:2,b:4'),
  ],
  [
    'an optional member is found after a floating one',
    csv(a, tagged('b', OPTIONAL), c, notes),
    parses('a:1,n:0,b:2,c:3', { a: 1, b: 2, c: 3, n: [0] }),
    parses('a:1,n:0,c:3', { a: 1, c: 3, n: [0] }),
  ],
  [
    'all floating is unordered',
    csv(...['a', 'b', 'c'].map((name) => tagged(name, FLOATING))),
    parses('c:3,b:2,a:1', { a: 1, b: 2, c: 3 }),
    parses('b:2,c:3,a:1', { a: 1, b: 2, c: 3 }),
  ],
  [
    'the element of the position is tried first',
    csv(int('i'), int('j'), str('s', FLOATING)),
    parses('1,2,3', { i: 1, j: 2, s: 3 }),
    parses('1,x,3', { i: 1, j: 3, s: 'x' }),
  ],
  [
    'floating ones are tried in schema order',
    csv(a, int('i', FLOATING), str('s', FLOATING)),
    parses('7,x,a:1', { a: 1, i: 7, s: 'x' }),
  ],
  [
    'postfix separators',
    seq({ separator: '%NL;', separatorPosition: 'postfix' }, a, b, notes),
    parses('n:0\na:1\nn:2\nb:3\n', { a: 1, b: 3, n: [0, 2] }),
    unparses({ a: 1, b: 3, n: [0] }, 'a:1\nb:3\nn:0\n'),
  ],
  [
    'no separators',
    seq(tagged('a', sized(1)), tagged('f', FLOATING, sized(1)), tagged('b', sized(1))),
    parses('a:1b:3f:2', { a: 1, f: 2, b: 3 }),
  ],
  [
    'floating within floating',
    csv(a, complex('g', FLOATING, { initiator: '(', terminator: ')' }, csv(b, notes))),
    parses('(n:1,b:2),a:3', { a: 3, g: { b: 2, n: [1] } }),
  ],
  [
    'a counted array beside a floating element',
    csv(int('k'), tagged('a', MANY, { occursCountKind: 'expression', occursCount: '{ ../k }' }), notes),
    parses('2,n:0,a:1,a:2,n:3', { k: 2, a: [1, 2], n: [0, 3] }),
    parses('0,n:0', { k: 0, n: [0] }),
    rejects('2,n:0,a:1'),
  ],
  [
    'counts are validated over the whole sequence',
    csv(a, tagged('n', FLOATING, PARSED, { minOccurs: 2, maxOccurs: 2 })),
    parses('n:1,a:0,n:2', { a: 0, n: [1, 2] }, { validate: true }),
    rejects('n:1,a:0', VALIDATION_ERROR, { validate: true }),
  ],
  ['in an unordered sequence', csv(UNORDERED, a, notes), illegal(/floating/)],
  ['in a choice', choice(a, tagged('f', FLOATING)), illegal(/floating/)],
  ['beside a group', csv(seq(a), notes), illegal(/floating/)],
  ['an array that is not parsed', csv(a, tagged('f', FLOATING, MANY)), illegal(/parsed/)],
  ['two of one name', csv(tagged('f', FLOATING), a, tagged('f', FLOATING)), illegal(/named f/)],
]);
