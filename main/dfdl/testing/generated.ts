import fc from 'fast-check';
import { BINARY, choice, complex, dfdl, el, type Properties, type Schema, seq, simpleType, sized } from './builder';
import type { Content } from './table';

/**
 * An element whose data is unambiguous whatever stands around it, and the values that it can have.
 * Names are given last, so that they are unique.
 */
interface Shape {
  declare(name: string, more: Properties): string;
  readonly values: fc.Arbitrary<unknown>;
}

interface Member {
  readonly declaration: string;
  readonly values: fc.Arbitrary<Content>;
}

function simple(type: string, properties: Properties, values: fc.Arbitrary<unknown>): Shape {
  return { declare: (name, more) => el(name, type, properties, more), values };
}

const text = (characters: string, minLength: number, maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength });

const AWKWARD = 'ab ,;|/[]"<&\n\r\t\0é€😀';
const ENCODINGS = fc.constantFrom('UTF-8', 'UTF-16BE', 'UTF-16LE', 'UTF-32BE', 'GB18030');
const PREFIXES = fc.constantFrom('t:binaryPrefix', 't:textPrefix', 't:nestedPrefix');
const prefixed = (prefixLengthType: string): Properties => ({
  lengthKind: 'prefixed',
  prefixLengthType,
  prefixIncludesPrefixLength: 'no',
});

const GLOBALS = [
  simpleType('binaryPrefix', 'unsignedInt', BINARY),
  simpleType('textPrefix', 'int', { ...sized(6), textNumberPattern: '000000' }),
  simpleType('nestedPrefix', 'int', prefixed('t:binaryPrefix')),
  ...Object.entries({
    slash: { escapeKind: 'escapeCharacter', escapeCharacter: '/', escapeEscapeCharacter: '/' },
    quotes: { escapeKind: 'escapeBlock', escapeBlockStart: '"', escapeBlockEnd: '"', escapeEscapeCharacter: '"' },
  }).map(([name, scheme]) =>
    dfdl(
      'defineEscapeScheme',
      { name },
      dfdl('escapeScheme', { ...scheme, extraEscapedCharacters: '', generateEscapeBlock: 'whenNeeded' }),
    ),
  ),
];

const integers = fc
  .record({ bits: fc.integer({ min: 2, max: 64 }), signed: fc.boolean(), little: fc.boolean() })
  .map(({ bits, signed, little }) => {
    const span = 2n ** BigInt(bits);
    const min = signed ? -span / 2n : 0n;
    const byteOrder = little ? 'littleEndian' : 'bigEndian';
    const properties = { ...BINARY, ...sized(bits, 'bits'), alignmentUnits: 'bits', byteOrder };
    return simple(signed ? 'long' : 'unsignedLong', properties, fc.bigInt({ min, max: min + span - 1n }));
  });

