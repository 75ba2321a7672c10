import { DFDLX } from './namespaces';
import {
  ELEMENTS_AND_TYPES,
  EXPRESSION,
  ofKind,
  oneOf,
  orExpression,
  type PropertyFacts,
  propertiesOf,
  referenceTo,
  TERMS,
  YES_NO,
} from './properties-facts';

const DELIMITERS = orExpression(ofKind('literals'));
const DELIMITER_POLICY = oneOf('none', 'initiator', 'terminator', 'both');
const DRAFT_SEPARATOR_POLICIES = {
  required: 'never',
  suppressed: 'anyEmpty',
  suppressedAtEndStrict: 'trailingEmptyStrict',
  suppressedAtEndLax: 'trailingEmpty',
};

/** The properties that say where things are in the data: framing, lengths, groups and occurrences. */
export const STRUCTURE_PROPERTIES: readonly PropertyFacts[] = [
  ...propertiesOf(TERMS, {
    ref: [referenceTo('format'), 'A named format whose properties apply here, unless they are set here too.'],
    initiator: [DELIMITERS, 'Text that comes first. Any of the list is accepted; the first is written.'],
    terminator: [DELIMITERS, 'Text that comes last. Any of the list is accepted; the first is written.'],
    encoding: [orExpression(ofKind('encoding')), 'The character set of text and delimiters.'],
    encodingErrorPolicy: [
      oneOf('error', 'replace'),
      'Whether a character that cannot be converted fails or is substituted.',
    ],
    utf16Width: [oneOf('fixed', 'variable'), 'Whether a surrogate pair counts as two characters or as one.'],
    ignoreCase: [YES_NO, 'Whether delimiters and other fixed text match in either case.'],
    byteOrder: [orExpression(oneOf('bigEndian', 'littleEndian')), 'Which end of a binary number comes first.'],
    bitOrder: [
      oneOf('mostSignificantBitFirst', 'leastSignificantBitFirst'),
      'From which end the bits of a byte are used up.',
    ],
    alignment: [ofKind('count', 'implicit'), 'The start is moved on to a multiple of this many alignment units.'],
    alignmentUnits: [oneOf('bits', 'bytes'), 'The unit of alignment, leadingSkip and trailingSkip.'],
    fillByte: [ofKind('literal'), 'The byte written into gaps: alignment, skips and unused length.'],
    leadingSkip: [ofKind('count'), 'How many alignment units to pass over at the start.'],
    trailingSkip: [ofKind('count'), 'How many alignment units to pass over at the end.'],
    outputNewLine: [
      orExpression(ofKind('literal', '%LF;', '%CR;%LF;', '%CR;', '%NEL;', '%LS;')),
      'The line ending that is written for %NL;.',
    ],
  }),
  ...propertiesOf(ELEMENTS_AND_TYPES, {
    lengthKind: [
      oneOf('explicit', 'delimited', 'implicit', 'prefixed', 'pattern', 'endOfParent'),
      'How the end of the content is found.',
    ],
    length: [orExpression(ofKind('count')), 'The length in lengthUnits, where lengthKind is explicit.'],
    lengthUnits: [oneOf('bytes', 'characters', 'bits'), 'What a length counts.'],
    lengthPattern: [
      ofKind('regex'),
      'The content is whatever this regular expression matches, where lengthKind is pattern.',
    ],
    prefixLengthType: [referenceTo('type'), 'The integer type of the length that stands before prefixed content.'],
    prefixIncludesPrefixLength: [YES_NO, 'Whether a length prefix counts itself as well as the content.'],
    emptyValueDelimiterPolicy: [DELIMITER_POLICY, 'Which delimiters an empty value still has.'],
    emptyElementParsePolicy: [
      oneOf('treatAsEmpty', 'treatAsAbsent'),
      'Whether an element without content goes into the infoset.',
    ],
    documentFinalTerminatorCanBeMissing: [YES_NO, 'Whether the data may end where its last terminator would be.'],
  }),
  ...propertiesOf(['element', 'format'], {
    occursCountKind: [
      oneOf('implicit', 'parsed', 'fixed', 'expression', 'stopValue'),
      'How the number of occurrences is found.',
    ],
    occursCount: [EXPRESSION, 'Computes the number of occurrences, where occursCountKind is expression.'],
    occursStopValue: [ofKind('text'), 'Values that end the array, where occursCountKind is stopValue.'],
    floating: [YES_NO, 'Whether the element may turn up anywhere in its ordered sequence.'],
    nilKind: [
      oneOf('literalValue', 'literalCharacter', 'logicalValue'),
      'Whether nilValue is exact text, a character that fills the field, or a typed value.',
    ],
    nilValue: [ofKind('literals'), 'What stands for nil in the data. The first of the list is written.'],
    nilValueDelimiterPolicy: [DELIMITER_POLICY, 'Which delimiters a nil value still has.'],
    useNilForDefault: [YES_NO, 'Whether nil serves as the default value.'],
  }),
  ...propertiesOf(['element'], {
    inputValueCalc: [EXPRESSION, 'Computes the value when parsing. The element then takes up no data.'],
    outputValueCalc: [EXPRESSION, 'Computes the value when unparsing, in place of the one in the infoset.'],
  }),
  ...propertiesOf(['sequence', 'group', 'format'], {
    separator: [DELIMITERS, 'Text between the items. Any of the list is accepted; the first is written.'],
    separatorPosition: [
      oneOf('infix', 'prefix', 'postfix'),
      'Whether separators stand between, before or after the items.',
    ],
    separatorSuppressionPolicy: [
      oneOf('anyEmpty', 'trailingEmpty', 'trailingEmptyStrict', 'never'),
      'When an empty optional item loses its separator too.',
    ],
    separatorPolicy: [
      {
        ...oneOf(...Object.keys(DRAFT_SEPARATOR_POLICIES)),
        replacedBy: { name: 'separatorSuppressionPolicy', values: DRAFT_SEPARATOR_POLICIES },
      },
      'The earlier name of separatorSuppressionPolicy.',
    ],
    sequenceKind: [oneOf('ordered', 'unordered'), 'Whether the data must keep to the order of the schema.'],
  }),
  ...propertiesOf(['sequence'], {
    hiddenGroupRef: [
      referenceTo('group'),
      'A group that is in the data and open to expressions, but left out of the infoset.',
    ],
  }),
  ...propertiesOf(['sequence', 'choice', 'group', 'format'], {
    initiatedContent: [YES_NO, "Whether finding a child's initiator settles that the child is there."],
  }),
  ...propertiesOf(['choice', 'group', 'format'], {
    choiceLengthKind: [
      oneOf('implicit', 'explicit'),
      'Whether the choice is as long as its branch or always choiceLength.',
    ],
    choiceLength: [ofKind('count'), 'The bytes that every branch takes up, where choiceLengthKind is explicit.'],
  }),
  ...propertiesOf(['choice', 'group'], {
    choiceDispatchKey: [EXPRESSION, 'Computes a string that picks the branch, so that no other is tried.'],
  }),
  ...propertiesOf(['element', 'sequence', 'choice', 'group'], {
    choiceBranchKey: [ofKind('literals'), 'The values of choiceDispatchKey that pick this branch.'],
  }),
];

