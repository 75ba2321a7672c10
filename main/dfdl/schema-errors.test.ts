import { describe, expect, test } from 'vitest';
import {
  assert,
  BINARY,
  byte,
  choice,
  compile,
  complex,
  component,
  csv,
  dfdl,
  discriminator,
  el,
  facet,
  group,
  int,
  LSB_FIRST,
  MANY,
  OPTIONAL,
  seq,
  simpleType,
  sized,
  str,
} from './testing/builder';
import { diagnosticsThrownBy, table, warns } from './testing/table';

const variable = (more = {}, content = '') => dfdl('defineVariable', { name: 'v', type: 'xs:int', ...more }, content);
const withGlobals = (body, ...globals) => ({ body, globals });
const calculated = (expression, type = 'string', ...before) => [
  ...before,
  el('x', type, { inputValueCalc: `{ ${expression} }` }),
];
const number = (properties, type = 'decimal') => el('n', type, properties);
const zoned = (textNumberPattern, type = 'int', more = {}) =>
  el('n', type, {
    textNumberRep: 'zoned',
    encoding: 'ASCII',
    textZonedSignStyle: 'asciiStandard',
    textNumberPattern,
    ...more,
  });
const flag = (more) => el('b', 'boolean', { textBooleanTrueRep: 'yes', textBooleanFalseRep: 'no', ...more });
const nillable = (more) => str('a', { nillable: true, nilKind: 'literalValue', nilValue: 'nil', ...more });
const pattern = (lengthPattern) => str('a', { lengthKind: 'pattern', lengthPattern });
const scheme = (more) =>
  withGlobals(
    str('a', { escapeSchemeRef: 't:e' }),
    dfdl(
      'defineEscapeScheme',
      { name: 'e' },
      dfdl('escapeScheme', {
        escapeKind: 'escapeCharacter',
        escapeCharacter: '/',
        escapeEscapeCharacter: '/',
        escapeBlockStart: '[',
        escapeBlockEnd: ']',
        extraEscapedCharacters: '',
        generateEscapeBlock: 'always',
        ...more,
      }),
    ),
  );
const prefixed = (properties, base = 'int', ...statements) =>
  withGlobals(
    str('a', { lengthKind: 'prefixed', prefixLengthType: 't:p', prefixIncludesPrefixLength: 'no' }),
    component(
      'simpleType',
      { name: 'p' },
      sized(1),
      properties,
      ...statements,
      component('restriction', { base: `xs:${base}` }),
    ),
  );
const dispatch = (...parts) => choice({ choiceDispatchKey: "{ 'a' }" }, ...parts);
const PATTERN_TEST = { testKind: 'pattern', testPattern: 'a' };
const UNORDERED = { sequenceKind: 'unordered' };

