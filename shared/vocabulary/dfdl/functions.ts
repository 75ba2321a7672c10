/** The namespace that each conventional prefix of a function stands for. */
export const FUNCTION_NAMESPACES = {
  fn: 'http://www.w3.org/2005/xpath-functions',
  math: 'http://www.w3.org/2005/xpath-functions/math',
  xs: 'http://www.w3.org/2001/XMLSchema',
  dfdl: 'http://www.ogf.org/dfdl/dfdl-1.0/',
  dfdlx: 'http://www.ogf.org/dfdl/dfdl-1.0/extensions',
} as const;

export type FunctionPrefix = keyof typeof FUNCTION_NAMESPACES;

export interface FunctionParameter {
  readonly name: string;
  /** An XSD built-in type without its prefix, or `numeric`, `any` (a simple value) or `path`. */
  readonly type: string;
  readonly optional: boolean;
}

export interface ExpressionFunction {
  readonly prefix: FunctionPrefix;
  readonly name: string;
  readonly parameters: readonly FunctionParameter[];
  /** Whether the last parameter may be repeated. */
  readonly variadic: boolean;
  /** A type as in a parameter, or `none` where the function never returns. */
  readonly result: string;
  readonly description: string;
}

/** A name, its parameters as `name type` with `?` after an optional one and `...` after a repeated one, and the rest. */
type Row = readonly [name: string, parameters: string, result: string, description: string];

const DATE_PARTS = ['year', 'month', 'day'];
const TIME_PARTS = ['hours', 'minutes', 'seconds'];
const SIZED_INTEGERS = ['byte', 'short', 'int', 'long', 'unsignedByte', 'unsignedShort', 'unsignedInt', 'unsignedLong'];
const OTHER_TYPES =
  'string boolean decimal float double integer nonNegativeInteger hexBinary date time dateTime anyURI';

function partsOf(type: string, parts: readonly string[]): Row[] {
  return parts.map((part) => [
    `${part}-from-${type}`,
    `value ${type}`,
    part === 'seconds' ? 'decimal' : 'long',
    `The ${part} of a ${type}, in its own time zone.`,
  ]);
}

const XPATH: readonly Row[] = [
  ['true', '', 'boolean', 'The value true.'],
  ['false', '', 'boolean', 'The value false.'],
  ['not', 'value any', 'boolean', 'True for false, zero, NaN, an empty string, and a nil or absent element.'],
  ['abs', 'number numeric', 'numeric', 'The number without its sign.'],
  ['ceiling', 'number numeric', 'numeric', 'Rounds up to a whole number.'],
  ['floor', 'number numeric', 'numeric', 'Rounds down to a whole number.'],
  ['round', 'number numeric', 'numeric', 'Rounds to a whole number; a half goes up.'],
  ['round-half-to-even', 'number numeric, places int?', 'numeric', 'Rounds; a half goes to the even digit.'],
  ['concat', 'first any, next any...', 'string', 'Joins the values as text.'],
  ['substring', 'text string, start double, length double?', 'string', 'Part of the text; positions count from 1.'],
  ['string-length', 'text string', 'long', 'How many characters the text has.'],
  ['upper-case', 'text string', 'string', 'The text in capitals.'],
  ['lower-case', 'text string', 'string', 'The text in small letters.'],
  ['contains', 'text string, part string', 'boolean', 'Whether the part occurs in the text.'],
  ['starts-with', 'text string, part string', 'boolean', 'Whether the text begins with the part.'],
  ['ends-with', 'text string, part string', 'boolean', 'Whether the text finishes with the part.'],
  ['substring-before', 'text string, mark string', 'string', 'The text up to the first mark; empty if there is none.'],
  ['substring-after', 'text string, mark string', 'string', 'The text past the first mark; empty if there is none.'],
  ['dateTime', 'date date, time time', 'dateTime', 'Puts a date and a time together.'],
  ...partsOf('dateTime', [...DATE_PARTS, ...TIME_PARTS]),
  ...partsOf('date', DATE_PARTS),
  ...partsOf('time', TIME_PARTS),
  ['exists', 'element path', 'boolean', 'Whether the element occurs.'],
  ['empty', 'element path', 'boolean', 'Whether the element is absent.'],
  ['exactly-one', 'element path', 'path', 'The only occurrence; an error if there are none or several.'],
  ['count', 'element path', 'long', 'How many times an array or optional element occurs.'],
  ['local-name', 'element path?', 'string', "The element's name, without a prefix."],
  ['namespace-uri', 'element path?', 'string', "The element's namespace; empty if it has none."],
  ['nilled', 'element path', 'boolean', 'Whether the element is nil.'],
  ['error', 'code string?, message string?, detail any?', 'none', 'Raises a processing error.'],
];