const BOTH_DIRECTIONS = oneOf('both', 'parseOnly', 'unparseOnly');

/** Daffodil's additions to DFDL. */
export const EXTENSION_PROPERTIES: readonly PropertyFacts[] = [
  ...propertiesOf(
    TERMS,
    {
      alignmentKind: [oneOf('automatic', 'manual'), 'With manual, nothing is aligned unless the schema skips to it.'],
      parseUnparsePolicy: [BOTH_DIRECTIONS, 'The directions in which this part of the schema works.'],
    },
    DFDLX,
  ),
  ...propertiesOf(
    ['element', 'sequence', 'choice', 'group'],
    {
      choiceBranchKeyRanges: [ofKind('text'), 'Pairs of integers: a dispatch key within any pair picks this branch.'],
    },
    DFDLX,
  ),
  ...propertiesOf(
    ['sequence', 'group', 'format'],
    {
      layer: [ofKind('reference'), 'A transformation, such as gzip, through which the content is read and written.'],
    },
    DFDLX,
  ),
  ...propertiesOf(
    ELEMENTS_AND_TYPES,
    {
      objectKind: [
        oneOf('bytes', 'chars'),
        'Keeps the content in a file, whose URI is the value of this xs:anyURI element.',
      ],
      repType: [referenceTo('type'), 'The integer type that stands in the data for the enumerated strings.'],
      repValues: [ofKind('text'), 'The integers that mean this value. The first is written.'],
      repValueRanges: [ofKind('text'), 'Pairs of integers: any number within a pair means this value.'],
      runtimeProperties: [ofKind('text'), 'Settings of the form key=value for whatever reads or writes the infoset.'],
    },
    DFDLX,
  ),
];
