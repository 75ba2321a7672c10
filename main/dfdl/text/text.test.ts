import { csv, dfdl, el, facet, int, MANY, type Properties, seq, simpleType, sized, str } from '../testing/builder';
import { hex } from '../testing/data';
import { both, parses, refuses, rejects, table, unparses } from '../testing/table';

const padded = (textStringJustification: string) => ({
  textPadKind: 'padChar',
  textTrimKind: 'padChar',
  textStringPadCharacter: '.',
  textStringJustification,
});
const atLeast = (length: number) =>
  simpleType('long', 'string', { lengthUnits: 'characters' }, facet('minLength', length));
const cut = (textStringJustification: string) =>
  str('a', sized(2, 'characters'), { truncateSpecifiedLengthString: 'yes', textStringJustification });

table('padding, trimming and truncation', [
  ['left', str('a', sized(5), padded('left')), both('.ab..', { a: '.ab' }), both('.....', { a: '' })],
  ['right', str('a', sized(5), padded('right')), both('..ab.', { a: 'ab.' })],
  ['center', str('a', sized(6), padded('center')), both('..ab..', { a: 'ab' })],
  [
    'delimited',
    { globals: [atLeast(3)], body: csv(el('a', 't:long', MANY, padded('left'))) },
    both('a..,abcd', { a: ['a', 'abcd'] }),
  ],
  [
    'a wide pad character',
    str('a', sized(3, 'characters'), padded('left'), { textStringPadCharacter: '€' }),
    both('é€€', { a: 'é' }),
  ],
  [
    'zeros leave a zero',
    int('a', sized(3), { textPadKind: 'padChar', textTrimKind: 'padChar', textNumberPadCharacter: '0' }),
    both('000', { a: 0 }),
    both('010', { a: 10 }),
  ],
  ['truncating on the right', cut('left'), unparses({ a: 'a😀c' }, 'a😀')],
  ['truncating on the left', cut('right'), unparses({ a: 'a😀c' }, '😀c')],
  ['a centred value cannot be truncated', cut('center'), refuses({ a: 'abc' })],
]);

function escaped(scheme: Properties, body = seq({ separator: ';' }, str('a', MANY)), format: Properties = {}) {
  const definition = dfdl('escapeScheme', {
    escapeEscapeCharacter: '',
    extraEscapedCharacters: '',
    generateEscapeBlock: 'whenNeeded',
    ...scheme,
  });
  return {
    body,
    format: { escapeSchemeRef: 't:e', ...format },
    globals: [atLeast(6), dfdl('defineEscapeScheme', { name: 'e' }, definition)],
  };
}

const SLASH = { escapeKind: 'escapeCharacter', escapeCharacter: '/' };
const block = (escapeBlockStart: string, escapeBlockEnd: string, escapeEscapeCharacter: string) => ({
  escapeKind: 'escapeBlock',
  escapeBlockStart,
  escapeBlockEnd,
  escapeEscapeCharacter,
});
const pairs = (stored: Record<string, string>) =>
  Object.entries(stored).map(([value, data]) => both(`${data};z`, { a: [value, 'z'] }));

table('escape schemes', [
  [
    'a character that escapes itself',
    escaped({ ...SLASH, escapeEscapeCharacter: '/', extraEscapedCharacters: '?' }),
    both('a', { a: ['a'] }),
    ...pairs({ 'a/b': 'a//b', 'a/': 'a//', ';a': '/;a', 'a/;': 'a///;', 'a?': 'a/?' }),
    parses('a/b', { a: ['ab'] }),
  ],
  [
    'a character with another to escape it',
    escaped({ ...SLASH, escapeEscapeCharacter: '%%' }),
    both('a', { a: ['a'] }),
    ...pairs({ 'a/': 'a%/', 'a/;': 'a%//;', 'a%b': 'a%b', 'a%/b': 'a%%/b', '/%b': '%/%b' }),
  ],
  [
    'a delimiter of several characters',
    escaped(SLASH, seq({ separator: 'sep' }, str('a', MANY))),
    both('a/sepbsepse', { a: ['asepb', 'se'] }),
  ],
  ['a wide escape character', escaped({ ...SLASH, escapeCharacter: '€' }), both('é€;😀;b', { a: ['é;😀', 'b'] })],
  [
    'in UTF-16',
    escaped(SLASH, undefined, { encoding: 'UTF-16LE' }),
    both(hex('2F00 3B00 3B00 4100'), { a: [';', 'A'] }),
  ],
  [
    'a computed character',
    escaped(
      { ...SLASH, escapeCharacter: '{ ../e }' },
      seq(str('e', sized(1)), seq({ separator: ';' }, str('a', MANY))),
    ),
    both('!a!;b;c', { e: '!', a: ['a;b', 'c'] }),
  ],
  ['only for delimited elements', escaped(SLASH, str('a', sized(2))), both('/;', { a: '/;' })],
  [
    'a block',
    escaped({ ...block('[', ']', '%%'), extraEscapedCharacters: '?' }),
    both('a', { a: ['a'] }),
    ...pairs({
      'a;b': '[a;b]',
      '[a': '[[a]',

      'a[b': 'a[b',
      '[a]': '[[a%]]',
      '[a%]b': '[[a%%]b]',
      'a%;b': '[a%;b]',
      'a?': '[a?]',
    }),
    rejects('[a;b'),
  ],
  [
    'doubled quotes',
    escaped(block('"', '"', '"')),
    both('a', { a: ['a'] }),
    ...pairs({ 'a;"b"': '"a;""b"""', '"': '""""', 'a"b': '"a""b"' }),
  ],
  ['a block of several characters', escaped(block('/*', '*/', '\\')), both('/*a;*\\*/*/;b', { a: ['a;**/', 'b'] })],
  [
    'always a block',
    escaped({ ...block('[', ']', '%%'), generateEscapeBlock: 'always' }),
    both('[a];[b]', { a: ['a', 'b'] }),
  ],
  [
    'padding lies outside a block',
    escaped(block('[', ']', '%%'), seq({ separator: ';' }, el('a', 't:long', MANY)), padded('left')),
    both('[;.]..;b.....', { a: [';.', 'b'] }),
  ],
  [
    'a number',
    escaped(block('"', '"', '"'), csv(int('a', MANY, { textNumberPattern: '#,##0' }))),
    both('"1,234",5', { a: [1234, 5] }),
  ],
]);