/** By section of the specification: a broken rule, the error's id, and a schema that breaks it. */
const RULES = {
  '7 annotations': [
    ['an unknown value', 'invalid-property', str('a', { lengthKind: 'long' })],
    [
      'a property in two forms',
      'duplicate-property',
      str('a', { terminator: ';' }, dfdl('element', { terminator: ';' })),
    ],
    ['an empty value', 'invalid-property', str('a', { encoding: '' })],
    [
      'two formats of one name',
      'duplicate-definition',
      withGlobals(str('a'), ...[1, 2].map(() => dfdl('defineFormat', { name: 'f' }, dfdl('format', {})))),
    ],
    [
      'formats that refer to each other',
      'circular-format',
      withGlobals(
        str('a', dfdl('element', { ref: 't:f' })),
        dfdl('defineFormat', { name: 'f' }, dfdl('format', { ref: 't:f' })),
      ),
    ],
    ['a test in two forms', 'invalid-statement', str('a', dfdl('assert', { test: '{ fn:true() }' }, '{ fn:true() }'))],
    ['a test and a pattern', 'invalid-statement', str('a', assert('{ fn:true() }', { testPattern: 'a' }))],
    ['an assert with no test', 'invalid-statement', str('a', dfdl('assert', {}))],
    ['a pattern test with no pattern', 'invalid-statement', str('a', dfdl('assert', { testKind: 'pattern' }))],
    [
      'two discriminators',
      'invalid-statement',
      str('a', discriminator('{ fn:true() }'), discriminator('{ fn:true() }')),
    ],
    [
      'a discriminator beside an assert',
      'invalid-statement',
      str('a', discriminator('{ fn:true() }'), assert('{ fn:true() }')),
    ],
    ['a default of another type', 'invalid-value', withGlobals(str('a'), variable({ defaultValue: 'x' }))],
    [
      'a default with a relative path',
      'invalid-expression',
      withGlobals(str('a'), variable({ defaultValue: '{ ../a }' })),
    ],
    ['a default in two forms', 'invalid-statement', withGlobals(str('a'), variable({ defaultValue: '1' }, '1'))],
    ['two variables of one name', 'duplicate-definition', withGlobals(str('a'), variable(), variable())],
    [
      'a variable of a derived type',
      'variable-type',
      withGlobals(str('a'), variable({ type: 't:p' }), simpleType('p', 'int', {})),
    ],
    [
      'two new instances of one variable',
      'invalid-statement',
      withGlobals(seq(...[1, 2].map(() => dfdl('newVariableInstance', { ref: 't:v' })), str('a')), variable()),
    ],
    [
      'a new instance on an element',
      'misplaced-annotation',
      withGlobals(str('a', dfdl('newVariableInstance', { ref: 't:v' })), variable()),
    ],
    [
      'setting a variable on a complex element',
      'invalid-statement',
      withGlobals(complex('c', dfdl('setVariable', { ref: 't:v', value: '1' }), str('a')), variable()),
    ],
    [
      'setting a variable twice in one place',
      'invalid-statement',
      withGlobals(str('a', ...[1, 2].map(() => dfdl('setVariable', { ref: 't:v', value: '1' }))), variable()),
    ],
    [
      'a value in two forms',
      'invalid-statement',
      withGlobals(str('a', dfdl('setVariable', { ref: 't:v', value: '1' }, '1')), variable()),
    ],
    ['an undefined variable', 'definition-not-found', str('a', dfdl('setVariable', { ref: 't:v', value: '1' }))],
  ],
  '8 scoping': [
    [
      'a property on an element and on its type',
      'overlapping-properties',
      withGlobals(el('a', 't:p', { terminator: ';' }), simpleType('p', 'int', { terminator: ';' })),
    ],
  ],
  '11 and 12 framing': [
    [
      'the least significant bit first with big-endian bytes',
      'invalid-property',
      int('a', BINARY, LSB_FIRST, { byteOrder: 'bigEndian' }),
    ],
    ['text off its mandatory alignment', 'invalid-alignment', str('a', { alignment: 3, alignmentUnits: 'bits' })],
    ['a fill byte of two bytes', 'invalid-property', str('a', { fillByte: 'é' })],
    ['%ES; within a delimiter', 'invalid-property', str('a', { initiator: 'a%ES;' })],
    ['an empty terminator of a delimited element', 'invalid-property', str('a', { terminator: '%WSP*;' })],
    [
      'a policy for a terminator that is not there',
      'delimiter-policy',
      str('a', { initiator: 'a', emptyValueDelimiterPolicy: 'terminator' }),
    ],
    ['%NL; as outputNewLine', 'invalid-property', str('a', { outputNewLine: '%NL;' })],
    ['a text number of implicit length', 'invalid-length', int('a', { lengthKind: 'implicit' })],
    ['a string of implicit length with no facet', 'invalid-length', str('a', { lengthKind: 'implicit' })],
    ['a delimited prefix', 'invalid-length', prefixed({ lengthKind: 'delimited' })],
    ['a prefix with a terminator', 'invalid-length', prefixed({ terminator: ';' })],
    [
      'a prefix with a computed length',
      'invalid-length',
      prefixed({ length: '{ fn:string-length(fn:local-name()) }' }),
    ],
    ['a prefix with a statement', 'invalid-length', prefixed({}, 'int', assert('{ fn:true() }'))],
    ['binary data in characters', 'invalid-length', int('a', BINARY, sized(2, 'characters'))],
    ['an integer too wide for its type', 'invalid-length', el('a', 'short', BINARY, sized(3))],
    ['a float of three bytes', 'invalid-length', el('a', 'float', BINARY, sized(3))],
    [
      'packed digits that are not whole',
      'invalid-length',
      el('a', 'unsignedInt', BINARY, sized(6, 'bits'), { binaryNumberRep: 'bcd' }),
    ],
    ['a delimited binary integer', 'invalid-length', int('a', BINARY, { lengthKind: 'delimited' })],
    ['a negative length', 'invalid-property', str('a', sized(-1))],
  ],
  '13 simple types': [
    ['an empty escape character', 'invalid-property', scheme({ escapeCharacter: '' })],
    ['an escape character of two', 'invalid-property', scheme({ escapeCharacter: '//' })],
    ['a class as escape character', 'invalid-property', scheme({ escapeCharacter: '%NL;' })],
    ['a byte as escape character', 'invalid-property', scheme({ escapeCharacter: '%#r2F;' })],
    ['a long escape-escape character', 'invalid-property', scheme({ escapeEscapeCharacter: 'ab' })],
    ['a long extra character', 'invalid-property', scheme({ extraEscapedCharacters: 'ab' })],
    ['an empty block start', 'invalid-property', scheme({ escapeKind: 'escapeBlock', escapeBlockStart: '' })],
    ['a class as block end', 'invalid-property', scheme({ escapeKind: 'escapeBlock', escapeBlockEnd: '%WSP;' })],
    ['a pad character of two', 'invalid-property', str('a', { textTrimKind: 'padChar', textStringPadCharacter: 'ab' })],
    [
      'a class as pad character',
      'invalid-property',
      str('a', { textTrimKind: 'padChar', textStringPadCharacter: '%WSP;' }),
    ],
    [
      'a negative rounding increment',
      'invalid-property',
      number({ textNumberRounding: 'explicit', textNumberRoundingMode: 'roundUp', textNumberRoundingIncrement: -1 }),
    ],
    ['a digit as decimal separator', 'invalid-property', number({ textStandardDecimalSeparator: '1' })],
    ['an empty decimal separator', 'invalid-property', number({ textStandardDecimalSeparator: '' })],
    [
      'an empty grouping separator',
      'invalid-property',
      number({ textNumberPattern: '#,##0', textStandardGroupingSeparator: '' }),
    ],
    [
      'one symbol for two things',
      'invalid-property',
      number({ textNumberPattern: '#,##0.0', textStandardGroupingSeparator: '.' }),
    ],
    ['an empty infinity', 'invalid-property', number({ textStandardInfinityRep: '' }, 'double')],
    ['a line end as zero', 'invalid-property', number({ textStandardZeroRep: '%NL;' })],
    ['an empty number pattern', 'invalid-property', number({ textNumberPattern: '' })],
    ['grouping beside V', 'invalid-property', number({ textNumberPattern: '#,##0V00' })],
    ['V in an integer', 'invalid-property', number({ textNumberPattern: '0V0' }, 'int')],
    ['an unknown base', 'invalid-property', number({ textStandardBase: 3 }, 'int')],
    ['@ in a zoned pattern', 'invalid-property', zoned('+@@')],
    ['a negative zoned pattern', 'invalid-property', zoned('+0;-0')],
    ['a signed zoned number with no +', 'invalid-property', zoned('00')],
    [
      'a lax unsigned zoned number with no +',
      'invalid-property',
      zoned('00', 'unsignedInt', { textNumberCheckPolicy: 'lax' }),
    ],
    ['a zoned float', 'invalid-property', zoned('+0', 'float')],
    ['signed BCD', 'invalid-property', int('a', BINARY, sized(2), { binaryNumberRep: 'bcd' })],
    [
      'a digit as sign code',
      'invalid-property',
      int('a', BINARY, sized(2), { binaryNumberRep: 'packed', binaryPackedSignCodes: '1 D F C' }),
    ],
    ['booleans of two lengths with no padding', 'invalid-property', flag(sized(3))],
    ['an empty boolean', 'invalid-property', flag({ textBooleanTrueRep: '' })],
    ['a class as boolean', 'invalid-property', flag({ textBooleanTrueRep: '%NL;' })],
    [
      'a binary boolean that does not fit',
      'invalid-length',
      flag({ ...BINARY, ...sized(1), binaryBooleanTrueRep: 256, binaryBooleanFalseRep: 0 }),
    ],
    [
      'an hour in a date',
      'invalid-property',
      el('a', 'date', { calendarPatternKind: 'explicit', calendarPattern: 'yyyyHH' }),
    ],
    [
      'a day in a time',
      'invalid-property',
      el('a', 'time', { calendarPatternKind: 'explicit', calendarPattern: 'ddHH' }),
    ],
    [
      'a malformed language',
      'invalid-property',
      el('a', 'date', { calendarPatternKind: 'explicit', calendarPattern: 'MMM', calendarLanguage: 'a b' }),
    ],
    ['a malformed time zone', 'invalid-property', el('a', 'date', { calendarTimeZone: 'UTC+25' })],
    [
      'seconds in two bytes',
      'invalid-length',
      el('a', 'dateTime', BINARY, sized(2), {
        binaryCalendarRep: 'binarySeconds',
        binaryCalendarEpoch: '1970-01-01T00:00:00',
      }),
    ],
    [
      'seconds as a date',
      'invalid-property',
      el('a', 'date', BINARY, { binaryCalendarRep: 'binarySeconds', binaryCalendarEpoch: '1970-01-01T00:00:00' }),
    ],
    [
      'a month name in packed digits',
      'invalid-property',
      el('a', 'date', BINARY, sized(4), {
        binaryCalendarRep: 'bcd',
        calendarPatternKind: 'explicit',
        calendarPattern: 'yyyyMMM',
      }),
    ],
    ['a nil character without a fixed length', 'invalid-nil', nillable({ nilKind: 'literalCharacter', nilValue: '-' })],
    [
      'a nil character of two',
      'invalid-property',
      nillable({ ...sized(2), nilKind: 'literalCharacter', nilValue: '--' }),
    ],
    ['an empty list of nil values', 'invalid-nil', nillable({ nilValue: '' })],
    [
      'a nil policy for an initiator that is not there',
      'delimiter-policy',
      nillable({ terminator: ';', nilValueDelimiterPolicy: 'initiator' }),
    ],
    [
      'a complex nil that is not empty',
      'invalid-nil',
      complex('c', { nillable: true, nilKind: 'literalValue', nilValue: 'nil' }, str('a')),
    ],
  ],
  '14 sequences': [
    ['an empty content model', 'missing-model-group', component('element', { name: 'c' }, component('complexType'))],
    ['no initiator in initiated content', 'initiated-content', seq({ initiatedContent: 'yes' }, str('a'))],
    ['%ES; as separator', 'invalid-property', seq({ separator: '%ES;' }, str('a'))],
    [
      'an unbounded array that is never suppressed',
      'unbounded-positional',
      csv({ separatorSuppressionPolicy: 'never' }, str('a', MANY)),
    ],
    [
      'an unbounded array before the end of a positional sequence',
      'unbounded-positional',
      csv({ separatorSuppressionPolicy: 'trailingEmpty' }, str('a', MANY), str('b')),
    ],
    ['a group in an unordered sequence', 'invalid-unordered', seq(UNORDERED, seq(str('a')))],
    ['an implicit array in an unordered sequence', 'invalid-unordered', seq(UNORDERED, str('a', MANY))],
    ['one name twice in an unordered sequence', 'invalid-unordered', seq(UNORDERED, str('a'), str('a'))],
    ['an empty unordered sequence', 'invalid-unordered', [seq(UNORDERED), str('a')]],
    ['a floating branch', 'invalid-floating', choice(str('a', { floating: 'yes' }))],
    ['a floating element beside a group', 'invalid-unordered', seq(str('a', { floating: 'yes' }), seq(str('b')))],
    [
      'members beside hiddenGroupRef',
      'misplaced-property',
      withGlobals([seq({ hiddenGroupRef: 't:h' }, str('c')), str('a')], group('h', seq(str('b', { default: 'x' })))),
    ],
    ['an empty hiddenGroupRef', 'invalid-property', [seq({ hiddenGroupRef: '' }), str('a')]],
    [
      'a hidden element that nothing gives a value',
      'hidden-without-value',
      withGlobals([seq({ hiddenGroupRef: 't:h' }), str('a')], group('h', seq(str('b')))),
    ],
  ],
  '15 choices': [
    ['no branches', 'empty-choice', choice()],
    ['an optional branch', 'invalid-branch', choice(str('a', OPTIONAL))],
    ['a branch with no key', 'invalid-dispatch', dispatch(str('a', { choiceBranchKey: 'a' }), str('b'))],
    [
      'one key twice',
      'invalid-dispatch',
      dispatch(str('a', { choiceBranchKey: 'a' }), str('b', { choiceBranchKey: 'b a' })),
    ],
    ['a class as key', 'invalid-property', dispatch(str('a', { choiceBranchKey: '%NL;' }))],
    [
      'a key on a global group',
      'misplaced-property',
      withGlobals(dispatch(component('group', { ref: 't:g' })), group('g', seq({ choiceBranchKey: 'a' }, str('a')))),
    ],
    [
      'dispatch in initiated content',
      'invalid-dispatch',
      dispatch({ initiatedContent: 'yes' }, str('a', { choiceBranchKey: 'a', initiator: 'a' })),
    ],
  ],
  '16 and 17 arrays and calculations': [
    ['a fixed count that varies', 'invalid-occurrences', str('a', MANY, { occursCountKind: 'fixed' })],
    ['no occursCount', 'missing-property', str('a', MANY, { occursCountKind: 'expression' })],
    [
      'a stop value of another type',
      'invalid-value',
      int('a', MANY, { occursCountKind: 'stopValue', occursStopValue: 'x' }),
    ],
    ['a result of another type', 'invalid-expression', calculated("xs:date('2001-01-01')", 'int')],
  ],
  '18 expressions': [
    ['no expression', 'invalid-expression', calculated('')],
    ['a whole array as a value', 'invalid-expression', calculated('../a', 'string', str('a', MANY))],
    ['an index that is no integer', 'invalid-expression', calculated("../a['x']", 'string', str('a', MANY))],
    ['an index on a scalar', 'invalid-expression', calculated('../a[1]', 'string', str('a'))],
    ['unknown length units', 'invalid-expression', calculated("dfdl:valueLength(../a, 'words')", 'int', str('a'))],
    [
      'the constraints of a complex element',
      'invalid-expression',
      calculated('dfdl:checkConstraints(../c)', 'boolean', complex('c', byte('a'))),
    ],
    ['a byte among entities', 'invalid-expression', calculated("dfdl:decodeDFDLEntities('%#r00;')")],
    ['too many hexadecimal digits', 'invalid-expression', calculated("dfdl:byte('x0A3')", 'byte')],
    ['an unknown function', 'invalid-expression', calculated('fn:reverse(1)')],
  ],
  '19 patterns': [
    ['an unclosed group', 'invalid-property', pattern('(a')],
    ['a character by name', 'invalid-property', pattern('\\N{DIGIT ONE}')],
  ],
  'XSD facets': [
    [
      'crossed bounds',
      'invalid-facet',
      withGlobals(el('a', 't:p'), simpleType('p', 'int', {}, facet('minInclusive', 2), facet('maxInclusive', 1))),
    ],
  ],
};

describe.for(Object.keys(RULES))('%s', (section) => {
  test.for(RULES[section])('refuses %s', ([, id, schema]) => {
    expect(diagnosticsThrownBy(() => compile(schema))[0]).toMatchObject({ kind: 'Schema Definition Error', id });
  });
});

table('errors that schemas written for Daffodil have are warnings', [
  [
    'a pattern test after a skip',
    str('a', { leadingSkip: 1 }, dfdl('assert', PATTERN_TEST)),
    warns('patternBeforeSkip'),
  ],
  [
    'an empty value with no initiator in initiated content',
    seq({ initiatedContent: 'yes' }, str('a', { initiator: 'a', emptyValueDelimiterPolicy: 'none' })),
    warns('initiatorMayBeMissing'),
  ],
  [
    'a nil with no initiator in initiated content',
    seq({ initiatedContent: 'yes' }, nillable({ initiator: 'a', nilValueDelimiterPolicy: 'none' })),
    warns('initiatorMayBeMissing'),
  ],
]);
