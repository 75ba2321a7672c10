import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DfdlError, loadProcessor, type ParseResult, type Processor, type UnparseResult } from './index';
import { compile, compileText, schemaText } from './testing/builder';
import { runs, samples, TIME_LIMIT } from './testing/generated';
import { edits, JSON_SYNTAX, MARKUP, mutate } from './testing/mutations';
import { infosetOf } from './testing/table';

const subjects = fc.sample(samples, { seed: runs(0).seed, numRuns: 24 }).map(({ schema, contents }) => {
  const processor = compile(schema);
  const object = infosetOf(contents[0]);
  const data = processor.unparse({ object }).bytes;
  return { processor, object, data, text: schemaText(schema), xml: processor.parse(data).infoset?.toXml() ?? '' };
});
const subject = fc.nat(subjects.length - 1);

function expectOrderly(run: () => ParseResult | UnparseResult) {
  const result = run();
  const errors = result.diagnostics.filter(({ kind }) => kind !== 'Schema Definition Warning');
  expect(errors.length === 0).toBe(result.ok);
  for (const { id, message } of errors) expect(`${id} ${message}`).not.toMatch(/undefined|\[object|Cannot read prop/);
  if ('infoset' in result && result.infoset) JSON.parse(result.infoset.toJson());
}

function exercise(load: () => Processor, { data, object }: (typeof subjects)[number]) {
  let processor: Processor;
  try {
    processor = load();
  } catch (error) {
    if (error instanceof DfdlError) return;
    throw error;
  }
  expectOrderly(() => processor.parse(data, { validate: true }));
  expectOrderly(() => processor.unparse({ object }, { validate: true }));
}

test('damaged data gives only diagnostics', { timeout: TIME_LIMIT }, () => {
  const insertions = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom('', ';', ')', '-', '99999999999', '"', '/'),
  );
  const property = fc.property(subject, edits(insertions), (index, changes) => {
    const { processor, data } = subjects[index];
    expectOrderly(() => processor.parse(mutate(data, changes), { validate: true }));
  });
  fc.assert(property, runs(1000));
});

test('a damaged infoset gives only diagnostics', { timeout: TIME_LIMIT }, () => {
  const insertions = fc.oneof(fc.constantFrom(...MARKUP, ...JSON_SYNTAX), fc.uint8Array({ maxLength: 2 }));
  const property = fc.property(subject, edits(insertions), (index, changes) => {
    const { processor, xml, object } = subjects[index];
    expectOrderly(() => processor.unparse({ xml: mutate(xml, changes) }));
    expectOrderly(() => processor.unparse({ json: mutate(JSON.stringify(object), changes) }));
  });
  fc.assert(property, runs(500));
});

const NUMBERS = ['0', '1', '3', '-1', '65', '1.5', '99999999999999999999', '', 'x'];
const EXPRESSIONS = ['{ . }', '{ .. }', '{ ../a0 }', '{ 1 div 0 }', "{ '' }", "{ 'x' }", '{ -1 }', '{ $t:v }', '{'];
const LITERALS = ['', ';', '%ES;', '%WSP*;', '%NL;', '%#rFF;', '%', '%#x110000;', '😀', ...EXPRESSIONS];
const SETTINGS: Record<string, string[]> = {
  minOccurs: NUMBERS.slice(0, 6),
  maxOccurs: [...NUMBERS.slice(0, 6), 'unbounded'],
  nillable: ['true'],
  default: NUMBERS,
  type: ['string', 'float', 'decimal', 'time', 'boolean', 'hexBinary', 'anyURI'].map((type) => `xs:${type}`),
  'dfdl:lengthKind': ['explicit', 'implicit', 'delimited', 'pattern', 'prefixed', 'endOfParent'],
  'dfdl:length': [...NUMBERS, ...EXPRESSIONS],
  'dfdl:lengthUnits': ['bits', 'bytes', 'characters'],
  'dfdl:lengthPattern': ['', '.*', '(', '(?<=a)'],
  'dfdl:alignment': [...NUMBERS, 'implicit'],
  'dfdl:alignmentUnits': ['bits'],
  'dfdl:leadingSkip': NUMBERS,
  'dfdl:encoding': ['UTF-16', 'ASCII', 'X-DFDL-US-ASCII-7-BIT-PACKED', 'X-DFDL-HEX-MSBF', 'IBM037', ...EXPRESSIONS],
  'dfdl:bitOrder': ['leastSignificantBitFirst'],
  'dfdl:representation': ['text', 'binary'],
  'dfdl:binaryNumberRep': ['packed', 'bcd', 'ibm4690Packed'],
  'dfdl:textNumberRep': ['zoned'],
  'dfdl:textPadKind': ['padChar'],
  'dfdl:occursCountKind': ['fixed', 'implicit', 'parsed', 'expression', 'stopValue'],
  'dfdl:occursCount': EXPRESSIONS,
  'dfdl:separatorSuppressionPolicy': ['never', 'trailingEmpty', 'trailingEmptyStrict'],
  'dfdl:sequenceKind': ['unordered'],
  'dfdl:floating': ['yes'],
  'dfdl:emptyValueDelimiterPolicy': ['none', 'initiator', 'terminator'],
  'dfdl:nilKind': ['literalValue', 'literalCharacter', 'logicalValue'],
  'dfdl:inputValueCalc': EXPRESSIONS,
  'dfdl:outputValueCalc': [...EXPRESSIONS, "{ dfdl:contentLength(.., 'characters') }"],
  ...Object.fromEntries(
    ['initiator', 'terminator', 'separator', 'nilValue', 'fillByte', 'textStringPadCharacter'].map((name) => [
      `dfdl:${name}`,
      LITERALS,
    ]),
  ),
};
const setting = fc
  .constantFrom(...Object.entries(SETTINGS))
  .chain(([name, values]) => fc.tuple(fc.noBias(fc.nat(999)), fc.constant(name), fc.constantFrom(...values)));

function withSetting(text: string, [place, name, value]: [number, string, string]) {
  const tags = [...text.matchAll(/separator|sequenceKind/.test(name) ? /<xs:sequence[^>]*/g : /<xs:element[^>]*/g)];
  if (tags.length === 0) return text;
  const { 0: tag, index } = tags[place % tags.length];
  const changed = `${tag.replace(new RegExp(` ${name}="[^"]*"`), '')} ${name}="${value}"`;
  return text.slice(0, index) + changed + text.slice(index + tag.length);
}

test('a schema with changed properties gives only diagnostics', { timeout: TIME_LIMIT }, () => {
  const property = fc.property(subject, fc.array(setting, { minLength: 1, maxLength: 2 }), (index, settings) =>
    exercise(() => compileText(settings.reduce(withSetting, subjects[index].text)), subjects[index]),
  );
  fc.assert(property, runs(200));
});

test('a damaged schema or saved processor gives only diagnostics', { timeout: TIME_LIMIT }, () => {
  const property = fc.property(subject, edits(fc.constantFrom(...MARKUP, ...JSON_SYNTAX)), (index, changes) => {
    const { text, processor } = subjects[index];
    exercise(() => compileText(mutate(text, changes).toString()), subjects[index]);
    exercise(() => loadProcessor(mutate(processor.save(), changes)), subjects[index]);
  });
  fc.assert(property, runs(80));
});