const decimalDigits = fc.bigInt({ min: -(10n ** 25n) + 1n, max: 10n ** 25n - 1n });
const dates = fc
  .date({ min: new Date('1600-01-01'), max: new Date('9999-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));
const hexadecimal = fc.uint8Array({ maxLength: 6 }).map((bytes) => Buffer.from(bytes).toString('hex').toUpperCase());
const NIL = { nillable: true, nilKind: 'literalValue', nilValue: 'nil' };
const PADDED = { textPadKind: 'padChar', textTrimKind: 'padChar', textStringPadCharacter: '.' };

const simpleShapes: fc.Arbitrary<Shape> = fc.oneof(
  integers,
  fc
    .constantFrom('t:slash', 't:quotes')
    .map((escapeSchemeRef) => simple('string', { escapeSchemeRef, terminator: ';' }, text(AWKWARD, 1, 8))),
  fc
    .tuple(ENCODINGS, PREFIXES, fc.constantFrom('bytes', 'characters'))
    .map(([encoding, prefix, lengthUnits]) =>
      simple('string', { ...prefixed(prefix), encoding, lengthUnits, utf16Width: 'variable' }, text(AWKWARD, 1, 8)),
    ),
  fc.tuple(ENCODINGS, fc.constantFrom('left', 'right', 'center')).map(([encoding, textStringJustification]) => {
    const properties = { ...PADDED, ...sized(6, 'characters'), encoding, textStringJustification };
    return simple('string', { ...properties, utf16Width: 'variable' }, text(AWKWARD, 1, 6));
  }),
  PREFIXES.map((prefix) => simple('hexBinary', prefixed(prefix), hexadecimal.filter(Boolean))),
  fc.constantFrom(
    simple('string', { lengthKind: 'pattern', lengthPattern: '[^;]+', terminator: ';' }, text('ab,|é😀\n', 1, 8)),
    simple('integer', { ...NIL, terminator: ';' }, fc.option(decimalDigits)),
    simple('integer', { ...BINARY, ...sized(13), binaryNumberRep: 'packed' }, decimalDigits),
    simple('byte', { ...BINARY, ...NIL, nilKind: 'logicalValue', nilValue: -1 }, fc.option(fc.nat(127))),
    simple('date', { ...sized(8), calendarPatternKind: 'explicit', calendarPattern: 'ddMMyyyy' }, dates),
    simple('boolean', { terminator: ';', textBooleanTrueRep: 'y', textBooleanFalseRep: 'n' }, fc.boolean()),
  ),
);

const framings: fc.Arbitrary<Properties> = fc.oneof(
  { weight: 3, arbitrary: fc.constant({}) },
  fc.record({
    alignment: fc.constantFrom(1, 2, 4),
    alignmentUnits: fc.constant('bytes'),
    leadingSkip: fc.nat(2),
    trailingSkip: fc.nat(2),
  }),
);

type Occurs = 'once' | 'optional' | 'parsed' | 'fixed' | 'counted';

/** Each member has an initiator of its own, by which speculation knows it. */
function member(shape: Shape, occurs: Occurs, framing: Properties, name: string): Member {
  const declare = (more: Properties): string => shape.declare(name, { ...framing, initiator: `${name}=`, ...more });
  const list = (minLength: number, maxLength: number): fc.Arbitrary<Content> =>
    fc.array(shape.values, { minLength, maxLength }).map((items) => (items.length > 0 ? { [name]: items } : {}));
  const one = shape.values.map((value): Content => ({ [name]: value }));
  const many = { minOccurs: 0, maxOccurs: 'unbounded' };
  if (occurs === 'once') return { declaration: declare({}), values: one };
  if (occurs === 'optional') return { declaration: declare({ minOccurs: 0 }), values: fc.oneof(one, fc.constant({})) };
  if (occurs === 'parsed') return { declaration: declare({ ...many, occursCountKind: 'parsed' }), values: list(0, 3) };
  if (occurs === 'fixed')
    return { declaration: declare({ minOccurs: 2, maxOccurs: 2, occursCountKind: 'fixed' }), values: list(2, 2) };
  const count = `${name}Count`;
  const counter = el(count, 'int', { initiator: '#', terminator: ';', outputValueCalc: `{ fn:count(../${name}) }` });
  return {
    declaration: `${counter}\n${declare({ ...many, occursCountKind: 'expression', occursCount: `{ ../${count} }` })}`,
    values: list(0, 3).map((content) => ({ [count]: (content[name] as unknown[])?.length ?? 0, ...content })),
  };
}

const OCCURS = fc.constantFrom<Occurs>('once', 'once', 'optional', 'parsed', 'fixed', 'counted');

function complexShapes(depth: number): fc.Arbitrary<Shape> {
  const shapes = depth === 0 ? simpleShapes : fc.oneof(simpleShapes, complexShapes(depth - 1));
  return fc
    .record({
      specs: fc.array(fc.tuple(shapes, OCCURS, framings), { minLength: 1, maxLength: 4 }),
      isChoice: fc.constantFrom(false, false, true),
      separator: fc.constantFrom('', ',', '|'),
      separatorPosition: fc.constantFrom('infix', 'prefix', 'postfix'),
      // A prefix whose width varies would be a true cycle before content that is aligned.
      length: fc.constantFrom({}, {}, prefixed('t:binaryPrefix'), prefixed('t:textPrefix')),
    })
    .map(({ specs, isChoice, separator, separatorPosition, length }) => {
      const members = specs.map(([shape, occurs, framing], index) =>
        member(shape, isChoice ? 'once' : occurs, framing, `${'abcd'[index]}${depth}`),
      );
      const declarations = members.map(({ declaration }) => declaration);
      const contents = members.map(({ values }) => values);
      const ending = { initiator: '(', terminator: ')' };
      const model = isChoice
        ? choice(ending, ...declarations)
        : seq(ending, { separator, separatorPosition }, ...declarations);
      return {
        declare: (name, more) => complex(name, length, more, model),
        values: isChoice ? fc.oneof(...contents) : fc.tuple(...contents).map((parts) => Object.assign({}, ...parts)),
      };
    });
}

export interface Sample {
  readonly schema: Schema;
  readonly contents: readonly Content[];
}

/** Schemas of nested text and binary elements, each with infosets that must survive unparsing and parsing. */
export const samples: fc.Arbitrary<Sample> = complexShapes(2).chain((shape) =>
  fc.array(shape.values, { minLength: 3, maxLength: 3 }).map((values) => ({
    schema: { body: shape.declare('top', {}), globals: GLOBALS, format: { binaryPackedSignCodes: 'C D F C' } },
    contents: values.map((top) => ({ top })),
  })),
);

const LONG_RUNS = Number(process.env.TAGWRIGHT_FUZZ_RUNS ?? 0);

/** A short run with a fixed seed, unless TAGWRIGHT_FUZZ_RUNS asks for a long one. TAGWRIGHT_FUZZ_SEED varies it. */
export function runs(short: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.TAGWRIGHT_FUZZ_SEED ?? 240), numRuns: LONG_RUNS || short };
}

/** A test's time limit in milliseconds. A long run has none. */
export const TIME_LIMIT = LONG_RUNS ? 0 : 60_000;