const MATH: readonly Row[] = [
  ['pow', 'base double, exponent double', 'double', 'The base raised to the exponent.'],
  ['pi', '', 'double', 'The circle constant, 3.14159…'],
  ['sqrt', 'number double', 'double', 'The square root.'],
  ['exp', 'exponent double', 'double', 'e raised to the exponent.'],
  ['exp10', 'exponent double', 'double', 'Ten raised to the exponent.'],
  ['log', 'number double', 'double', 'The logarithm to base e.'],
  ['log10', 'number double', 'double', 'The logarithm to base ten.'],
  ['sin', 'radians double', 'double', 'The sine.'],
  ['cos', 'radians double', 'double', 'The cosine.'],
  ['tan', 'radians double', 'double', 'The tangent.'],
  ['asin', 'sine double', 'double', 'The angle with this sine, in radians.'],
  ['acos', 'cosine double', 'double', 'The angle with this cosine, in radians.'],
  ['atan', 'tangent double', 'double', 'The angle with this tangent, in radians.'],
  ['atan2', 'y double, x double', 'double', 'The angle of a point from the x axis, in radians.'],
];

const CONSTRUCTORS = [...OTHER_TYPES.split(' '), ...SIZED_INTEGERS].map(
  (type): Row => [type, 'value any', type, `Converts the value to xs:${type}.`],
);

const EIGHT_BITS = Array.from({ length: 8 }, (_, index) => `bit${index + 1} unsignedByte`).join(', ');
const RANGE = 'value numeric, low numeric, high numeric';

const DFDL: readonly Row[] = [
  ['contentLength', 'element path, units string', 'unsignedLong', "The element's length with padding and fill."],
  ['valueLength', 'element path, units string', 'unsignedLong', "The element's length without padding and fill."],
  ['occursIndex', '', 'long', 'The position in the innermost array, from 1.'],
  ['checkConstraints', 'element path', 'boolean', "Whether the element's value satisfies its facets."],
  ['checkRangeInclusive', RANGE, 'boolean', 'Whether the value lies between the bounds or on one.'],
  ['checkRangeExclusive', RANGE, 'boolean', 'Whether the value lies strictly between the bounds.'],
  ['testBit', 'byte unsignedByte, position int', 'boolean', 'Whether a bit is set; 1 is the lowest, 8 the highest.'],
  ['setBits', EIGHT_BITS, 'unsignedByte', 'Builds a byte from eight booleans or bits, lowest first.'],
  ['encodeDFDLEntities', 'text string', 'string', 'Writes percent signs, spaces and controls as DFDL entities.'],
  ['decodeDFDLEntities', 'text string', 'string', 'Replaces DFDL character entities with their characters.'],
  ['containsDFDLEntities', 'text string', 'boolean', 'Whether the text has a DFDL entity in it.'],
  ['timeZoneFromDateTime', 'value dateTime', 'string', 'The time zone, such as +01:00; empty if there is none.'],
  ['timeZoneFromDate', 'value date', 'string', 'The time zone, such as +01:00; empty if there is none.'],
  ['timeZoneFromTime', 'value time', 'string', 'The time zone, such as +01:00; empty if there is none.'],
  ['hexBinary', 'value any', 'hexBinary', 'The bytes of an integer, highest first, or of hexadecimal text.'],
  ...SIZED_INTEGERS.map(
    (type): Row => [type, 'value any', type, `Converts to xs:${type}; text such as 'x1F' is hexadecimal.`],
  ),
];

const EXTENSIONS: readonly Row[] = [
  ['lookAhead', 'offset unsignedInt, bits unsignedInt', 'nonNegativeInteger', 'Reads bits ahead without using them.'],
  ['currentPosition', 'units string', 'long', "The position in the data, from 1, in 'bits' or 'bytes'."],
  ['trace', 'value any, label string', 'any', 'Logs the label and the value, and gives the value back.'],
  ['error', '', 'none', 'Raises a processing error. Prefer fn:error.'],
  ['bitAnd', 'a numeric, b numeric', 'numeric', 'The bits that are set in both integers.'],
  ['bitOr', 'a numeric, b numeric', 'numeric', 'The bits that are set in either integer.'],
  ['bitXor', 'a numeric, b numeric', 'numeric', 'The bits in which the integers differ.'],
  ['bitNot', 'value numeric', 'numeric', 'The integer with every bit flipped.'],
  ['leftShift', 'value numeric, count int', 'numeric', 'Moves the bits up; those that leave the type are lost.'],
  ['rightShift', 'value numeric, count int', 'numeric', 'Moves the bits down; a signed type keeps its sign.'],
  ['doubleFromRawLong', 'bits long', 'double', 'The double that has these 64 bits.'],
  ['doubleToRawLong', 'value double', 'long', 'The 64 bits of a double.'],
];

function readParameter(text: string): FunctionParameter {
  const [name, type] = text.split(/\W+/);
  return { name, type, optional: text.endsWith('?') };
}

function inNamespace(prefix: FunctionPrefix, rows: readonly Row[]): ExpressionFunction[] {
  return rows.map(([name, parameters, result, description]) => ({
    prefix,
    name,
    parameters: parameters === '' ? [] : parameters.split(', ').map(readParameter),
    variadic: parameters.endsWith('...'),
    result,
    description,
  }));
}

/** Every built-in function of DFDL expressions. The engine checks calls against it, and the editor offers it. */
export const EXPRESSION_FUNCTIONS: readonly ExpressionFunction[] = [
  ...inNamespace('fn', XPATH),
  ...inNamespace('math', MATH),
  ...inNamespace('xs', CONSTRUCTORS),
  ...inNamespace('dfdl', DFDL),
  ...inNamespace('dfdlx', EXTENSIONS),
];
