import {
  ELEMENTS_AND_TYPES,
  ofKind,
  oneOf,
  orExpression,
  type PropertyFacts,
  propertiesOf,
  referenceTo,
  YES_NO,
} from './properties-facts';

const JUSTIFICATION = oneOf('left', 'right', 'center');
const CHECK_POLICY = oneOf('strict', 'lax');
const PADDING = oneOf('none', 'padChar');
const LITERAL = ofKind('literal');
const LITERALS = ofKind('literals');
const DAYS = oneOf('Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday');
const ROUNDING_MODES = oneOf(
  'roundHalfEven',
  'roundHalfUp',
  'roundHalfDown',
  'roundUp',
  'roundDown',
  'roundCeiling',
  'roundFloor',
  'roundUnnecessary',
);
const BIDI_DETAIL = 'A detail of bidirectional text. It has no effect while textBidi is no.';

/** The properties that say how a simple value is written. */
export const VALUE_PROPERTIES: readonly PropertyFacts[] = [
  ...propertiesOf(ELEMENTS_AND_TYPES, {
    representation: [oneOf('text', 'binary'), 'Whether the value is written as characters or as bits.'],
    escapeSchemeRef: [
      referenceTo('escapeScheme'),
      'The escape scheme that lets delimiters appear in the value. Empty for none.',
    ],
    textPadKind: [PADDING, 'Whether short text is padded when unparsing.'],
    textTrimKind: [PADDING, 'Whether padding is removed when parsing.'],
    textOutputMinLength: [ofKind('count'), 'The length up to which text of no set length is padded.'],
    textStringJustification: [JUSTIFICATION, 'Where a string sits within its padding.'],
    textStringPadCharacter: [LITERAL, 'The character that pads a string.'],
    truncateSpecifiedLengthString: [YES_NO, 'Whether a string that is too long is cut, instead of failing.'],
    textBidi: [YES_NO, 'Whether the text mixes writing directions. DFDL 1.0 allows only no.'],
    textBidiOrdering: [oneOf('implicit', 'visual'), BIDI_DETAIL],
    textBidiTextOrdering: [oneOf('implicit', 'visual'), BIDI_DETAIL],
    textBidiOrientation: [oneOf('LTR', 'RTL', 'contextual_LTR', 'contextual_RTL'), BIDI_DETAIL],
    textBidiSymmetric: [YES_NO, BIDI_DETAIL],
    textBidiShaped: [YES_NO, BIDI_DETAIL],
    textBidiTextShaped: [YES_NO, BIDI_DETAIL],
    textBidiNumeralShapes: [oneOf('nominal', 'national'), BIDI_DETAIL],

    decimalSigned: [YES_NO, 'Whether a decimal or an unbounded integer can be negative.'],
    textNumberRep: [
      oneOf('standard', 'zoned'),
      'Whether a number is ordinary text or has its sign folded into a digit.',
    ],
    textNumberPattern: [ofKind('text', '#0', '#,##0.###', '0.00'), 'The layout of a number, as an ICU pattern.'],
    textNumberJustification: [JUSTIFICATION, 'Where a number sits within its padding.'],
    textNumberPadCharacter: [LITERAL, 'The character that pads a number.'],
    textNumberCheckPolicy: [CHECK_POLICY, 'How closely a number must follow its pattern when parsing.'],
    textNumberRounding: [
      oneOf('pattern', 'explicit'),
      'Whether the pattern or the rounding properties decide how to round.',
    ],
    textNumberRoundingMode: [ROUNDING_MODES, 'The direction of explicit rounding.'],
    textNumberRoundingIncrement: [ofKind('text'), 'Explicit rounding goes to a multiple of this. Zero turns that off.'],
    textStandardBase: [ofKind('count', '10', '16', '8', '2'), 'The radix of a number in text.'],
    textStandardDecimalSeparator: [orExpression(LITERALS), 'The character before the fraction.'],
    textStandardGroupingSeparator: [orExpression(LITERAL), 'The character between groups of digits.'],
    textStandardExponentRep: [orExpression(LITERAL), 'The text before an exponent.'],
    textStandardExponentCharacter: [
      { ...orExpression(LITERAL), replacedBy: { name: 'textStandardExponentRep' } },
      'The earlier name of textStandardExponentRep.',
    ],
    textStandardInfinityRep: [LITERAL, 'The text for an infinite float or double.'],
    textStandardNaNRep: [LITERAL, 'The text for a float or double that is not a number.'],
    textStandardZeroRep: [LITERALS, 'Special texts that mean zero. The first is written.'],
    textZonedSignStyle: [
      oneOf('asciiStandard', 'asciiTranslatedEBCDIC', 'asciiCARealiaModified', 'asciiTandemModified'),
      'Which characters carry the sign of a zoned number in an ASCII encoding.',
    ],

    binaryNumberRep: [
      oneOf('binary', 'packed', 'bcd', 'ibm4690Packed'),
      "Whether a binary number is in two's complement or has a digit to a nibble.",
    ],
    binaryDecimalVirtualPoint: [ofKind('integer'), 'How many digits of a binary decimal lie after its implied point.'],
    binaryPackedSignCodes: [ofKind('text', 'C D F C'), 'The sign nibbles for positive, negative, unsigned and zero.'],
    binaryNumberCheckPolicy: [CHECK_POLICY, 'Whether only the listed sign codes are accepted when parsing.'],
    binaryFloatRep: [orExpression(oneOf('ieee', 'ibm390Hex')), 'The layout of a binary float or double.'],

    textBooleanTrueRep: [orExpression(LITERALS), 'The texts that mean true. The first is written.'],
    textBooleanFalseRep: [orExpression(LITERALS), 'The texts that mean false. The first is written.'],
    textBooleanJustification: [JUSTIFICATION, 'Where a boolean sits within its padding.'],
    textBooleanPadCharacter: [LITERAL, 'The character that pads a boolean.'],
    binaryBooleanTrueRep: [
      ofKind('text'),
      'The number that means true. If empty, anything but the number for false does.',
    ],
    binaryBooleanFalseRep: [ofKind('count'), 'The number that means false.'],

    calendarPatternKind: [
      oneOf('explicit', 'implicit'),
      'Whether a date or time follows calendarPattern or the ISO form of its type.',
    ],
    calendarPattern: [
      ofKind('text', 'yyyy-MM-dd', 'HH:mm:ss', "yyyy-MM-dd'T'HH:mm:ss"),
      'The layout of a date or time, as an ICU pattern.',
    ],
    calendarCheckPolicy: [CHECK_POLICY, 'Whether a field out of range fails or rolls over.'],
    calendarTimeZone: [ofKind('text', 'UTC'), 'The time zone assumed where the data has none. Empty for unknown.'],
    calendarObserveDST: [YES_NO, 'Whether the assumed time zone has daylight saving time.'],
    calendarFirstDayOfWeek: [DAYS, 'The day on which a week starts.'],
    calendarDaysInFirstWeek: [
      oneOf('1', '2', '3', '4', '5', '6', '7'),
      'How many days of a new year its first week must have.',
    ],
    calendarCenturyStart: [ofKind('count'), 'Two-digit years from this one up are 19xx; lower ones are 20xx.'],
    calendarLanguage: [orExpression(ofKind('text', 'en', 'en-US')), 'The language of the names of months and days.'],
    textCalendarJustification: [JUSTIFICATION, 'Where a date or time sits within its padding.'],
    textCalendarPadCharacter: [LITERAL, 'The character that pads a date or time.'],
    binaryCalendarRep: [
      oneOf('binarySeconds', 'binaryMilliseconds', 'packed', 'bcd', 'ibm4690Packed'),
      'Whether a binary date or time is a count since the epoch or packed digits.',
    ],
    binaryCalendarEpoch: [
      ofKind('text', '1970-01-01T00:00:00+00:00'),
      'The moment from which seconds or milliseconds are counted.',
    ],
  }),
  ...propertiesOf(['escapeScheme'], {
    escapeKind: [
      oneOf('escapeCharacter', 'escapeBlock'),
      'Whether single characters are escaped or whole values are quoted.',
    ],
    escapeCharacter: [orExpression(LITERAL), 'Makes the next character ordinary text.'],
    escapeBlockStart: [LITERAL, 'The opening quote.'],
    escapeBlockEnd: [LITERAL, 'The closing quote.'],
    escapeEscapeCharacter: [
      orExpression(LITERAL),
      'Makes an escape character or a closing quote ordinary text. Empty for none.',
    ],
    extraEscapedCharacters: [LITERALS, 'Characters that are escaped when unparsing although they are not delimiters.'],
    generateEscapeBlock: [oneOf('whenNeeded', 'always'), 'When a value is quoted on unparsing.'],
    escapeCharacterPolicy: [
      oneOf('all', 'delimiters'),
      'Whether the escape character acts before any character or only before delimiters.',
    ],
  }),
];
